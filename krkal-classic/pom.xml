<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.krkal</groupId>
    <artifactId>krkalc</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>krkal-classic</artifactId>
  <description>Converts the game Krkal 2 to a Krkal C 3.0 project, and provides its engine.</description>

  <properties>
    <module.name>org.krkal.classic</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.krkal</groupId>
      <artifactId>krkal-migrate</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
  </dependencies>
</project>
