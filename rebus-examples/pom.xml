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
</project>
