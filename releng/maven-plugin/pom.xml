<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.armature</groupId><artifactId>armature-parent</artifactId><version>0.1.0-SNAPSHOT</version><relativePath>../..</relativePath></parent>
  <artifactId>armature-maven-plugin</artifactId>
  <packaging>maven-plugin</packaging>
  <name>Armature Maven plugin</name>
  <description>Fails a build on faulty ISO 10303 (STEP) product data.</description>
  <prerequisites><maven>3.8.7</maven></prerequisites>

  <dependencies>
    <dependency><groupId>org.armature</groupId><artifactId>org.armature.core</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.codehaus.plexus</groupId><artifactId>plexus-utils</artifactId><version>4.0.2</version></dependency>
    <dependency>
      <groupId>org.apache.maven</groupId><artifactId>maven-plugin-api</artifactId><version>3.8.7</version><scope>provided</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency><groupId>org.apache.maven.plugin-tools</groupId><artifactId>maven-plugin-annotations</artifactId><version>3.15.2</version><scope>provided</scope></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-plugin-plugin</artifactId>
        <version>3.15.2</version>
        <configuration>
          <goalPrefix>armature</goalPrefix>
          <requiredJavaVersion>17</requiredJavaVersion>
          <extractors><extractor>java-annotations</extractor></extractors>
          <mojoDependencies/>
          <helpPackageName>org.armature.maven.internal.help</helpPackageName>
        </configuration>
        <executions><execution><id>help</id><goals><goal>helpmojo</goal></goals></execution></executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>null-check</id>
      <activation><property><name>!skipChecks</name></property></activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <configuration>
              <compilerArgs>
                <arg>-XDcompilePolicy=simple</arg>
                <arg>--should-stop=ifError=FLOW</arg>
                <arg>-Xlint:rawtypes,unchecked</arg>
                <arg>-Werror</arg>
                <arg>-Xplugin:ErrorProne ${nullaway.options} -XepExcludedPaths:.*/generated-sources/.* -XepOpt:NullAway:ExcludedFieldAnnotations=org.apache.maven.plugins.annotations.Parameter</arg>
              </compilerArgs>
              <annotationProcessorPaths>
                <path><groupId>com.google.errorprone</groupId><artifactId>error_prone_core</artifactId><version>${errorprone.version}</version></path>
                <path><groupId>com.uber.nullaway</groupId><artifactId>nullaway</artifactId><version>${nullaway.version}</version></path>
              </annotationProcessorPaths>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
