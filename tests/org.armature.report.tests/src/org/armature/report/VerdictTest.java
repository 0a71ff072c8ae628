package org.armature.report;

import static org.armature.testing.CheckRuns.OPEN;
import static org.armature.testing.CheckRuns.file;
import static org.armature.testing.Runs.run;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.armature.testing.CheckRuns;
import org.armature.testing.Runs;
import org.armature.validation.FileReport;
import org.armature.validation.Finding;
import org.armature.validation.Severity;
import org.armature.validation.UncheckedRule;
import org.armature.validation.rules.DefaultCheckReport;
import org.armature.validation.rules.DefaultFileReport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The text report of {@code check}. */
class VerdictTest {
  private static final Finding WARNING = Runs.finding(Severity.WARNING, "a.WR1", "#1", 0, 0, "odd");

  private static String text(ValidationRun run) throws IOException {
    return Runs.write(ReportFormat.TEXT, run);
  }

  private static String headline(ValidationRun run) throws IOException {
    return text(run).lines().filter(line -> line.matches("(Passed|Failed).*")).findFirst().get();
  }

  private static FileReport plain(Map<String, Integer> unknown, Map<String, Integer> checked) {
    return new DefaultCheckReport(
        new DefaultFileReport("a.stp", "mim", null, 20, unknown, List.of(), List.of(), Map.of()),
        List.of(),
        checked,
        Map.of(),
        List.of());
  }

  @Test
  void aSoundFileGetsAFewLines() throws IOException {
    assertEquals(
        """
        Passed: wedge.stp should arrive as meant, as far as it was checked.
        Checked: 1 solid, 5 faces; 140 instances under automotive_design from ap214.exp.
        Tolerated: 13 harmless failures of 2 formal rules; check --show-tolerated and the HTML report say why.
        """,
        text(run("", file("wedge.stp", List.of()))));
  }

  @Test
  void findingsComeBeforeTheVerdict() throws IOException {
    assertEquals(
        List.of(
            "wedge.stp:1:1: error: the solid is not closed [topology-open-shell]",
            "    1 | #7=CLOSED_SHELL('',(#8));",
            "      | ^^",
            "Failed with 1 error: wedge.stp will not arrive as meant."),
        text(CheckRuns.broken()).lines().limit(4).toList());
  }

  @Test
  void onlyThreeFindingsOfARuleAreShown() throws IOException {
    List<Finding> many = IntStream.range(0, 9).mapToObj(i -> Runs.error("#" + i, 0, "m")).toList();
    String text = text(run("", file("a.stp", many)));
    assertEquals(3, text.lines().filter(line -> line.contains(": error: ")).count(), text);
    assertTrue(text.contains("6 more errors of this rule left out"), text);
  }

  @Test
  void warningsLeaveTheOutcomeOpen() throws IOException {
    assertEquals(
        "Passed with 1 warning: a.stp may not arrive as meant in every system.",
        headline(run("", file("a.stp", List.of(WARNING)))));
  }

  @Test
  void formalRulesAlonePromiseNothing() throws IOException {
    assertEquals(
        """
        Passed: no fault was found in a.stp.
        Checked: syntax and references.
        Not checked: the conformance of 20 instances whose entity no schema at hand defines: wall (15), door (5).
        """,
        text(run("", plain(Map.of("door", 5, "wall", 15), Map.of()))));
  }

  @Test
  void nounsGetTheirOwnPlurals() throws IOException {
    String text = text(run("", plain(Map.of(), new TreeMap<>(Map.of("mesh", 2, "property", 3)))));
    assertTrue(text.contains("2 meshes, 3 properties; 20 instances under the bundled"), text);
  }

  @Test
  void thousandsOfFilesGetOneVerdict() throws IOException {
    FileReport[] files = new FileReport[6000];
    for (int i = 0; i < files.length; i++) {
      files[i] =
          file(
              i + ".stp",
              i < 2 ? List.of(OPEN, WARNING) : List.of(),
              new UncheckedRule("geometry-edge", "edges on offset curves (" + (i + 1) + ")"),
              new UncheckedRule("a.WR2", "ignored on request"),
              new UncheckedRule("a.WR3", "ignored on request"),
              new UncheckedRule("b.WR" + i % 7, "it ran too long"));
    }
    assertEquals(
        List.of(
            "Failed with 2 errors and 2 warnings: 2 of 6000 files will not arrive as meant.",
            "Checked: 6000 solids, 30000 faces; 840000 instances under automotive_design from ap214.exp.",
            "Not checked: geometry-edge in 6000 files, for example: edges on offset curves (1).",
            "Not checked: a.WR2, a.WR3 in 6000 files: ignored on request; and 7 more rules, which the JSON and HTML reports list.",
            "Tolerated: 78000 harmless failures of 2 formal rules; check --show-tolerated and the HTML report say why."),
        text(run("", files)).lines().skip(4).toList());
  }

  @Test
  void aFileThatCannotBeReadFailsTheRest() throws IOException {
    ValidationRun run =
        new ValidationRun(
            List.of(file("a.stp", List.of())),
            List.of(new ValidationRun.Failure("gone.stp", "no such file")),
            Severity.ERROR,
            false,
            "1",
            any -> null,
            Map.of(),
            0);
    assertEquals("Failed: 1 file could not be checked.", headline(run));
    assertTrue(text(run).startsWith("gone.stp: error: no such file\n"), text(run));
  }

  @Test
  void toleratedRulesAreListedOnRequestAndSummedOverFiles() throws IOException {
    StringWriter out = new StringWriter();
    ReportFormat.TEXT.write(run("", file("a.stp", List.of()), file("b.stp", List.of())), true, out);
    assertEquals(
        """
        Passed: the 2 files should arrive as meant, as far as they were checked.
        Checked: 2 solids, 10 faces; 280 instances under automotive_design from ap214.exp.
        Tolerated: 26 harmless failures of 2 formal rules:
          point.WR1, 24 failures: nothing uses the point
          unit.WR2, 2 failures: the schema has a flaw
        """,
        out.toString());
  }

  @Test
  void aKnownErrorPassesWithoutAPromise(@TempDir Path folder) throws IOException {
    ValidationRun run = CheckRuns.broken();
    Path known = Files.writeString(folder.resolve("a.json"), Runs.write(ReportFormat.JSON, run));
    ValidationRun later = Baseline.read(known).apply(run);
    assertEquals(
        "Passed: nothing new was found in wedge.stp. 1 known finding set aside by the baseline.",
        headline(later));
    assertTrue(text(later).contains("Tolerated: 13 "), text(later));
  }
}
