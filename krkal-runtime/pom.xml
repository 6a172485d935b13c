<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.krkal</groupId>
    <artifactId>krkalc</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>krkal-runtime</artifactId>
  <description>The C++ runtime, as sources that every build folder gets a copy of.</description>

  <properties>
    <module.name>org.krkal.runtime</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.krkal</groupId>
      <artifactId>krkal-filesystem</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/cpp</directory>
        <targetPath>org/krkal/runtime/cpp</targetPath>
      </resource>
    </resources>
  </build>
</project>
