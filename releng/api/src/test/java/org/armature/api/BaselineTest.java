package org.armature.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;

class BaselineTest {
  private static final Path ROOT = Path.of(System.getProperty("armature.root"));

  @Test
  void javaApi() throws Exception {
    List<String> facts = JavaFacts.ofBundles(ROOT.resolve("bundles"));
    assertEquals(
        List.of(),
        facts.stream().filter(fact -> fact.contains(".internal")).toList(),
        "The public API shows internal types");
    compare("java.txt", facts);
  }

  @Test
  void ecoreModels() throws IOException {
    compare("ecore.txt", ModelFacts.ecore());
  }

  @Test
  void ruleIds() throws IOException {
    compare("rules.txt", ModelFacts.rules());
  }

  @Test
  void commandLine() throws Exception {
    compare("command-line.txt", ToolFacts.commandLine());
  }

  @Test
  void mavenPlugin() throws Exception {
    compare("maven.txt", ToolFacts.mavenPlugin());
  }

  private static void compare(String record, List<String> facts) throws IOException {
    assertFalse(facts.isEmpty());
    String accept = System.getProperty("armature.accept", "nothing").toUpperCase(Locale.ROOT);
    Surface.of(facts)
        .compareWith(
            ROOT.resolve("releng/api/baseline").resolve(record), Surface.Accept.valueOf(accept))
        .ifPresent(Assertions::fail);
  }
}
