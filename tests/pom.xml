<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.krkal</groupId>
    <artifactId>krkalc</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>krkal-tests</artifactId>
  <description>End-to-end tests: conformance cases, games and the command line.</description>

  <properties>
    <module.name>org.krkal.tests</module.name>
    <maven.install.skip>true</maven.install.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <tests.groups/>
    <tests.excludedGroups>slow</tests.excludedGroups>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.krkal</groupId>
      <artifactId>krkal-cli</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.seleniumhq.selenium</groupId>
      <artifactId>selenium-chrome-driver</artifactId>
      <version>4.53.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.seleniumhq.selenium</groupId>
      <artifactId>selenium-support</artifactId>
      <version>4.53.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <version>1.9.3</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.krkal</groupId>
      <artifactId>krkal-dist</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- These only read the project, so they run with the unit tests. -->
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <includes>
            <include>ArchitectureTest</include>
            <include>ReleasedApiTest</include>
          </includes>
        </configuration>
      </plugin>
      <!-- The rest build and run programs, and need the packaged compiler. -->
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <!-- Only the server's own tests start one, and they stop it. -->
          <environmentVariables>
            <KRKALC_SERVER>off</KRKALC_SERVER>
          </environmentVariables>
          <includes>
            <include>**/*Test.java</include>
          </includes>
          <excludes>
            <exclude>ArchitectureTest</exclude>
            <exclude>ReleasedApiTest</exclude>
          </excludes>
          <groups>${tests.groups}</groups>
          <excludedGroups>${tests.excludedGroups}</excludedGroups>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Runs the tests marked @Slow in place of the others. -->
    <profile>
      <id>slow</id>
      <activation>
        <property>
          <name>slow</name>
        </property>
      </activation>
      <properties>
        <tests.groups>slow</tests.groups>
        <tests.excludedGroups/>
      </properties>
    </profile>
  </profiles>
</project>
