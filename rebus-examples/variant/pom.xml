<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>citybus</groupId>
  <artifactId>citybus</artifactId>
  <version>1.0.0</version>
  <description>A vendor's variant, repackaged from an unpacked distribution of REBUS.</description>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.compiler.release>17</maven.compiler.release>
    <rebus.version>1.0.0</rebus.version>
    <!-- Right where the distribution has this project. Elsewhere, give an absolute -Drebus.home. -->
    <rebus.home>${project.basedir}/../..</rebus.home>
  </properties>

  <dependencies>
    <dependency>
      <groupId>rebus</groupId>
      <artifactId>rebus-api</artifactId>
      <version>${rebus.version}</version>
      <scope>system</scope>
      <systemPath>${rebus.home}/lib/rebus-api-${rebus.version}.jar</systemPath>
    </dependency>
    <dependency>
      <groupId>rebus</groupId>
      <artifactId>rebus-cli</artifactId>
      <version>${rebus.version}</version>
      <scope>system</scope>
      <systemPath>${rebus.home}/lib/rebus-cli-${rebus.version}.jar</systemPath>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.5.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.6.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.5.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <version>3.7.1</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>single</goal>
            </goals>
            <configuration>
              <descriptors>
                <descriptor>src/distribution/assembly.xml</descriptor>
              </descriptors>
              <appendAssemblyId>false</appendAssemblyId>
              <attach>false</attach>
              <recompressZippedFiles>false</recompressZippedFiles>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
