<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.helmgrid</groupId>
    <artifactId>helmgrid-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>helmgrid-api</artifactId>
  <description>The service interfaces and the values that they share.</description>
</project>
