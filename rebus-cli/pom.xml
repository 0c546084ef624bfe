<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>rebus</groupId>
    <artifactId>rebus-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>rebus-cli</artifactId>
  <description>The commands and the distribution.</description>

  <dependencies>
    <dependency>
      <groupId>rebus</groupId>
      <artifactId>rebus-core</artifactId>
    </dependency>
    <dependency>
      <groupId>rebus</groupId>
      <artifactId>rebus-io</artifactId>
    </dependency>
    <dependency>
      <groupId>rebus</groupId>
      <artifactId>rebus-studies</artifactId>
    </dependency>
    <dependency>
      <groupId>rebus</groupId>
      <artifactId>rebus-server</artifactId>
    </dependency>
    <dependency>
      <groupId>rebus</groupId>
      <artifactId>rebus-objectives</artifactId>
    </dependency>
    <dependency>
      <groupId>rebus</groupId>
      <artifactId>rebus-constraints</artifactId>
    </dependency>
    <dependency>
      <groupId>rebus</groupId>
      <artifactId>rebus-taxi</artifactId>
    </dependency>
    <dependency>
      <groupId>rebus</groupId>
      <artifactId>rebus-roads</artifactId>
    </dependency>
  </dependencies>
</project>
