<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.hoplab</groupId>
    <artifactId>hoplab-bundles</artifactId>
    <version>0.2.0</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>queue-codel</artifactId>
  <description>CoDel, the controlled delay discipline of RFC 8289.</description>

  <dependencies>
    <dependency>
      <groupId>org.hoplab</groupId>
      <artifactId>queue-codel-core</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
