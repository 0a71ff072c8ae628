<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.armature</groupId><artifactId>armature-bundles</artifactId><version>0.1.0-SNAPSHOT</version></parent>
  <artifactId>org.armature.ocl</artifactId>
  <packaging>eclipse-plugin</packaging>
  <dependencies>
    <dependency><groupId>org.armature</groupId><artifactId>org.armature.schema</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.armature</groupId><artifactId>org.armature.validation</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.eclipse.emf</groupId><artifactId>org.eclipse.emf.ecore.xmi</artifactId></dependency>
    <dependency><groupId>org.eclipse</groupId><artifactId>ocl</artifactId></dependency>
    <dependency><groupId>org.eclipse.ocl</groupId><artifactId>common</artifactId></dependency>
    <dependency><groupId>org.eclipse.ocl</groupId><artifactId>ecore</artifactId></dependency>
    <dependency><groupId>lpg.runtime</groupId><artifactId>java</artifactId></dependency>
    <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.osgi</artifactId></dependency>
    <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.common</artifactId></dependency>
  </dependencies>
</project>
