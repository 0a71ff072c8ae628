<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.armature</groupId><artifactId>armature-parent</artifactId><version>0.1.0-SNAPSHOT</version></parent>
  <artifactId>armature-tests</artifactId>
  <packaging>pom</packaging>
  <description>A fragment of tests for each bundle, run in Equinox, and the end-to-end tests on a plain class path.</description>

  <modules>
    <module>org.armature.testing</module>
    <module>org.armature.schema.tests</module>
    <module>org.armature.validation.tests</module>
    <module>org.armature.io.tests</module>
    <module>org.armature.ocl.tests</module>
    <module>org.armature.model.tests</module>
    <module>org.armature.part21.tests</module>
    <module>org.armature.text.tests</module>
    <module>org.armature.xmi.tests</module>
    <module>org.armature.mapping.tests</module>
    <module>org.armature.express.tests</module>
    <module>org.armature.engine.tests</module>
    <module>org.armature.export.tests</module>
    <module>org.armature.step.tests</module>
    <module>org.armature.check.tests</module>
    <module>org.armature.products.tests</module>
    <module>org.armature.report.tests</module>
    <module>org.armature.diagram.tests</module>
    <module>org.armature.core.tests</module>
    <module>org.armature.ide.tests</module>
    <module>org.armature.cli.tests</module>
    <module>org.armature.osgi.tests</module>
    <module>org.armature.tests</module>
  </modules>

  <properties>
    <!-- A test may use the front of any bundle without being listed as its friend. -->
    <access.errors>forbidden</access.errors>
    <maven.install.skip>true</maven.install.skip>
    <!-- A bundle's tests end before Java's second compiler has paid for itself. -->
    <short.run>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC</short.run>
  </properties>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <groupId>org.eclipse.tycho</groupId><artifactId>tycho-surefire-plugin</artifactId><version>${tycho.version}</version>
          <configuration>
            <!-- Without the first, a package of the JDK that a manifest fails to import would be found all the same. -->
            <argLine>-Dosgi.compatibility.bootdelegation=false -Dfile.encoding=UTF-8 -ea ${short.run}</argLine>
            <forkedProcessTimeoutInSeconds>900</forkedProcessTimeoutInSeconds>
            <!-- The schemas that the developer has added must not change a verdict. -->
            <environmentVariables>
              <LC_ALL>C.UTF-8</LC_ALL>
              <XDG_CACHE_HOME>${root}/tests/target/cache</XDG_CACHE_HOME>
              <XDG_DATA_HOME>${project.build.directory}/data</XDG_DATA_HOME>
              <ARMATURE_SCHEMA_PATH>${path.separator}</ARMATURE_SCHEMA_PATH>
            </environmentVariables>
            <systemProperties>
              <log4j.configuration>file:${root}/releng/cli/src/main/resources/log4j.properties</log4j.configuration>
              <armature.root>${root}</armature.root>
              <armature.browser>${armature.browser}</armature.browser>
              <armature.parseAll>${armature.parseAll}</armature.parseAll>
              <armature.occt>${armature.occt}</armature.occt>
            </systemProperties>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
