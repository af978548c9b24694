<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.inkwright</groupId>
    <artifactId>inkwright</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>engine</artifactId>
  <description>The public API and the colour science.</description>

  <properties>
    <!-- EJML has no module descriptors. -->
    <lint.categories>-Xlint:all,-processing,-requires-automatic</lint.categories>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.inkwright</groupId>
      <artifactId>kernels</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ejml</groupId>
      <artifactId>ejml-simple</artifactId>
      <version>0.46.1</version>
    </dependency>
  </dependencies>
</project>
