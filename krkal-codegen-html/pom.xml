<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.krkal</groupId>
    <artifactId>krkalc</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>krkal-codegen-html</artifactId>
  <description>A back end that writes a project's reference as web pages.</description>

  <properties>
    <module.name>org.krkal.html</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.krkal</groupId>
      <artifactId>krkal-compiler</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.samskivert</groupId>
      <artifactId>jmustache</artifactId>
      <version>1.16</version>
    </dependency>
  </dependencies>
</project>
