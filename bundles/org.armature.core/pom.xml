<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.armature</groupId><artifactId>armature-bundles</artifactId><version>0.1.0-SNAPSHOT</version></parent>
  <artifactId>org.armature.core</artifactId>
  <packaging>eclipse-plugin</packaging>
  <dependencies>
    <dependency><groupId>org.armature</groupId><artifactId>org.armature.schema</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.armature</groupId><artifactId>org.armature.io</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.armature</groupId><artifactId>org.armature.ocl</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.armature</groupId><artifactId>org.armature.model</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.armature</groupId><artifactId>org.armature.part21</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.armature</groupId><artifactId>org.armature.text</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.armature</groupId><artifactId>org.armature.xmi</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.armature</groupId><artifactId>org.armature.mapping</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.armature</groupId><artifactId>org.armature.express</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.armature</groupId><artifactId>org.armature.engine</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.armature</groupId><artifactId>org.armature.products</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.armature</groupId><artifactId>org.armature.report</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.armature</groupId><artifactId>org.armature.check</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.armature</groupId><artifactId>org.armature.step</artifactId><version>${project.version}</version></dependency>
  </dependencies>
</project>
