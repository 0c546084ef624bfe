<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>distribution</id>
  <formats>
    <format>zip</format>
  </formats>

  <fileSets>
    <fileSet>
      <directory>${rebus.home}</directory>
      <outputDirectory>.</outputDirectory>
      <excludes>
        <exclude>bin/**</exclude>
        <exclude>classes.*</exclude>
        <exclude>examples/**</exclude>
        <exclude>plugins/**/*.jar</exclude>
      </excludes>
    </fileSet>
  </fileSets>

  <files>
    <file>
      <source>${project.build.directory}/${project.build.finalName}.jar</source>
      <outputDirectory>lib</outputDirectory>
    </file>
    <file>
      <source>${rebus.home}/bin/rebus</source>
      <outputDirectory>bin</outputDirectory>
      <destName>citybus</destName>
      <fileMode>0755</fileMode>
    </file>
    <file>
      <source>${rebus.home}/bin/rebus.cmd</source>
      <outputDirectory>bin</outputDirectory>
      <destName>citybus.cmd</destName>
    </file>
    <file>
      <source>src/distribution/main.args</source>
      <outputDirectory>bin</outputDirectory>
    </file>
  </files>
</assembly>
