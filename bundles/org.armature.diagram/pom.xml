<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.armature</groupId><artifactId>armature-bundles</artifactId><version>0.1.0-SNAPSHOT</version></parent>
  <artifactId>org.armature.diagram</artifactId>
  <packaging>eclipse-plugin</packaging>
  <dependencies>
    <dependency><groupId>org.armature</groupId><artifactId>org.armature.schema</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.armature</groupId><artifactId>org.armature.validation</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.armature</groupId><artifactId>org.armature.io</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.armature</groupId><artifactId>org.armature.products</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.eclipse.elk</groupId><artifactId>org.eclipse.elk.graph</artifactId></dependency>
    <dependency><groupId>org.eclipse.elk</groupId><artifactId>org.eclipse.elk.core</artifactId></dependency>
    <dependency><groupId>org.eclipse.elk</groupId><artifactId>org.eclipse.elk.alg.common</artifactId></dependency>
    <dependency><groupId>org.eclipse.elk</groupId><artifactId>org.eclipse.elk.alg.layered</artifactId></dependency>
    <dependency><groupId>org.eclipse.xtext</groupId><artifactId>org.eclipse.xtext.xbase.lib</artifactId></dependency>
    <dependency><groupId>com.google.guava</groupId><artifactId>guava</artifactId></dependency>
    <dependency><groupId>com.google.guava</groupId><artifactId>failureaccess</artifactId></dependency>
  </dependencies>
</project>
