<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.hoplab</groupId>
    <artifactId>hoplab-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../cnf</relativePath>
  </parent>
  <artifactId>hoplab-bundles</artifactId>
  <packaging>pom</packaging>
  <description>The replaceable part: plugins, which see the API and nothing else of the runtime.</description>

  <dependencies>
    <dependency>
      <groupId>org.hoplab</groupId>
      <artifactId>hoplab-api</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <modules>
    <module>channel-links</module>
    <module>estimator-oracle</module>
    <module>mac-slotted</module>
    <module>routing-dorcd</module>
    <module>routing-exor</module>
    <module>routing-opportunistic-core</module>
    <module>routing-static</module>
    <module>topology-file</module>
    <module>topology-grid</module>
    <module>topology-line</module>
    <module>topology-random</module>
    <module>topology-star</module>
    <module>traffic-cbr</module>
    <module>traffic-poisson</module>
  </modules>
</project>
