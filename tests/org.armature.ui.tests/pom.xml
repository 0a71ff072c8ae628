<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.armature</groupId><artifactId>armature-parent</artifactId><version>0.1.0-SNAPSHOT</version><relativePath>../..</relativePath></parent>
  <artifactId>org.armature.ui.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>
  <properties><platform>workbench</platform></properties>
  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId><artifactId>target-platform-configuration</artifactId>
        <configuration>
          <dependency-resolution>
            <extraRequirements>
              <requirement><type>eclipse-plugin</type><id>org.eclipse.equinox.event</id><versionRange>0.0.0</versionRange></requirement>
              <requirement><type>eclipse-plugin</type><id>org.eclipse.swt.gtk.linux.x86_64</id><versionRange>0.0.0</versionRange></requirement>
              <requirement><type>eclipse-plugin</type><id>org.eclipse.ui.navigator.resources</id><versionRange>0.0.0</versionRange></requirement>
            </extraRequirements>
          </dependency-resolution>
          <!-- The oldest EMF that we claim to run on; the other tests run on the newest. -->
          <filters>
            <filter><type>eclipse-plugin</type><id>org.eclipse.emf.common</id><restrictTo><versionRange>[2.40.0,2.41.0)</versionRange></restrictTo></filter>
            <filter><type>eclipse-plugin</type><id>org.eclipse.emf.ecore</id><restrictTo><versionRange>[2.38.0,2.39.0)</versionRange></restrictTo></filter>
            <filter><type>eclipse-plugin</type><id>org.eclipse.emf.ecore.xmi</id><restrictTo><versionRange>[2.38.0,2.39.0)</versionRange></restrictTo></filter>
            <filter><type>eclipse-plugin</type><id>org.eclipse.emf.ecore.change</id><restrictTo><versionRange>[2.17.0,2.18.0)</versionRange></restrictTo></filter>
          </filters>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId><artifactId>tycho-surefire-plugin</artifactId><version>${tycho.version}</version>
        <configuration>
          <argLine>-XX:TieredStopAtLevel=1 --enable-native-access=ALL-UNNAMED -Dosgi.compatibility.bootdelegation=false</argLine>
          <useUIHarness>true</useUIHarness>
          <product>org.armature.ui.tests.product</product>
          <forkedProcessTimeoutInSeconds>600</forkedProcessTimeoutInSeconds>
          <environmentVariables>
            <XDG_CACHE_HOME>${project.build.directory}/cache</XDG_CACHE_HOME>
            <XDG_DATA_HOME>${project.build.directory}/data</XDG_DATA_HOME>
          </environmentVariables>
          <systemProperties>
            <log4j.configuration>file:${root}/releng/cli/src/main/resources/log4j.properties</log4j.configuration>
          </systemProperties>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
