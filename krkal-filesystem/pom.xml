<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.krkal</groupId>
    <artifactId>krkalc</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>krkal-filesystem</artifactId>
  <description>Finds, decodes and writes files.</description>

  <properties>
    <module.name>org.krkal.filesystem</module.name>
  </properties>
</project>
