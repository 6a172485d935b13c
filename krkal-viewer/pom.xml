<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.krkal</groupId>
    <artifactId>krkalc</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>krkal-viewer</artifactId>
  <description>krkalc play: a page over a running game.</description>

  <properties>
    <module.name>org.krkal.viewer</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.krkal</groupId>
      <artifactId>krkal-build</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.krkal</groupId>
      <artifactId>krkal-codegen-cpp</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.krkal</groupId>
      <artifactId>krkal-inspect</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>src/main/cpp</directory>
        <targetPath>org/krkal/viewer/internal/host</targetPath>
      </resource>
    </resources>
  </build>
</project>
