<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.hoplab</groupId>
    <artifactId>hoplab-parent</artifactId>
    <version>0.2.0</version>
    <relativePath>../../cnf</relativePath>
  </parent>
  <artifactId>hoplab-report</artifactId>
  <description>A result folder as one HTML file, with plots in SVG.</description>

  <dependencies>
    <dependency>
      <groupId>org.hoplab</groupId>
      <artifactId>hoplab-experiment</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.webjars.npm</groupId>
      <artifactId>d3</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.webjars.npm</groupId>
      <artifactId>tablesort</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
