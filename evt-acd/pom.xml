<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.evt</groupId>
    <artifactId>evt-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>evt-acd</artifactId>
  <description>Exceedances as point processes.</description>

  <dependencies>
    <dependency>
      <groupId>io.evt</groupId>
      <artifactId>evt-estimators</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
  </dependencies>
</project>
