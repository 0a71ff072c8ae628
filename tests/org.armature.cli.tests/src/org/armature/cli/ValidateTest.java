package org.armature.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.armature.testing.Cli;
import org.armature.testing.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ValidateTest {
  private static final Path RULES = Project.RULE_CASES;
  private static final Path WARNINGS_ONLY = RULES.resolve("definitional/repeated-pair.arm");
  private static final Path ERRORS = RULES.resolve("make-from/quantity.arm");

  @TempDir Path folder;

  @Test
  void theExitStatusFollowsTheWorstFinding() {
    Cli.run("validate", RULES.resolve("common.arm")).expect(0);
    Cli.run("validate", WARNINGS_ONLY).expect(0);
    Cli.run("validate", "--fail-on", "warning", WARNINGS_ONLY).expect(1);
    Cli.run("validate", ERRORS).expect(1);
  }

  @Test
  void aFailureShowsTheValuesBehindIt() {
    String out = Cli.run("validate", ERRORS).out();
    assertTrue(out.contains("quantity.value_component = any_number_value(-1.2)"), out);
  }

  @Test
  void anIgnoredRuleIsListedAsUnchecked() {
    JsonObject file =
        JsonParser.parseString(
                Cli.run("validate", "--format", "json", "--ignore", "make_from_*.wr2", ERRORS)
                    .expect(0)
                    .out())
            .getAsJsonObject()
            .getAsJsonArray("files")
            .get(0)
            .getAsJsonObject();
    assertEquals(0, file.getAsJsonArray("findings").size());
    assertEquals(
        "[{\"rule\":\"Make_from_relationship.WR2\",\"reason\":\"ignored on request\"}]",
        file.get("uncheckedRules").toString());
  }

  @Test
  void aBaselineSetsKnownFindingsAside() {
    Path report = folder.resolve("known.json");
    assertEquals(
        "", Cli.run("validate", "--format", "json", "--output", report, ERRORS).expect(1).out());
    Cli.run("validate", "--baseline", report, ERRORS).expect(0);
    Cli.run("validate", "--baseline", report, ERRORS, RULES.resolve("make-from/itself.arm"))
        .expect(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"arm", "stp", "xmi"})
  void anEmptyBinaryOrTruncatedFileIsOneError(String ending) throws IOException {
    Path file = folder.resolve("data." + ending);
    Cli.run("convert", RULES.resolve("common.arm"), file).expect(0);
    byte[] whole = Files.readAllBytes(file);
    byte[] noise = new byte[4096];
    new Random(1).nextBytes(noise);
    int cut = new String(whole, StandardCharsets.ISO_8859_1).indexOf("PLATE-1");
    for (byte[] content : List.of(new byte[0], noise, Arrays.copyOf(whole, cut))) {
      Cli run = Cli.run("validate", Files.write(file, content)).expect(1);
      assertEquals(
          1, run.out().lines().filter(line -> line.contains(": error: ")).count(), run.out());
      assertTrue(run.out().contains("[syntax]"), run.out());
      assertEquals("", run.err());
    }
  }

  @Test
  void whatCannotBeDoneIsOneLineAndStatusTwo() throws IOException {
    Path missing = folder.resolve("missing.stp");
    assertEquals(
        new Cli(2, "", "armature: " + missing + ": no such file\n"), Cli.run("validate", missing));
    assertTrue(Cli.run("validate", folder).expect(2).err().contains("no file in this folder"));
    assertTrue(
        Cli.run("validate", Files.writeString(folder.resolve("a.txt"), "x"))
            .expect(2)
            .err()
            .contains("cannot tell the format"));
    assertTrue(Cli.run("valdate", ERRORS).expect(2).err().contains("validate"));
    assertTrue(
        Cli.run("validate", "--encoding", "Shift-JS", ERRORS)
            .expect(2)
            .err()
            .contains("did you mean Shift_JIS?"));
    assertTrue(
        Cli.run("validate", "--schema-path", missing, ERRORS)
            .expect(2)
            .err()
            .contains("no such folder"));
    Cli.run().expect(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"HEADER", "SIGNATURE"})
  void aSectionsNameCannotNameAHeaderEntry(String name) throws IOException {
    String text =
        Files.readString(Project.RESOURCES.resolve("cases/mim-behaviours.stp"))
            .replace("FILE_NAME(", name + "(");
    assertTrue(
        Cli.run("validate", Files.writeString(folder.resolve("a.stp"), text))
            .expect(1)
            .out()
            .contains("cannot name a header entry [syntax]"));
  }

  @Test
  void theReportNeverReplacesItsInput() throws IOException {
    Path file = Files.copy(RULES.resolve("common.arm"), folder.resolve("a.arm"));
    Cli.run("validate", "--output", file, file).expect(2);
    assertEquals(-1, Files.mismatch(file, RULES.resolve("common.arm")));
  }

  @Test
  void aFolderGivesOneOrderAtAnyThreadCountAndOneBadFileStopsNothing() {
    Cli alone =
        Cli.run(
                "validate",
                "--threads",
                1,
                "--format",
                "json",
                RULES,
                folder.resolve("missing.arm"))
            .expect(2);
    assertEquals(
        alone,
        Cli.run(
            "validate", "--threads", 6, "--format", "json", RULES, folder.resolve("missing.arm")));
    assertTrue(alone.out().contains("unused-contexts.arm"));
  }

  @Test
  void aLongChainAndALadderOfDiamondsPass() throws IOException {
    StringBuilder text =
        new StringBuilder(
            "import \"" + RULES.resolve("common.arm").toString().replace("\\", "/") + "\"\n");
    for (int i = 0; i < 6000; i++) {
      text.append("Part_view_definition v")
          .append(i)
          .append(" { initial_context: design, defined_version: bar_a }\n");
      for (int above = Math.max(0, i - (i < 120 ? 2 : 1)); above < i; above++) {
        text.append(
            "Definitional_part_view_usage u%d_%d { relating_view: v%d, related_view: v%d }\n"
                .formatted(above, i, above, i));
      }
    }
    Path file = Files.writeString(folder.resolve("chain.arm"), text);
    Cli.run("validate", "--fail-on", "warning", file).expect(0);
    assertTrue(Cli.run("show", file).expect(0).out().length() < 5_000_000);
  }
}
