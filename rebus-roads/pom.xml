<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>rebus</groupId>
    <artifactId>rebus-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>rebus-roads</artifactId>
  <description>Travel times from OSRM or a map, and its addresses and streets.</description>

  <properties>
    <graphhopper.jars>${project.build.outputDirectory}/META-INF/graphhopper</graphhopper.jars>
    <graphhopper.licences>${project.build.outputDirectory}/META-INF/licenses</graphhopper.licences>
  </properties>

  <dependencies>
    <dependency>
      <groupId>rebus</groupId>
      <artifactId>rebus-api</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>

    <!-- GraphHopper cannot be on a module path. What is "provided" is packed whole into our jar for GraphHopperLoader. -->
    <dependency>
      <groupId>com.graphhopper</groupId>
      <artifactId>graphhopper-core</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>com.google.protobuf</groupId>
      <artifactId>protobuf-java</artifactId>
      <!-- The last release that accepts the code generated for GraphHopper's map reader. -->
      <version>3.25.5</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <!-- Packed too, so that only a search for an address pays for opening it. Lucene 10 needs Java 21. -->
      <groupId>org.apache.lucene</groupId>
      <artifactId>lucene-core</artifactId>
      <version>9.12.3</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-javadoc-plugin</artifactId>
          <configuration>
            <additionalOptions>--add-reads rebus.roads=ALL-UNNAMED</additionalOptions>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <compilerArgs combine.children="append">
            <arg>--add-reads=rebus.roads=ALL-UNNAMED</arg>
          </compilerArgs>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>generate-resources</phase>
            <goals>
              <goal>copy-dependencies</goal>
              <goal>build-classpath</goal>
            </goals>
            <configuration>
              <includeScope>provided</includeScope>
              <outputDirectory>${graphhopper.jars}</outputDirectory>
              <outputFile>${graphhopper.jars}/jars.txt</outputFile>
              <prefix>.</prefix>
              <fileSeparator>/</fileSeparator>
              <pathSeparator>,</pathSeparator>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- What the licences of the packed jars ask to go with them, and the jars lack. -Dquick leaves it out. -->
      <id>notices</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>license-maven-plugin</artifactId>
            <executions>
              <execution>
                <phase>prepare-package</phase>
                <goals>
                  <goal>add-third-party</goal>
                </goals>
                <configuration>
                  <includedScopes>provided</includedScopes>
                  <!-- The reader of .pbf files is under the LGPL. -->
                  <includedLicenses>${repackageable.licences}|LGPL-3.0</includedLicenses>
                  <outputDirectory>${graphhopper.licences}</outputDirectory>
                  <thirdPartyFilename>THIRD-PARTY-ROADS.txt</thirdPartyFilename>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-dependency-plugin</artifactId>
            <configuration>
              <outputDirectory>${graphhopper.licences}</outputDirectory>
            </configuration>
            <executions>
              <execution>
                <id>licence-texts</id>
                <phase>prepare-package</phase>
                <goals>
                  <goal>unpack</goal>
                </goals>
                <configuration>
                  <overWriteReleases>true</overWriteReleases>
                  <artifactItems>
                    <artifactItem>
                      <groupId>org.codehaus.mojo</groupId>
                      <artifactId>license-maven-plugin</artifactId>
                      <version>${license-plugin.version}</version>
                      <includes>**/apache_v2/license.txt,**/epl_only_v2/license.txt,**/gpl_v3/license.txt,**/lgpl_v3/license.txt</includes>
                      <fileMappers>
                        <fileMapper implementation="org.codehaus.plexus.components.io.filemappers.RegExpFileMapper">
                          <pattern>.*/(\w+)/license</pattern>
                          <replacement>$1</replacement>
                        </fileMapper>
                      </fileMappers>
                    </artifactItem>
                    <artifactItem>
                      <!-- Its notice heads this file. -->
                      <groupId>com.google.protobuf</groupId>
                      <artifactId>protobuf-java</artifactId>
                      <includes>google/protobuf/empty.proto</includes>
                      <fileMappers>
                        <fileMapper implementation="org.codehaus.plexus.components.io.filemappers.RegExpFileMapper">
                          <pattern>.+</pattern>
                          <replacement>protobuf-java.txt</replacement>
                        </fileMapper>
                      </fileMappers>
                    </artifactItem>
                  </artifactItems>
                </configuration>
              </execution>
              <execution>
                <id>janino-notice</id>
                <phase>prepare-package</phase>
                <goals>
                  <goal>unpack-dependencies</goal>
                </goals>
                <configuration>
                  <overWriteReleases>true</overWriteReleases>
                  <includeArtifactIds>janino</includeArtifactIds>
                  <classifier>sources</classifier>
                  <includes>org/codehaus/janino/UnicodeUnescapeException.java</includes>
                  <fileMappers>
                    <fileMapper implementation="org.codehaus.plexus.components.io.filemappers.RegExpFileMapper">
                      <pattern>.+</pattern>
                      <replacement>janino.txt</replacement>
                    </fileMapper>
                  </fileMappers>
                </configuration>
              </execution>
              <execution>
                <id>lgpl-source</id>
                <phase>prepare-package</phase>
                <goals>
                  <goal>unpack-dependencies</goal>
                </goals>
                <configuration>
                  <overWriteReleases>true</overWriteReleases>
                  <includeArtifactIds>osmosis-osm-binary</includeArtifactIds>
                  <classifier>sources</classifier>
                  <outputDirectory>${graphhopper.licences}/osmosis-osm-binary</outputDirectory>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
