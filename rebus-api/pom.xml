<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>rebus</groupId>
    <artifactId>rebus-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>rebus-api</artifactId>
  <description>The model of a day and a plan, and the plugin contracts.</description>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <!-- The API's own version, which rises when it gains something. Plugins record it, so that older engines refuse them. -->
          <moduleVersion>1.1.0</moduleVersion>
          <!-- "missing" would demand tags that repeat the comment. .ci/after/javadoc.sh looks for missing comments. -->
          <compilerArgument>-Xdoclint:all,-missing</compilerArgument>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
