<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.evt</groupId>
    <artifactId>evt-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>evt-app</artifactId>
  <description>The command line, the HTML report and the runtime image.</description>

  <properties>
    <!-- This module exports nothing. -->
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.evt</groupId>
      <artifactId>evt-risk</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>ch.qos.logback</groupId>
      <artifactId>logback-classic</artifactId>
      <version>1.6.8</version>
    </dependency>
    <dependency>
      <groupId>de.siegmar</groupId>
      <artifactId>fastcsv</artifactId>
      <version>4.1.0</version>
    </dependency>
    <dependency>
      <groupId>ch.randelshofer</groupId>
      <artifactId>fastdoubleparser</artifactId>
      <version>2.0.1</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
      <version>${jackson.version}</version>
    </dependency>
    <dependency>
      <groupId>com.samskivert</groupId>
      <artifactId>jmustache</artifactId>
      <version>1.16</version>
    </dependency>
    <dependency>
      <groupId>org.dhatim</groupId>
      <artifactId>fastexcel-reader</artifactId>
      <version>0.20.2</version>
    </dependency>
    <dependency>
      <groupId>org.dhatim</groupId>
      <artifactId>fastexcel</artifactId>
      <version>0.20.2</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>chart-library</id>
            <phase>generate-resources</phase>
            <goals>
              <goal>unpack</goal>
            </goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>org.webjars.npm</groupId>
                  <artifactId>echarts</artifactId>
                  <version>5.3.1</version>
                  <includes>**/dist/echarts.min.js</includes>
                  <fileMappers>
                    <org.codehaus.plexus.components.io.filemappers.FlattenFileMapper/>
                  </fileMappers>
                </artifactItem>
              </artifactItems>
              <outputDirectory>${project.build.outputDirectory}/io/evt/app/report</outputDirectory>
              <overWriteReleases>true</overWriteReleases>
            </configuration>
          </execution>
          <execution>
            <id>module-path</id>
            <phase>package</phase>
            <goals>
              <goal>build-classpath</goal>
            </goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <excludeArtifactIds>commons-math3,ejml-core,ejml-ddense</excludeArtifactIds>
              <outputProperty>image.libraries</outputProperty>
              <silent>true</silent>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- jlink refuses automatic modules, so copies of these get descriptors under their automatic names. -->
      <plugin>
        <groupId>org.moditect</groupId>
        <artifactId>moditect-maven-plugin</artifactId>
        <version>1.3.0.Final</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>add-module-info</goal>
            </goals>
            <configuration>
              <outputDirectory>${project.build.directory}/described</outputDirectory>
              <overwriteExistingFiles>true</overwriteExistingFiles>
              <!-- EJML refers to an optional MATLAB reader. -->
              <jdepsExtraArgs>--ignore-missing-deps</jdepsExtraArgs>
              <modules>
                <module>
                  <artifact>
                    <groupId>org.apache.commons</groupId>
                    <artifactId>commons-math3</artifactId>
                    <version>${commons-math3.version}</version>
                  </artifact>
                  <moduleInfo>
                    <name>commons.math3</name>
                    <requires>static java.desktop; *;</requires>
                  </moduleInfo>
                </module>
                <module>
                  <artifact>
                    <groupId>org.ejml</groupId>
                    <artifactId>ejml-core</artifactId>
                    <version>${ejml.version}</version>
                  </artifact>
                  <moduleInfo>
                    <name>ejml.core</name>
                    <requires>static java.desktop; *;</requires>
                  </moduleInfo>
                </module>
                <module>
                  <artifact>
                    <groupId>org.ejml</groupId>
                    <artifactId>ejml-ddense</artifactId>
                    <version>${ejml.version}</version>
                  </artifact>
                  <moduleInfo>
                    <name>ejml.ddense</name>
                    <requires>static java.desktop; *;</requires>
                  </moduleInfo>
                </module>
              </modules>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>image</id>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <ant antfile="${project.basedir}/src/image/build.xml">
                  <property name="target" value="${project.build.directory}"/>
                  <property name="app" value="${project.build.directory}/${project.build.finalName}.jar"/>
                  <property name="libraries" value="${image.libraries}"/>
                  <property name="version" value="${project.version}"/>
                  <property name="root" value="${evt.root}"/>
                </ant>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- The examples have no parent, so they meet the linter here, as sources of the tests. -->
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-testCompile</id>
            <configuration>
              <compileSourceRoots combine.children="append">
                <root>${evt.root}/examples/plugin/src/main/java/org</root>
                <root>${evt.root}/examples/plugin/src/test/java/org</root>
                <root>${evt.root}/examples/embedding/src/main/java/org</root>
              </compileSourceRoots>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
