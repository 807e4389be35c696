<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.helmgrid</groupId>
    <artifactId>helmgrid-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>helmgrid-mesh</artifactId>
  <description>Curves, geometry readers, validation and meshes.</description>

  <dependencies>
    <dependency>
      <groupId>org.helmgrid</groupId>
      <artifactId>helmgrid-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.locationtech.jts</groupId>
      <artifactId>jts-core</artifactId>
      <version>1.20.0</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <version>${jackson.version}</version>
    </dependency>
    <dependency>
      <groupId>net.objecthunter</groupId>
      <artifactId>exp4j</artifactId>
      <version>0.4.8</version>
    </dependency>
    <dependency>
      <groupId>org.htmlunit</groupId>
      <artifactId>htmlunit-cssparser</artifactId>
      <version>5.8.0</version>
    </dependency>
    <dependency>
      <groupId>org.helmgrid</groupId>
      <artifactId>helmgrid-testkit</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
