package org.armature.endtoend;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.armature.testing.Cli;
import org.armature.testing.Figures;
import org.armature.testing.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.io.TempDir;

/** The first lines of failed EXPRESS rules. */
class RuleMessagesTest {
  private static final Path CORPUS = Project.SHARED.resolve("corpus");
  private static final String GENERIC = "--generic-messages";
  private static final String RULE = "IfcSingleProjectInstance.WR1";
  private static final String SENTENCE = "a file may hold only one IfcProject";
  private static final Pattern INSTANCE = Pattern.compile("#\\d+");

  /** To name a function is no more an explanation than to quote it. */
  private static final Pattern UNEXPLAINED =
      Pattern.compile("SIZEOF|TYPEOF|QUERY|USEDIN|is false|(?<!but) is true|the schema's test");

  @TempDir Path folder;

  private record Failure(Path file, String rule, String message) {}

  @Test
  void ourSentenceIsShownOnlyForTheRuleThatItWasWrittenFor() throws IOException {
    Path file = projects("SIZEOF(IfcProject) <= 1");
    Path schema = folder.resolve("projects.exp");
    String worded = "the file must have at most one IfcProject, but has 2 (#1, #2)";
    for (String command : List.of("validate", "check")) {
      assertTrue(Cli.run(command, file, "--schema", schema).out().contains(worded), command);
    }
    assertEquals(SENTENCE, failures(file, "--schema", schema).get(0).message);
    assertEquals(worded, failures(file, "--schema", schema, GENERIC).get(0).message);
    assertTrue(Cli.run("explain", RULE, "--schema", schema).out().contains(SENTENCE));

    projects("SIZEOF(IfcProject) >= 3");
    assertEquals(
        "the file must have at least 3 IfcProject instances, but has 2 (#1, #2)",
        failures(file, "--schema", schema).get(0).message);
    assertFalse(Cli.run("explain", RULE, "--schema", schema).out().contains(SENTENCE));
  }

  @Test
  @EnabledIf(Project.HAS_SHARED)
  void eachRuleThatFailsOnTheCorpusHasOurSentenceAndMostNeedNone() throws IOException {
    List<Failure> ours = onCorpus();
    List<Failure> generic = onCorpus(GENERIC);
    Set<String> rules = new TreeSet<>();
    Set<String> withoutSentence = new TreeSet<>();
    for (int i = 0; i < ours.size(); i++) {
      rules.add(ours.get(i).rule);
      if (ours.get(i).equals(generic.get(i))) {
        withoutSentence.add(ours.get(i).rule);
      }
    }
    Figures.record(
        "messages",
        "%d rules fail; %d are quoted as EXPRESS, and %d without our sentences"
            .formatted(rules.size(), unexplained(ours).size(), unexplained(generic).size()));
    assertTrue(rules.size() > 80, rules.toString());
    assertEquals(Set.of(), withoutSentence);
    assertTrue(10 * unexplained(ours).size() <= rules.size(), unexplained(ours).toString());
    assertTrue(3 * unexplained(generic).size() <= rules.size(), unexplained(generic).toString());
    assertNamesAreInTheirFiles(generic);
  }

  private static Set<String> unexplained(List<Failure> failures) {
    Set<String> rules = new TreeSet<>();
    failures.stream()
        .filter(failure -> UNEXPLAINED.matcher(failure.message).find())
        .forEach(failure -> rules.add(failure.rule));
    return rules;
  }

  private static void assertNamesAreInTheirFiles(List<Failure> failures) throws IOException {
    Map<Path, Set<String>> names = new HashMap<>();
    for (Failure failure : failures) {
      if (!names.containsKey(failure.file)) {
        names.put(failure.file, names(Files.readString(failure.file, StandardCharsets.ISO_8859_1)));
      }
      assertTrue(names.get(failure.file).containsAll(names(failure.message)), failure.toString());
    }
  }

  private static Set<String> names(String text) {
    return INSTANCE.matcher(text).results().map(name -> name.group()).collect(Collectors.toSet());
  }

  private static List<Failure> onCorpus(Object... options) {
    List<Object> call = new ArrayList<>(List.of(options));
    Stream.of("files", "assemblies", "verdicts").forEach(name -> call.add(CORPUS.resolve(name)));
    call.addAll(List.of("--schema-path", CORPUS.resolve("schemas")));
    return failures(call.toArray());
  }

  /** The failures of WHERE rules and global rules, which have their deciding part as evidence. */
  private static List<Failure> failures(Object... arguments) {
    List<Object> call = new ArrayList<>(List.of("validate", "--format=json"));
    call.addAll(List.of(arguments));
    List<Failure> failures = new ArrayList<>();
    JsonObject report = JsonParser.parseString(Cli.run(call.toArray()).out()).getAsJsonObject();
    for (JsonElement file : report.getAsJsonArray("files")) {
      Path path = Path.of(file.getAsJsonObject().get("file").getAsString());
      for (JsonElement element : file.getAsJsonObject().getAsJsonArray("findings")) {
        JsonObject finding = element.getAsJsonObject();
        if (String.valueOf(finding.get("evidence")).contains("{\"expression\":\"(")) {
          failures.add(
              new Failure(
                  path, finding.get("rule").getAsString(), finding.get("message").getAsString()));
        }
      }
    }
    return failures;
  }

  private Path projects(String condition) throws IOException {
    Files.writeString(
        folder.resolve("projects.exp"),
        """
        SCHEMA projects;
        ENTITY IfcProject; END_ENTITY;
        RULE IfcSingleProjectInstance FOR (IfcProject); WHERE WR1 : %s; END_RULE;
        END_SCHEMA;
        """
            .formatted(condition));
    return Files.writeString(
        folder.resolve("two.stp"),
        """
        ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');
        FILE_SCHEMA(('PROJECTS'));ENDSEC;DATA;
        #1=IFCPROJECT();
        #2=IFCPROJECT();
        ENDSEC;END-ISO-10303-21;
        """);
  }
}
