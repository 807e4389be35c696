<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.helmgrid</groupId>
    <artifactId>helmgrid-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>helmgrid-assembly</artifactId>
  <description>Bessel functions, kernels, quadrature, Galerkin entries, the dense operator and potentials.</description>

  <properties>
    <lint.fatal>false</lint.fatal>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.helmgrid</groupId>
      <artifactId>helmgrid-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.helmgrid</groupId>
      <artifactId>helmgrid-testkit</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.helmgrid</groupId>
      <artifactId>helmgrid-linalg</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
