<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>rebus</groupId>
    <artifactId>rebus-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>rebus-studies</artifactId>
  <description>Generated days, simulation and comparisons.</description>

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
      <groupId>de.siegmar</groupId>
      <artifactId>fastcsv</artifactId>
      <version>4.4.0</version>
    </dependency>
  </dependencies>
</project>
