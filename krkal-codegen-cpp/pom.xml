<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.krkal</groupId>
    <artifactId>krkalc</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>krkal-codegen-cpp</artifactId>
  <description>The C++ generator and the toolchain driver.</description>

  <properties>
    <module.name>org.krkal.cpp</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.krkal</groupId>
      <artifactId>krkal-compiler</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.krkal</groupId>
      <artifactId>krkal-runtime</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
