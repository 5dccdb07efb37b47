<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.hoplab</groupId>
    <artifactId>hoplab-parent</artifactId>
    <version>0.2.0</version>
    <relativePath>cnf</relativePath>
  </parent>
  <artifactId>hoplab</artifactId>
  <packaging>pom</packaging>
  <description>A laboratory for multi-hop wireless routing.</description>

  <modules>
    <module>cnf</module>
    <module>runtime/api</module>
    <module>runtime/scenario</module>
    <module>runtime/engine</module>
    <module>runtime/testkit</module>
    <module>runtime/experiment</module>
    <module>runtime/report</module>
    <module>runtime/repository</module>
    <module>runtime/shell</module>
    <module>runtime/launcher</module>
    <module>bundles</module>
    <!-- These take the plugins' jars from a folder, so they must come after bundles. -->
    <module>bndrun/distribution</module>
    <module>bndrun/felix-tests</module>
    <module>bndrun/acceptance</module>
  </modules>
</project>
