<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.hoplab</groupId>
    <artifactId>hoplab-parent</artifactId>
    <version>0.2.0</version>
    <relativePath>../../cnf</relativePath>
  </parent>
  <artifactId>hoplab-repository</artifactId>
  <description>Writes OSGi repository indexes, and installs plugins from them.</description>

  <dependencies>
    <dependency>
      <groupId>org.hoplab</groupId>
      <artifactId>hoplab-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>osgi.core</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.felix</groupId>
      <artifactId>org.apache.felix.utils</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.felix</groupId>
      <artifactId>org.apache.felix.framework</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
