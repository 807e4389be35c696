<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.helmgrid</groupId>
    <artifactId>helmgrid-parent</artifactId>
    <version>0.2.0-SNAPSHOT</version>
  </parent>

  <artifactId>helmgrid-study</artifactId>
  <description>Problem files, their many solves, and the results as objects and as files.</description>

  <properties>
    <lint.fatal>false</lint.fatal>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.helmgrid</groupId>
      <artifactId>helmgrid-pipeline</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
