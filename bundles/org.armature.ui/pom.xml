<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.armature</groupId><artifactId>armature-bundles</artifactId><version>0.1.0-SNAPSHOT</version></parent>
  <artifactId>org.armature.ui</artifactId>
  <packaging>eclipse-plugin</packaging>
  <properties><platform>workbench</platform></properties>
  <dependencies>
    <dependency><groupId>org.armature</groupId><artifactId>org.armature.ide</artifactId><version>${project.version}</version></dependency>
  </dependencies>
  <build>
    <resources>
      <!-- What the wizard puts into the example project. -->
      <resource>
        <directory>${root}/examples</directory>
        <targetPath>examples</targetPath>
        <includes><include>*.arm</include><include>*.stp</include></includes>
      </resource>
    </resources>
  </build>
</project>
