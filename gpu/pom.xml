<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.inkwright</groupId>
    <artifactId>inkwright</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>gpu</artifactId>
  <description>The OpenCL backend. It is found if it is on the class path.</description>

  <dependencies>
    <dependency>
      <groupId>org.inkwright</groupId>
      <artifactId>kernels</artifactId>
    </dependency>
    <dependency>
      <groupId>com.aparapi</groupId>
      <artifactId>aparapi</artifactId>
      <version>3.0.2</version>
      <exclusions>
        <exclusion>
          <groupId>org.scala-lang</groupId>
          <artifactId>scala-library</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <build>
    <!-- The tests that the vector backend passes, unchanged, with this backend in its place. -->
    <testSourceDirectory>../kernels/src/test/java</testSourceDirectory>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <includes>
            <include>Vector*Test</include>
            <include>InversionTest</include>
          </includes>
          <excludes>
            <exclude>VectorProbeTest</exclude>
          </excludes>
          <systemPropertyVariables>
            <conformance.backend>gpu</conformance.backend>
          </systemPropertyVariables>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifestEntries>
              <Automatic-Module-Name>org.inkwright.gpu</Automatic-Module-Name>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
