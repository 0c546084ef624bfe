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

  <properties>
    <!-- picocli sets the fields that it is told of. -->
    <errorprone>-Xplugin:ErrorProne -XepOpt:NullAway:ExcludedFieldAnnotations=picocli.CommandLine.*</errorprone>
    <!-- No module names Flyway, so Surefire puts it on the class path. -->
    <test.jvm.options>--add-reads rebus.server=ALL-UNNAMED --add-reads rebus.cli=java.sql</test.jvm.options>
    <!-- The launcher at the top asks for a folder of its own, so that its quick build never replaces the zip. -->
    <distribution.format>zip</distribution.format>
    <distribution.folder>${project.build.directory}</distribution.folder>
  </properties>

  <dependencies>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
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
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-simple</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <!-- Shipped for plugin authors, and not loaded. -->
      <groupId>rebus</groupId>
      <artifactId>rebus-testkit</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.seleniumhq.selenium</groupId>
      <artifactId>selenium-chrome-driver</artifactId>
      <version>4.53.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <!-- Only for the axe-core script that it holds. -->
      <groupId>com.deque.html.axe-core</groupId>
      <artifactId>selenium</artifactId>
      <version>4.11.1</version>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
        <excludes>
          <exclude>**/build.properties</exclude>
        </excludes>
      </resource>
      <resource>
        <directory>src/main/resources</directory>
        <filtering>true</filtering>
        <includes>
          <include>**/build.properties</include>
        </includes>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <configuration>
          <propertiesEncoding>UTF-8</propertiesEncoding>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <!-- What the launchers need to start on the module path. bin/rebus gives the reasons. -->
            <id>module-path</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <property name="to" value="${project.build.directory}/distribution"/>
                <pathconvert property="libraries" pathsep="&#10;">
                  <restrict>
                    <path refid="maven.runtime.classpath"/>
                    <name name="*.jar"/>
                  </restrict>
                  <flattenmapper/>
                </pathconvert>
                <echo file="${to}/bin/jars.txt" message="${project.build.finalName}.jar&#10;${libraries}&#10;"/>
                <mkdir dir="${to}/lib/no-server"/>
                <jar destfile="${to}/lib/no-server/rebus-server-classes.jar" modificationtime="2026-01-01T00:00:00">
                  <zipfileset src="${rebus:rebus-server:jar}" includes="rebus/**/*.class"/>
                  <manifest>
                    <attribute name="Automatic-Module-Name" value="rebus.server"/>
                  </manifest>
                </jar>
              </target>
            </configuration>
          </execution>
          <execution>
            <id>tests-left-out</id>
            <phase>verify</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target xmlns:unless="ant:unless">
                <echo level="info" unless:blank="${without.public-data}">Left out the tests on public data, which is not in ../shared/data.</echo>
                <echo level="info" unless:blank="${without.postgres}">Left out the tests on PostgreSQL, since REBUS_TEST_POSTGRES names no database.</echo>
                <echo level="info" unless:blank="${without.browser}">Left out the tests in Chromium, since there is no /usr/bin/chromedriver.</echo>
              </target>
            </configuration>
          </execution>
        </executions>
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
              <formats>${distribution.format}</formats>
              <outputDirectory>${distribution.folder}</outputDirectory>
              <finalName>rebus-${project.version}</finalName>
              <appendAssemblyId>false</appendAssemblyId>
              <attach>false</attach>
              <recompressZippedFiles>false</recompressZippedFiles>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- What only a zip that is handed on needs. -Dquick leaves it out. -->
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
                  <outputDirectory>${project.build.directory}/distribution</outputDirectory>
                  <excludedScopes>test,provided</excludedScopes>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <version>3.5.1</version>
            <executions>
              <execution>
                <id>completion</id>
                <phase>prepare-package</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <executable>${java.home}/bin/java</executable>
                  <arguments>
                    <argument>-classpath</argument>
                    <classpath/>
                    <argument>rebus.cli.Program</argument>
                    <argument>completion</argument>
                  </arguments>
                  <outputFile>${project.build.directory}/distribution/completion/rebus.bash</outputFile>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
