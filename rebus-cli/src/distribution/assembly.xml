<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>distribution</id>
  <formats>
    <format>zip</format>
  </formats>

  <dependencySets>
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
    </dependencySet>
    <dependencySet>
      <outputDirectory>testkit</outputDirectory>
      <scope>provided</scope>
      <useProjectArtifact>false</useProjectArtifact>
      <includes>
        <include>rebus:rebus-testkit</include>
      </includes>
    </dependencySet>
  </dependencySets>

  <fileSets>
    <fileSet>
      <directory>src/distribution/bin</directory>
      <outputDirectory>bin</outputDirectory>
      <fileMode>0755</fileMode>
    </fileSet>
    <fileSet>
      <directory>src/distribution/plugins</directory>
      <outputDirectory>plugins</outputDirectory>
    </fileSet>
    <fileSet>
      <!-- The notices and the completion script, which a quick build does not make. -->
      <directory>${project.build.directory}/distribution</directory>
      <outputDirectory>.</outputDirectory>
    </fileSet>
    <fileSet>
      <directory>${project.basedir}/../rebus-roads/target/classes/META-INF/licenses</directory>
      <outputDirectory>licenses</outputDirectory>
    </fileSet>
    <fileSet>
      <directory>${project.basedir}/../examples</directory>
      <outputDirectory>examples</outputDirectory>
    </fileSet>
    <fileSet>
      <directory>${project.basedir}/../rebus-examples/src/main</directory>
      <outputDirectory>examples/source</outputDirectory>
    </fileSet>
    <fileSet>
      <directory>${project.basedir}/../rebus-examples</directory>
      <outputDirectory>examples</outputDirectory>
      <includes>
        <include>embedding/**</include>
        <include>variant/pom.xml</include>
        <include>variant/src/**</include>
      </includes>
    </fileSet>
    <fileSet>
      <!-- For the Javadoc, which states a plugin's obligations. -->
      <directory>${project.basedir}/../rebus-api/src/main/java</directory>
      <outputDirectory>docs/api-source</outputDirectory>
    </fileSet>
    <fileSet>
      <directory>${project.basedir}/../docs</directory>
      <outputDirectory>docs</outputDirectory>
    </fileSet>
  </fileSets>

  <files>
    <file>
      <source>${project.basedir}/../rebus-roads/src/main/resources/META-INF/graphhopper/NOTICE.txt</source>
      <destName>THIRD-PARTY-ROADS.txt</destName>
    </file>
  </files>
</assembly>
