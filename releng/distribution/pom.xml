<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.armature</groupId><artifactId>armature-parent</artifactId><version>0.1.0-SNAPSHOT</version><relativePath>../..</relativePath></parent>
  <artifactId>armature-distribution</artifactId>
  <packaging>pom</packaging>
  <description>The command line as an archive that needs only a Java runtime.</description>
  <dependencies>
    <dependency><groupId>org.armature</groupId><artifactId>armature-cli</artifactId><version>${project.version}</version></dependency>
  </dependencies>
  <build>
    <finalName>armature-${project.version}</finalName>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <!-- The parent binds a generator to this plugin, and there is nothing to generate here. -->
          <execution><id>mwe2</id><phase>none</phase></execution>
          <execution>
            <id>completion</id>
            <phase>prepare-package</phase>
            <goals><goal>exec</goal></goals>
            <configuration>
              <executable>${java.home}/bin/java</executable>
              <arguments>
                <argument>-classpath</argument>
                <classpath/>
                <argument>org.armature.cli.Main</argument>
                <argument>completion</argument>
                <argument>--output=${project.build.directory}/armature.bash</argument>
              </arguments>
              <!-- The plugin makes this folder. -->
              <workingDirectory>${project.build.directory}</workingDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <version>3.7.1</version>
        <configuration>
          <descriptors><descriptor>archive.xml</descriptor></descriptors>
          <appendAssemblyId>false</appendAssemblyId>
          <tarLongFileMode>posix</tarLongFileMode>
        </configuration>
        <executions><execution><phase>package</phase><goals><goal>single</goal></goals></execution></executions>
      </plugin>
    </plugins>
  </build>
</project>
