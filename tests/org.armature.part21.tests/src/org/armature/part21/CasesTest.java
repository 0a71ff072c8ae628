package org.armature.part21;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.armature.testing.Project;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The cases state their results in comments. Those that a reader alone can settle are checked. */
class CasesTest {
  static List<Path> cases() {
    return Project.files(Project.resources("part21").resolve("cases"), ".stp");
  }

  @ParameterizedTest
  @MethodSource("cases")
  void givesItsStatedResult(Path file) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    String text = new String(bytes, StandardCharsets.ISO_8859_1);
    Reading reading = Reading.of(bytes, null);
    List<String> found =
        reading.findings().stream()
            .map(finding -> finding.severity() + " " + finding.rule() + " " + finding.instance())
            .toList();
    for (String expected : stated(text, "expect")) {
      assertTrue(
          expected.contains("aggregate-size")
              || found.stream().anyMatch(finding -> matches(expected, finding)),
          expected);
    }
    for (String finding : found) {
      assertTrue(
          stated(text, "(?:expect|allow)").stream().anyMatch(allowed -> matches(allowed, finding)),
          finding);
    }
    for (String count : stated(text, "instances")) {
      assertEquals(Integer.parseInt(count), reading.names().size());
    }
    for (String shown : stated(text, "shows")) {
      String value =
          Pattern.compile("\\{U\\+(\\w+)}")
              .matcher(shown)
              .replaceAll(
                  code ->
                      Matcher.quoteReplacement(
                          Character.toString(Integer.parseInt(code.group(1), 16))));
      assertTrue(
          Arrays.asList(reading.population().instances().get(3).values()).contains(value), value);
    }
  }

  private static List<String> stated(String text, String kind) {
    return Pattern.compile("/\\* " + kind + ": (.*) \\*/")
        .matcher(text)
        .results()
        .map(match -> match.group(1))
        .toList();
  }

  private static boolean matches(String pattern, String finding) {
    return finding.matches(pattern.replace("*", "\\S+"));
  }
}
