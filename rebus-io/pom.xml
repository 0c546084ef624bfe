<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>rebus</groupId>
    <artifactId>rebus-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>rebus-io</artifactId>
  <description>Files in, files and reports out.</description>

  <dependencies>
    <dependency>
      <groupId>rebus</groupId>
      <artifactId>rebus-api</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
  </dependencies>
</project>
