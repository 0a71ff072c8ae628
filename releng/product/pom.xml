<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.armature</groupId><artifactId>armature-parent</artifactId><version>0.1.0-SNAPSHOT</version><relativePath>../..</relativePath></parent>
  <artifactId>armature-product</artifactId>
  <packaging>eclipse-repository</packaging>
  <description>A plain Eclipse platform without Armature, into which the installation test installs the feature.</description>
  <properties><platform>workbench</platform></properties>
  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId><artifactId>target-platform-configuration</artifactId>
        <configuration>
          <filters>
            <filter><type>eclipse-plugin</type><id>org.eclipse.emf.common</id><restrictTo><versionRange>[2.40.0,2.41.0)</versionRange></restrictTo></filter>
            <filter><type>eclipse-plugin</type><id>org.eclipse.emf.ecore</id><restrictTo><versionRange>[2.38.0,2.39.0)</versionRange></restrictTo></filter>
            <filter><type>eclipse-plugin</type><id>org.eclipse.emf.ecore.xmi</id><restrictTo><versionRange>[2.38.0,2.39.0)</versionRange></restrictTo></filter>
            <filter><type>eclipse-plugin</type><id>org.eclipse.emf.ecore.change</id><restrictTo><versionRange>[2.17.0,2.18.0)</versionRange></restrictTo></filter>
          </filters>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId><artifactId>tycho-p2-repository-plugin</artifactId><version>${tycho.version}</version>
        <configuration><includeAllDependencies>true</includeAllDependencies><skipArchive>true</skipArchive></configuration>
      </plugin>
    </plugins>
  </build>
</project>
