<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.armature</groupId><artifactId>armature-bundles</artifactId><version>0.1.0-SNAPSHOT</version></parent>
  <artifactId>org.armature.mapping</artifactId>
  <packaging>eclipse-plugin</packaging>
  <dependencies>
    <dependency><groupId>org.armature</groupId><artifactId>org.armature.schema</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.armature</groupId><artifactId>org.armature.model</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.armature</groupId><artifactId>org.armature.step</artifactId><version>${project.version}</version></dependency>
  </dependencies>
</project>
