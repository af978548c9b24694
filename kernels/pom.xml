<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.inkwright</groupId>
    <artifactId>inkwright</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>kernels</artifactId>
  <description>Number crunching over blocks of pixels: the scalar and Vector API backends.</description>

  <properties>
    <!-- The engine, to which this module exports, is compiled after it. -->
    <lint.categories>-Xlint:all,-processing,-module</lint.categories>
    <!-- Before JDK 22, javac's warning about the incubator module cannot be turned off alone. -->
    <lint.fatal>false</lint.fatal>
  </properties>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <compilerArgs combine.children="append">
                <arg>--add-modules=jdk.incubator.vector</arg>
                <arg>--add-reads=org.inkwright.kernels=jdk.incubator.vector</arg>
              </compilerArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- The same tests again on narrower vectors. -->
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <execution>
            <id>256-bit</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <argLine>--add-modules jdk.incubator.vector -XX:MaxVectorSize=32 ${test.jvm.flags}</argLine>
            </configuration>
          </execution>
          <execution>
            <id>128-bit</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <argLine>--add-modules jdk.incubator.vector -XX:MaxVectorSize=16 ${test.jvm.flags}</argLine>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>fatal-warnings</id>
      <activation>
        <jdk>[22,)</jdk>
      </activation>
      <properties>
        <lint.categories>-Xlint:all,-processing,-module,-incubating</lint.categories>
        <lint.fatal>true</lint.fatal>
      </properties>
    </profile>
  </profiles>
</project>
