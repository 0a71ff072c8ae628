<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.armature</groupId><artifactId>armature-parent</artifactId><version>0.1.0-SNAPSHOT</version><relativePath>../..</relativePath></parent>
  <artifactId>armature-runtime</artifactId>
  <packaging>pom</packaging>
  <description>All of Armature that runs without Eclipse, on a plain class path.</description>
  <dependencies>
    <dependency><groupId>org.armature</groupId><artifactId>armature-libraries</artifactId><version>${project.version}</version><type>pom</type></dependency>
    <dependency><groupId>org.armature</groupId><artifactId>org.armature.schema</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.armature</groupId><artifactId>org.armature.validation</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.armature</groupId><artifactId>org.armature.model</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.armature</groupId><artifactId>org.armature.part21</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.armature</groupId><artifactId>org.armature.text</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.armature</groupId><artifactId>org.armature.xmi</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.armature</groupId><artifactId>org.armature.mapping</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.armature</groupId><artifactId>org.armature.express</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.armature</groupId><artifactId>org.armature.engine</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.armature</groupId><artifactId>org.armature.export</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.armature</groupId><artifactId>org.armature.report</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.armature</groupId><artifactId>org.armature.diagram</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.armature</groupId><artifactId>org.armature.core</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.armature</groupId><artifactId>org.armature.ide</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.armature</groupId><artifactId>org.armature.cli</artifactId><version>${project.version}</version></dependency>
  </dependencies>
</project>
