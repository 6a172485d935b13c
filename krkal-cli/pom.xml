<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.krkal</groupId>
    <artifactId>krkalc</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>krkal-cli</artifactId>
  <description>The krkalc command.</description>

  <properties>
    <module.name>org.krkal.cli</module.name>
    <!-- It has no API. -->
    <maven.javadoc.skip>true</maven.javadoc.skip>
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
      <artifactId>krkal-codegen-html</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.krkal</groupId>
      <artifactId>krkal-inspect</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.krkal</groupId>
      <artifactId>krkal-lsp</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.krkal</groupId>
      <artifactId>krkal-viewer</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.krkal</groupId>
      <artifactId>krkal-migrate</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.krkal</groupId>
      <artifactId>krkal-classic</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <!-- `krkalc explain` prints from the manual itself, so the two cannot disagree. -->
      <resource>
        <directory>../docs</directory>
        <includes>
          <include>diagnostics.md</include>
        </includes>
        <targetPath>org/krkal/cli/internal</targetPath>
      </resource>
    </resources>
    <plugins>
      <!-- The packaged jar takes this one's time, by which the launcher tells whether it is stale. -->
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <forceCreation>true</forceCreation>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <outputFile>${project.build.directory}/krkalc.jar</outputFile>
              <transformers combine.children="append">
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>org.krkal.cli.internal.Main</mainClass>
                  <manifestEntries>
                    <Implementation-Version>${project.version}</Implementation-Version>
                  </manifestEntries>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
