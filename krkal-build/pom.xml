<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.krkal</groupId>
    <artifactId>krkalc</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>krkal-build</artifactId>
  <description>The build pipeline: inputs, front end, back end, output folder, link and watch.</description>

  <properties>
    <module.name>org.krkal.build</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.krkal</groupId>
      <artifactId>krkal-inspect</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
