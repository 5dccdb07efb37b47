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
    <module>channel-free-space</module>
    <module>channel-itm</module>
    <module>channel-links</module>
    <module>channel-log-distance</module>
    <module>channel-matrix</module>
    <module>channel-radio-core</module>
    <module>channel-two-ray</module>
    <module>estimator-oracle</module>
    <module>mac-dcf</module>
    <module>mac-slotted</module>
    <module>mobility-trace</module>
    <module>mobility-waypoint</module>
    <module>routing-aodv</module>
    <module>routing-discovery-core</module>
    <module>routing-distance-core</module>
    <module>routing-dorcd</module>
    <module>routing-dsdv</module>
    <module>routing-exor</module>
    <module>routing-opportunistic-core</module>
    <module>routing-static</module>
    <module>topology-file</module>
    <module>topology-grid</module>
    <module>topology-line</module>
    <module>topology-random</module>
    <module>topology-star</module>
    <module>traffic-arrivals-core</module>
    <module>traffic-cbr</module>
    <module>traffic-file</module>
    <module>traffic-poisson</module>
    <module>traffic-saturated</module>
  </modules>
</project>
