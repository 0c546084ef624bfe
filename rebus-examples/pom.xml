<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>rebus</groupId>
    <artifactId>rebus-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>rebus-examples</artifactId>
  <description>Plugins to read, an embedding program and a vendor's variant.</description>

  <dependencies>
    <dependency>
      <groupId>rebus</groupId>
      <artifactId>rebus-api</artifactId>
    </dependency>
    <dependency>
      <groupId>rebus</groupId>
      <artifactId>rebus-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <properties>
    <!-- The test kit and the core are not among this module's requirements, so tests run on the class path. -->
    <surefire.useModulePath>false</surefire.useModulePath>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
        <configuration>
          <java>
            <!-- The last two are built against the distribution, as a stranger would, by .ci/after/examples.sh. -->
            <includes>
              <include>src/**/*.java</include>
              <include>embedding/**/*.java</include>
              <include>variant/src/**/*.java</include>
            </includes>
          </java>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
