<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.hoplab</groupId>
    <artifactId>hoplab-parent</artifactId>
    <version>0.2.0</version>
    <relativePath>../../cnf</relativePath>
  </parent>
  <artifactId>hoplab-api</artifactId>
  <description>All that a plugin may import.</description>

  <properties>
    <baseline.phase>package</baseline.phase>
  </properties>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>javadoc-no-fork</goal>
            </goals>
            <configuration>
              <doctitle>Hoplab API</doctitle>
              <windowtitle>Hoplab API</windowtitle>
              <bottom>Hoplab ${project.version}</bottom>
              <doclint>all,-missing</doclint>
              <notimestamp>true</notimestamp>
              <quiet>true</quiet>
              <additionalJOption>-J-XX:TieredStopAtLevel=1</additionalJOption>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
