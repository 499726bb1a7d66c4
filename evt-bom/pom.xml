<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- It has no parent, so that importing it manages the versions of evt's modules and of nothing else. -->
  <groupId>io.evt</groupId>
  <artifactId>evt-bom</artifactId>
  <version>0.3.0</version>
  <packaging>pom</packaging>
  <description>The versions of all the libraries of evt, for import into dependencyManagement.</description>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>io.evt</groupId>
        <artifactId>evt-core</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.evt</groupId>
        <artifactId>evt-spi</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.evt</groupId>
        <artifactId>evt-estimators</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.evt</groupId>
        <artifactId>evt-acd</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.evt</groupId>
        <artifactId>evt-risk</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.evt</groupId>
        <artifactId>evt-joint</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.evt</groupId>
        <artifactId>evt-io</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.evt</groupId>
        <artifactId>evt-analysis</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.evt</groupId>
        <artifactId>evt-spark</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <plugins>
      <!-- It lets 'mvn spotless:apply' pass through this project. -->
      <plugin>
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
        <version>3.11.0</version>
      </plugin>
    </plugins>
  </build>
</project>
