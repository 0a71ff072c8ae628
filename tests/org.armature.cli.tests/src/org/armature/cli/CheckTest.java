package org.armature.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.armature.testing.Cli;
import org.armature.testing.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckTest {
  private static final Path SOUND = Project.resources("check").resolve("sound/stand.stp");
  private static final Path ERRORS = Project.RULE_CASES.resolve("make-from/quantity.arm");
  private static final String POINTER = "run 'armature check'.\n";

  @TempDir Path folder;

  @Test
  void aSoundFileGetsAShortVerdict() {
    String out = Cli.run("check", SOUND).expect(0).out();
    assertTrue(out.startsWith("Passed: ") && out.lines().count() <= 6, out);
  }

  @Test
  void anAssemblyOfSeveralFilesGetsOneVerdict() throws IOException {
    Path top = Files.copy(Project.RESOURCES.resolve("external-part.stp"), folder.resolve("a.stp"));
    Files.writeString(folder.resolve("wedge.stp"), "ISO-10303-21;");
    String out = Cli.run("check", top).expect(1).out();
    assertEquals(1, out.lines().filter(line -> line.startsWith("Failed ")).count(), out);
    assertTrue(out.contains("wedge.stp:1:") && out.contains(" of 2 files will not arrive"), out);
  }

  @Test
  void itsJsonReportServesAsABaseline() throws IOException {
    Path cut =
        Files.writeString(folder.resolve("a.stp"), Files.readString(SOUND).substring(0, 900));
    Path known = folder.resolve("known.json");
    Cli.run("check", "--format", "json", "--output", known, cut).expect(1);
    assertTrue(Files.readString(known).contains("\"tolerated\": ["));
    assertTrue(Cli.run("check", "--baseline", known, cut).expect(0).out().contains("nothing new"));
  }

  @Test
  void onlyAFailingValidateInTextPointsToCheck() throws IOException {
    assertTrue(Cli.run("validate", ERRORS).expect(1).out().endsWith(POINTER));
    Path report = folder.resolve("report.txt");
    Cli.run("validate", "--output", report, ERRORS).expect(1);
    assertTrue(Files.readString(report).endsWith(POINTER));
    for (Cli run :
        List.of(
            Cli.run("validate", SOUND).expect(0),
            Cli.run("validate", SOUND, folder.resolve("missing.stp")).expect(2),
            Cli.run("validate", "--format", "json", ERRORS).expect(1),
            Cli.run("check", ERRORS).expect(1))) {
      assertFalse(run.out().contains(POINTER), run.out());
    }
  }

  @Test
  void comesFirstInTheHelpAndInCompletion() {
    assertEquals("check", Cli.run("--help").out().split("Commands:\\R")[1].strip().split(" ")[0]);
    String script = Cli.run("completion").expect(0).out();
    assertTrue(script.contains("commands=\"check validate "), script);
    assertTrue(script.contains("--show-tolerated"), script);
  }
}
