package org.armature.release;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A plain build and a Tycho build, each with good data and then with bad. */
class MavenBuildTest {
  static final String GOOD = "Part bolt { id: \"B-1\", name: \"Bolt\" }\n";
  static final String BAD = "Part nut { name: \"Nut\" }\n";

  @TempDir Path folder;

  @Test
  void plainProject() throws Exception {
    Path project = folder.resolve("plain");
    Release.writePom(
        project, "pom", "<build><plugins>" + Release.plugin("validate", "") + "</plugins></build>");
    passesThenFails(project);
  }

  @Test
  void helpDescribesTheGoalsAndTheirParameters() throws Exception {
    Path project = folder.resolve("curious");
    Release.writePom(
        project, "pom", "<build><plugins>" + Release.plugin("check", "") + "</plugins></build>");
    Release.maven(project, "armature:help", "-Ddetail")
        .expect(0)
        .says("armature:check", "armature:validate", "updateBaseline");
  }

  @Test
  void tychoProject() throws Exception {
    Path project = folder.resolve("com.example.parts");
    Release.writePom(
        project,
        "eclipse-plugin",
        """
        <build><plugins>
          <plugin>
            <groupId>org.eclipse.tycho</groupId>
            <artifactId>tycho-maven-plugin</artifactId>
            <version>%s</version>
            <extensions>true</extensions>
          </plugin>
          %s
        </plugins></build>
        """
            .formatted(System.getProperty("tycho.version"), Release.plugin("validate", "")));
    Release.write(
        project.resolve("META-INF/MANIFEST.MF"),
        """
        Manifest-Version: 1.0
        Bundle-ManifestVersion: 2
        Bundle-SymbolicName: com.example.parts
        Bundle-Version: 1.0.0
        """);
    Release.write(project.resolve("build.properties"), "bin.includes = META-INF/,data/\n");
    passesThenFails(project);
    assertTrue(Files.exists(project.resolve("target/com.example.parts-1.0.0.jar")));
  }

  @Test
  void checkFindsHarmThatNeedsNoSchemaAndTakesTheParametersOfValidate() throws Exception {
    Path project = folder.resolve("exchange");
    Release.writePom(
        project, "pom", "<build><plugins>" + Release.plugin("check", "") + "</plugins></build>");
    String sound =
        Files.readString(
            Release.ROOT.resolve("tests/org.armature.check.tests/resources/sound/stand.stp"));
    Release.write(project.resolve("stand.stp"), sound);
    Release.maven(project, "verify").expect(0).says("Checking 1 file", "[INFO] Passed: ");

    Files.copy(
        Release.ROOT.resolve("tests/org.armature.tests/src/test/resources/external-part.stp"),
        project.resolve("frame.stp"));
    Release.maven(project, "verify")
        .expect(1)
        .says(
            "[external-missing-file]", "1 of 2 files will not arrive as meant", "1 error in 1 file")
        .neverSays("\tat ");
    assertTrue(
        Files.readString(project.resolve("target/armature/report.json")).contains("\"tolerated\""));
    Release.maven(project, "verify", "-Darmature.baseline=known.json", "-Darmature.updateBaseline")
        .expect(0)
        .says("1 known finding set aside");
  }

  private static void passesThenFails(Path project) throws Exception {
    Path report = project.resolve("target/armature/report.json");
    Release.write(project.resolve("data/bolt.arm"), GOOD);
    Release.maven(project, "verify").expect(0).says("Validating 1 file").neverSays("log4j");
    assertFalse(Files.readString(report).contains("missing-attribute"));

    Release.write(project.resolve("data/nut.arm"), BAD);
    Release.maven(project, "verify")
        .expect(1)
        .says(
            "[ERROR] " + Path.of("data", "nut.arm") + ":1:",
            "[missing-attribute]",
            BAD.strip(),
            "the product data has 1 error in 1 file")
        .neverSays("\tat ");
    assertTrue(Files.readString(report).contains("missing-attribute"));
    assertTrue(Files.readString(report.resolveSibling("report.html")).contains("nut.arm"));
  }
}
