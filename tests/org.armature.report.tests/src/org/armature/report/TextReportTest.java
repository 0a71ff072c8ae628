package org.armature.report;

import static org.armature.testing.Runs.error;
import static org.armature.testing.Runs.file;
import static org.armature.testing.Runs.finding;
import static org.armature.testing.Runs.run;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.armature.testing.Runs;
import org.armature.testing.Seeded;
import org.armature.validation.FileReport;
import org.armature.validation.Finding;
import org.armature.validation.Severity;
import org.junit.jupiter.api.Test;

class TextReportTest {
  @Test
  void readsLikeACompilerAndSaysWhatWasNotChecked() throws IOException {
    assertEquals(
        """
        cut.arm:3:1: error: quantity must be greater than zero, but is -1.2 kg [Make_from_relationship.WR2]
            3 | Make_from_relationship cut {
              | ^^^^^^^^^^^^^^^^^^^^^^^^^^
              quantity.value_component = any_number_value(-1.2)   (line 6)
              quantity.unit            = kg                       (two-views.arm, line 9)
        parts/a b.stp:1:8: warning: the schema is not at hand [unknown-schema]
            1 | import "two-views.arm"
              |        ^^^^
        parts/a b.stp: note: 9 of 40 instances not checked, as no schema at hand defines the entity: CIRCLE (7), PLANE (2)
        parts/a b.stp: note: a.WR1, b.WR1 not checked: it ran too long
        parts/a b.stp: note: schema config_control_design from ap203.exp
        gone.stp: error: no such file
        2 files, 54 instances: 1 new error, 1 new warning. 3 known findings set aside by the baseline. Not checked: 1 file, 9 instances, 2 rules.
        """,
        text(Runs.mixed()));
  }

  @Test
  void aValidFileGetsOneLine() throws IOException {
    assertEquals("1 file, 14 instances: no findings.\n", text(run("", file("a.arm", List.of()))));
  }

  @Test
  void manyFindingsOfOneRuleAreCountedAndHideNoOther() throws IOException {
    List<Finding> findings = new ArrayList<>();
    for (int line = 1; line <= 500; line++) {
      findings.add(finding(Severity.WARNING, "encoding", null, line, 1, "doubtful"));
    }
    findings.add(finding(Severity.ERROR, "encoding", null, 501, 1, "broken"));
    List<String> lines = text(run("", file("a", findings))).lines().toList();
    assertEquals(
        List.of(
            "a:10:1: warning: doubtful [encoding]",
            "a: note: 490 more warnings of this rule left out; the JSON and HTML reports list them all [encoding]",
            "a:501:1: error: broken [encoding]",
            "1 file, 14 instances: 1 error, 500 warnings."),
        lines.subList(9, lines.size()));
  }

  @Test
  void caretsStandUnderTheirTextAfterTabsAndWideLetters() throws IOException {
    String report =
        text(
            run(
                "\uFEFF\t中e\u0301 name: 1",
                file("a", List.of(finding(Severity.ERROR, "r", null, 1, 6, "m")))));
    assertEquals(
        List.of("    1 |     中e\u0301 name: 1", "      |         ^^^^"),
        report.lines().toList().subList(1, 3));
  }

  @Seeded(tries = 40, seed = 1)
  void everyFindingGetsItsOwnStretchOfAnyLine(long seed) throws IOException {
    Random random = new Random(seed);
    StringBuilder source = new StringBuilder();
    List<Finding> findings = new ArrayList<>();
    for (int line = 1; line <= 12; line++) {
      int start = source.length();
      for (int word = random.nextInt(4); word >= 0; word--) {
        source.append("-".repeat(random.nextInt(random.nextBoolean() ? 90 : 70_000)));
        String name = "w" + findings.size();
        findings.add(finding(Severity.ERROR, name, null, line, source.length() - start + 1, "m"));
        source.append(name).append(';');
      }
      source.append(List.of("\n", "\r", "\r\n").get(random.nextInt(3)));
    }
    List<String> lines = text(run(source.toString(), file("a", findings))).lines().toList();
    for (int i = 0; i < findings.size(); i++) {
      String shown = lines.get(3 * i + 1);
      String carets = lines.get(3 * i + 2);
      assertEquals("w" + i, shown.substring(carets.indexOf('^'), carets.length()));
      assertTrue(shown.length() < 180, shown);
    }
  }

  @Test
  void readsNoFurtherThanTheLastFindingEvenOnAnEndlessLine() throws IOException {
    Reader endless =
        new Reader() {
          @Override
          public int read(char[] buffer, int offset, int length) {
            Arrays.fill(buffer, offset, offset + length, '.');
            return length;
          }

          @Override
          public void close() {}
        };
    FileReport file = file("a", List.of(finding(Severity.ERROR, "r", null, 1, 20_000_000, "m")));
    String report =
        text(
            new ValidationRun(
                List.of(file), List.of(), Severity.ERROR, false, "1", any -> endless, Map.of(), 0));
    assertEquals("    1 | " + ".".repeat(166), report.lines().toList().get(1));
  }

  @Test
  void findingsStandAloneWhereThereIsNoTextToShow() throws IOException {
    FileReport file =
        file(
            "a",
            List.of(
                error(null, 0, "nowhere"),
                error(null, 1, "binary"),
                error(null, 9, "past the end")));
    String expected =
        """
        a: error: nowhere [syntax]
        a:1:1: error: binary [syntax]
        a:9:1: error: past the end [syntax]
        1 file, 14 instances: 3 errors.
        """;
    assertEquals(expected, text(run("PK\0\0", file)));
    ValidationRun.Sources unreadable =
        any -> {
          throw new IOException("gone");
        };
    assertEquals(
        expected,
        text(
            new ValidationRun(
                List.of(file), List.of(), Severity.ERROR, false, "1", unreadable, Map.of(), 0)));
  }

  @Test
  void colourAddsOnlyCodes() throws IOException {
    ValidationRun plain = Runs.mixed();
    String coloured =
        text(
            new ValidationRun(
                plain.files(),
                plain.failures(),
                plain.failOn(),
                true,
                "1",
                plain.sources(),
                plain.structures(),
                plain.knownFindings()));
    assertTrue(coloured.contains("\033[1;31merror:\033[0m"));
    assertEquals(text(plain), coloured.replaceAll("\033\\[[\\d;]*m", ""));
  }

  private static String text(ValidationRun run) throws IOException {
    return Runs.write(ReportFormat.TEXT, run);
  }
}
