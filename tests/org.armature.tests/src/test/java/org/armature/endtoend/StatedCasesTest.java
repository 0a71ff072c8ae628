package org.armature.endtoend;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.armature.core.Armature;
import org.armature.testing.Cli;
import org.armature.testing.Project;
import org.armature.validation.FileReport;
import org.armature.validation.Finding;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Model-labelled cases whose comments state their own result. */
class StatedCasesTest {
  private static final Pattern STATEMENT =
      Pattern.compile(
          "(?m)(?://|/\\*) *(expect|allow|at most|says|instances|shows|entities): *(.*?) *(?:\\*/)?\\s*$");
  private static final Pattern CHARACTER = Pattern.compile("\\{U\\+([0-9A-F]+)}");

  static List<Path> cases() {
    List<Path> cases =
        new ArrayList<>(Project.files(Project.RESOURCES.resolve("cases"), ".arm", ".stp"));
    if (Project.hasShared()) {
      for (String folder : List.of("cases/modules", "cases/part21", "cases/exchange")) {
        cases.addAll(Project.files(Project.SHARED.resolve(folder), ".arm", ".stp", ".ifc"));
      }
    }
    return cases;
  }

  @ParameterizedTest
  @MethodSource("cases")
  void holds(Path file) throws IOException {
    String source = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    Armature armature =
        source.contains("schemas: yes")
            ? Armature.builder().schemaPath(Project.SHARED.resolve("corpus/schemas")).build()
            : Armature.create();
    FileReport report =
        source.contains("command: check") ? armature.check(file) : armature.validate(file);
    List<Finding> unexplained = new ArrayList<>(report.findings());
    unexplained.removeIf(finding -> finding.rule().equals("unknown-schema"));
    Matcher statement = STATEMENT.matcher(source);
    while (statement.find()) {
      String text =
          CHARACTER
              .matcher(statement.group(2))
              .replaceAll(
                  code ->
                      Matcher.quoteReplacement(
                          Character.toString(Integer.parseInt(code.group(1), 16))));
      String[] words = text.split(" ");
      switch (statement.group(1)) {
        case "expect" ->
            assertTrue(unexplained.removeIf(finding -> matches(words, finding)), "missing " + text);
        case "allow" -> unexplained.removeIf(finding -> matches(words, finding));
        case "at most" ->
            assertTrue(
                report.findings().size() <= Integer.parseInt(text), report.findings()::toString);
        case "says" ->
            assertTrue(
                report.findings().stream()
                    .anyMatch(finding -> Pattern.compile(text).matcher(finding.message()).find()),
                "no message says " + text);
        case "instances" -> assertEquals(Integer.parseInt(text), report.instances());
        case "shows" ->
            assertTrue(Cli.run("show", file).out().contains(text), "show lacks " + text);
        default -> {
          JsonObject shown =
              JsonParser.parseString(Cli.run("show", "--format", "json", file).out())
                  .getAsJsonObject();
          assertEquals(
              words[1], String.valueOf(shown.getAsJsonObject("entities").get(words[0])), words[0]);
        }
      }
    }
    assertEquals(List.of(), unexplained);
  }

  private static boolean matches(String[] pattern, Finding finding) {
    List<String> actual =
        List.of(finding.severity().toString(), finding.rule(), String.valueOf(finding.instance()));
    return IntStream.range(0, 3)
        .allMatch(
            i ->
                actual.get(i).matches("(?i)" + Pattern.quote(pattern[i]).replace("*", "\\E.*\\Q")));
  }
}
