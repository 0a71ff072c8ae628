package org.armature.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.OS;

/** What this build has made, and Maven runs that use it. */
final class Release {
  static final Path ROOT = Path.of(System.getProperty("armature.root"));
  static final String VERSION = System.getProperty("armature.version");

  private Release() {}

  static Outcome maven(Path project, String... arguments) throws IOException, InterruptedException {
    String launcher = OS.WINDOWS.isCurrentOs() ? "mvn.cmd" : "mvn";
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("release.maven"), "bin", launcher).toString());
    command.add("--batch-mode");
    command.add("--no-transfer-progress");
    command.add("--no-snapshot-updates");
    command.add("-Dmaven.repo.local=" + System.getProperty("release.repository"));
    command.add("-Dmaven.repo.local.tail=" + System.getProperty("release.userRepository"));
    String settings = System.getProperty("release.settings", "");
    if (Files.isRegularFile(Path.of(settings))) {
      command.addAll(List.of("--settings", settings));
    }
    if ("offline=true".equals(System.getProperty("release.mode"))) {
      command.add("--offline");
    }
    command.addAll(List.of(arguments));
    ProcessBuilder maven = new ProcessBuilder(command).directory(project.toFile());
    maven.environment().put("JAVA_HOME", System.getProperty("java.home"));
    maven.environment().merge("MAVEN_OPTS", " -XX:TieredStopAtLevel=1", String::concat);
    maven.environment().remove("MAVEN_ARGS");
    maven.environment().remove("ARMATURE_SCHEMA_PATH");
    maven.environment().put("XDG_DATA_HOME", project.resolve(".data").toString());
    maven.environment().put("XDG_CACHE_HOME", project.resolve(".cache").toString());
    return Outcome.of(maven);
  }

  static Path write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  static void writePom(Path folder, String packaging, String rest) throws IOException {
    write(
        folder.resolve("pom.xml"),
        """
        <project xmlns="http://maven.apache.org/POM/4.0.0">
          <modelVersion>4.0.0</modelVersion>
          <groupId>com.example</groupId>
          <artifactId>%s</artifactId>
          <version>1.0.0</version>
          <packaging>%s</packaging>
          %s
        </project>
        """
            .formatted(folder.getFileName(), packaging, rest));
  }

  /** The lines that docs/maven.md has users add. */
  static String plugin(String goal, String configuration) {
    return """
        <plugin>
          <groupId>org.armature</groupId>
          <artifactId>armature-maven-plugin</artifactId>
          <version>%s</version>
          <executions><execution><goals><goal>%s</goal></goals></execution></executions>
          <configuration>%s</configuration>
        </plugin>
        """
        .formatted(VERSION, goal, configuration);
  }

  /** Copies the files of a folder in the checkout, but for what a build has left there. */
  static void copy(String folder, Path to) throws IOException {
    Path from = ROOT.resolve(folder);
    try (Stream<Path> files = Files.walk(from)) {
      for (Path file : files.filter(Files::isRegularFile).map(from::relativize).toList()) {
        if (!file.startsWith("target")) {
          write(to.resolve(file), Files.readString(from.resolve(file)));
        }
      }
    }
  }
}
