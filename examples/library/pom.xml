<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.example</groupId>
  <artifactId>library</artifactId>
  <version>1.0</version>
  <packaging>pom</packaging>
  <description>Builds these projects in one go. Each also stands alone.</description>

  <modules>
    <module>scattering</module>
    <module>own-matrix</module>
    <module>noise-barrier</module>
  </modules>
</project>
