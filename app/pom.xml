<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.helmgrid</groupId>
    <artifactId>helmgrid-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>helmgrid-app</artifactId>
  <description>The command line: commands and the terminal.</description>

  <properties>
    <lint.fatal>false</lint.fatal>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.helmgrid</groupId>
      <artifactId>helmgrid-study</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>src/main/filtered</directory>
        <filtering>true</filtering>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <!-- target/lib and this module's jar are the whole module path. -->
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <!-- Guava needs these only to compile, and every jar costs time at start. -->
              <excludeArtifactIds>error_prone_annotations,j2objc-annotations,listenablefuture</excludeArtifactIds>
              <outputDirectory>${project.build.directory}/lib</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
