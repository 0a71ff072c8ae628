package org.armature.cli;

import static org.armature.testing.Runs.json;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.armature.testing.Cli;
import org.armature.testing.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A SARIF log has what GitHub requires, and stays within its limits. */
class CodeScanningTest {
  @TempDir Path folder;

  private static JsonObject sarif(Cli run) {
    return objects(json(run.out()), "runs").get(0);
  }

  private static List<JsonObject> objects(JsonObject holder, String array) {
    return holder.getAsJsonArray(array).asList().stream()
        .map(JsonElement::getAsJsonObject)
        .toList();
  }

  private static JsonObject firstRule(JsonObject run) {
    return objects(run.getAsJsonObject("tool").getAsJsonObject("driver"), "rules").get(0);
  }

  private static String text(JsonObject holder, String member) {
    return holder.getAsJsonObject(member).get("text").getAsString();
  }

  private Path parts(String name, int count, String attributes) throws IOException {
    return Files.write(
        folder.resolve(name),
        IntStream.range(0, count)
            .mapToObj(i -> "Part p" + i + " { " + attributes.formatted(i) + " }")
            .toList());
  }

  @Test
  void keepsTheMostSevereOfEachRuleAndCountsTheRest() throws IOException {
    Path rules =
        Files.writeString(
            folder.resolve("a.ocl"), "context Part\n-- @severity warning\ninv named: name <> null");
    parts("a.arm", 300, "id: \"%d\"");
    parts("b.arm", 5100, "name: \"same\"");
    parts("c.arm", 2, "id: \"%d\", name: 7");
    JsonObject run =
        sarif(Cli.run("validate", folder, "--rules", rules, "--format", "sarif").expect(1));
    List<JsonObject> results = objects(run, "results");
    assertEquals(
        Map.of("missing-attribute", 4998L, "attribute-type", 2L),
        results.stream()
            .collect(
                Collectors.groupingBy(
                    each -> each.get("ruleId").getAsString(), Collectors.counting())));
    assertEquals(
        5000,
        results.stream()
            .map(each -> each.getAsJsonObject("partialFingerprints").get("primaryLocationLineHash"))
            .distinct()
            .count());
    JsonObject invocation = objects(run, "invocations").get(0);
    assertEquals(402, invocation.getAsJsonObject("properties").get("omittedFindings").getAsInt());
    String note = text(objects(invocation, "toolExecutionNotifications").get(0), "message");
    assertTrue(note.startsWith("102 more errors and 300 more warnings left out"), note);
  }

  @Test
  void longNamesDoNotMakeTheLogTooLargeToUpload() throws IOException {
    Path rules = Files.writeString(folder.resolve("a.ocl"), "context Part inv a: false");
    Random random = new Random(1);
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < 3000; i++) {
      byte[] noise = new byte[4000];
      random.nextBytes(noise);
      lines.add("Part p" + i + " { id: \"" + Base64.getEncoder().encodeToString(noise) + "\" }");
    }
    Path data = Files.write(folder.resolve("a.arm"), lines);
    Cli run = Cli.run("check", data, "--rules", rules, "--format", "sarif").expect(1);
    assertTrue(run.out().getBytes(StandardCharsets.UTF_8).length < 10_000_000);
    assertTrue(
        run.out().contains(3000 - objects(sarif(run), "results").size() + " more errors left out"));
  }

  @Test
  void theHelpForARuleOfCheckSaysWhatToDo() {
    Path frame = Project.RESOURCES.resolve("external-part.stp");
    JsonObject rule = firstRule(sarif(Cli.run("check", frame, "--format", "sarif")));
    String explained =
        Cli.run("explain", rule.get("id").getAsString()).out().replaceAll("\\s+", " ");
    assertTrue(text(rule, "help").contains(" What to do: "));
    assertTrue(explained.contains(text(rule, "help")), explained);
    assertTrue(text(rule, "help").startsWith(text(rule, "fullDescription")));
    assertTrue(text(rule, "fullDescription").startsWith(text(rule, "shortDescription")));
  }

  @Test
  void aLongDescriptionIsCutButNotTheHelp() throws IOException {
    String body = "Set{id}->isEmpty() or ".repeat(60) + "false";
    Path rules = Files.writeString(folder.resolve("a.ocl"), "context Part inv long: " + body);
    Path data = parts("a.arm", 1, "id: \"%d\"");
    JsonObject rule =
        firstRule(sarif(Cli.run("validate", data, "--rules", rules, "--format", "sarif")));
    for (String member : List.of("shortDescription", "fullDescription")) {
      assertTrue(text(rule, member).length() <= 1024 && text(rule, member).endsWith("..."));
    }
    assertTrue(text(rule, "help").endsWith("or false"));
  }
}
