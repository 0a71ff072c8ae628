package org.armature.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.armature.core.Armature;
import org.armature.testing.Cli;
import org.armature.testing.Golden;
import org.armature.testing.Project;
import org.armature.validation.Severity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;

/** Every error in the corpus has been traced to a defect in the file. */
@EnabledIf(Project.HAS_SHARED)
class RealFilesVerdictTest {
  private static final Path CORPUS = Project.SHARED.resolve("corpus");
  private static final String SCHEMAS = CORPUS.resolve("schemas").toString();

  @Test
  void onlyTheKnownDefectsAreErrors() throws IOException {
    Armature armature = Armature.builder().schemaPath(Path.of(SCHEMAS)).build();
    Set<String> errors = new TreeSet<>();
    for (Path file : Project.files(CORPUS.resolve("files"), "")) {
      armature.check(file).findings().stream()
          .filter(finding -> finding.severity() == Severity.ERROR)
          .forEach(finding -> errors.add(file.getFileName() + " " + finding.rule()));
    }
    Golden.check(
        Project.resources("check").resolve("corpus.errors"), String.join("\n", errors) + "\n");
  }

  @Test
  void theMedianReportFitsOnAScreen() {
    List<Long> lines =
        Project.files(CORPUS.resolve("files"), "").stream()
            .map(file -> Cli.run("check", file).out().lines().count())
            .sorted()
            .toList();
    assertTrue(lines.get(lines.size() / 2) <= 25, lines.toString());
  }

  @Test
  void swappedPlacementsAreFound() throws IOException {
    assertEquals(
        4,
        Armature.create().check(CORPUS.resolve("files/CP_Elec_8.0x10.2.stp")).findings().stream()
            .filter(finding -> finding.rule().equals("assembly-swapped-shapes"))
            .count());
  }

  @Test
  void theReportIsTheSameOnAnyNumberOfThreads() {
    Path file = CORPUS.resolve("files/Push_SMD_6.2x6.2mm_h7.0mm.step");
    assertEquals(
        Cli.run("check", "--format", "json", "--schema-path", SCHEMAS, "--threads", 1, file),
        Cli.run("check", "--format", "json", "--schema-path", SCHEMAS, "--threads", 8, file));
  }
}
