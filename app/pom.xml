<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.helmgrid</groupId>
    <artifactId>helmgrid-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>helmgrid-app</artifactId>
  <description>The command line: problem files, result files and pictures.</description>

  <dependencies>
    <dependency>
      <groupId>org.helmgrid</groupId>
      <artifactId>helmgrid-pipeline</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
