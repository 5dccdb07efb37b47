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

  <profiles>
    <profile>
      <!-- Fails if the API has changed since its last release and its packages' versions do not say so. -->
      <id>baseline</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-install-plugin</artifactId>
            <executions>
              <execution>
                <phase>package</phase>
                <goals>
                  <goal>install-file</goal>
                </goals>
                <configuration>
                  <file>${hoplab.root}/cnf/baseline/hoplab-api.jar</file>
                  <groupId>org.hoplab</groupId>
                  <artifactId>hoplab-api-released</artifactId>
                  <version>0</version>
                  <packaging>jar</packaging>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <groupId>biz.aQute.bnd</groupId>
            <artifactId>bnd-baseline-maven-plugin</artifactId>
            <executions>
              <execution>
                <goals>
                  <goal>baseline</goal>
                </goals>
                <configuration>
                  <base>
                    <artifactId>hoplab-api-released</artifactId>
                    <version>0</version>
                  </base>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
