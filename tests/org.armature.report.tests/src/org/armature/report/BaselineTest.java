package org.armature.report;

import static org.armature.testing.Runs.error;
import static org.armature.testing.Runs.file;
import static org.armature.testing.Runs.run;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.armature.testing.Runs;
import org.armature.validation.FileReport;
import org.armature.validation.Finding;
import org.armature.validation.InputException;
import org.armature.validation.Severity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BaselineTest {
  private static final List<Finding> ONE = List.of(error("a", 1, "m"));

  @TempDir Path folder;

  @Test
  void findingsThatMovedAreKnown() throws IOException {
    Baseline baseline =
        baseline(
            file(
                "a.arm",
                List.of(
                    error("x", 3, "x is defined at line 2 of /old/stock.arm"),
                    error(null, 4, "see b.arm:3:1, lines 3 and 4"),
                    error("y", 5, Runs.HOSTILE))));
    ValidationRun now =
        baseline.apply(
            run(
                "",
                file(
                    "a.arm",
                    List.of(
                        error("y", 1, Runs.HOSTILE),
                        error("x", 30, "x is defined at line 20 of new/stock.arm"),
                        error(null, 40, "see b.arm:30:2, lines 30 and 40")))));
    assertEquals(List.of(), now.files().get(0).findings());
    assertEquals(3, now.knownFindings());
    assertTrue(now.passed());
  }

  @Test
  void oneMoreOfTheSameIsNewAndSoIsAnotherInstanceOrValue() throws IOException {
    Baseline baseline =
        baseline(
            file(
                "a.arm",
                List.of(error(null, 1, "m"), error(null, 2, "m"), error("x", 3, "is -1"))));
    List<Finding> fresh =
        List.of(error(null, 7, "m"), error("y", 8, "is -1"), error("x", 9, "is -2"));
    List<Finding> all = new ArrayList<>(List.of(error(null, 5, "m"), error(null, 6, "m")));
    all.addAll(fresh);
    ValidationRun now = baseline.apply(run("", file("a.arm", all)));
    assertEquals(fresh, now.files().get(0).findings());
    assertFalse(now.passed());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "data/a.arm",
        "./data/../data/a.arm",
        "data\\a.arm",
        "/another/checkout/data/a.arm",
        "C:\\agent\\data\\a.arm"
      })
  void aPathMayBeSpeltDifferently(String earlier) throws IOException {
    ValidationRun now =
        baseline(file(earlier, ONE))
            .apply(
                run(
                    "",
                    file("other/a.arm", ONE),
                    file(Path.of("data/a.arm").toAbsolutePath().toString(), ONE),
                    file("data/b.arm", ONE)));
    assertEquals(
        List.of(ONE, List.of(), ONE), now.files().stream().map(FileReport::findings).toList());
  }

  @Test
  void anotherFileOfTheSameNameIsNotExcused() throws IOException {
    Path old = Files.createFile(folder.resolve("a.arm"));
    assertEquals(
        0,
        baseline(file(old.toString(), ONE))
            .apply(run("", file("copy/a.arm", ONE)))
            .knownFindings());
  }

  @Test
  void aFileThatWasNotCheckedIsNeverKnown() throws IOException {
    ValidationRun now =
        Baseline.read(
                Files.writeString(
                    folder.resolve("b.json"),
                    Runs.write(ReportFormat.JSON, Runs.mixed()),
                    StandardCharsets.UTF_16))
            .apply(Runs.mixed());
    assertEquals(0, now.count(Severity.ERROR));
    assertFalse(now.passed());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "a.arm:1:1: error",
        "[]",
        "{}",
        "{\"files\": 1}",
        "{\"files\": [{}]}",
        "{\"files\": [",
        "{\"files\": []} {}",
        "\0\1",
        "{\"files\": [{\"file\": \"a\", \"findings\": [{}]}]}"
      })
  void aBadFileGetsOneClearMessage(String content) throws IOException {
    Path file = Files.writeString(folder.resolve("bad.json"), "\n" + content);
    String message = assertThrows(InputException.class, () -> Baseline.read(file)).getMessage();
    assertTrue(
        message.matches(Pattern.quote(file.toString()) + ":2: not a baseline: .*--format json"),
        message);
  }

  @Test
  void aMissingFileIsNamed() {
    Path file = folder.resolve("none.json");
    assertEquals(
        file + ": not a baseline: there is no such file",
        assertThrows(InputException.class, () -> Baseline.read(file)).getMessage());
  }

  private Baseline baseline(FileReport... files) throws IOException {
    return Baseline.read(
        Files.writeString(
            folder.resolve("baseline.json"), Runs.write(ReportFormat.JSON, run("", files))));
  }
}
