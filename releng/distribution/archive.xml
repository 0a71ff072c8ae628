<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>archive</id>
  <formats><format>zip</format><format>tar.gz</format></formats>
  <files>
    <file><source>../cli/bin/armature</source><outputDirectory>bin</outputDirectory><fileMode>0755</fileMode><lineEnding>unix</lineEnding></file>
    <file><source>../cli/bin/armature.cmd</source><outputDirectory>bin</outputDirectory><lineEnding>windows</lineEnding></file>
    <file><source>${project.build.directory}/armature.bash</source><outputDirectory>completion</outputDirectory></file>
    <file><source>../cli/target/armature.jar</source><outputDirectory>lib</outputDirectory></file>
  </files>
  <fileSets>
    <fileSet><directory>../cli/target/lib</directory><outputDirectory>lib</outputDirectory></fileSet>
    <fileSet><directory>licenses</directory><outputDirectory>licenses</outputDirectory></fileSet>
    <fileSet>
      <directory>../..</directory>
      <outputDirectory>.</outputDirectory>
      <includes><include>README.md</include><include>LICENSE.md</include><include>docs/**</include><include>examples/**</include></includes>
      <excludes><exclude>**/target/**</exclude></excludes>
    </fileSet>
  </fileSets>
</assembly>
