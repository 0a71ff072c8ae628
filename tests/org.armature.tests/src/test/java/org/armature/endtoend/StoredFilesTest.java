package org.armature.endtoend;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.armature.testing.Cli;
import org.armature.testing.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** What users stored with format version 1 still opens whole. These files are never rewritten. */
class StoredFilesTest {
  private static final Path FOLDER = Project.RESOURCES.resolve("stored/version-1");
  private static final Path RULES = FOLDER.resolve("company.ocl");
  private static final Path BASELINE = FOLDER.resolve("baseline.json");
  private static final List<String> FILES =
      List.of(
          "arm.arm",
          "arm.stp",
          "arm.xmi",
          "mim.arm",
          "mim.stp",
          "mim.xmi",
          "broken.arm",
          "broken.stp",
          "broken.xmi");

  @ParameterizedTest
  @FieldSource("FILES")
  void hasTheInstancesAndFindingsThatItHad(String name) throws IOException {
    JsonObject then = entry(Files.readString(BASELINE), name);
    JsonObject now =
        entry(
            Cli.run("validate", "--format=json", "--rules", RULES, FOLDER.resolve(name)).out(),
            name);
    for (String member : List.of("schema", "instances", "uncheckedInstances", "uncheckedRules")) {
      assertEquals(then.get(member), now.get(member), member);
    }
    assertEquals(places(then), places(now));
  }

  @ParameterizedTest
  @FieldSource("FILES")
  void losesNothingWhenItIsWrittenAgain(String name, @TempDir Path folder) throws IOException {
    Files.copy(FOLDER.resolve("stock.arm"), folder.resolve("stock.arm"));
    Path stored = Files.copy(FOLDER.resolve(name), folder.resolve(name));
    Path again = folder.resolve("again-" + name);
    Cli.run("convert", stored, again, name.startsWith("mim") ? "--to=mim" : "--to=arm");
    assertEquals(Files.readString(stored), Files.readString(again));
  }

  @Test
  void theBaselineExcusesEveryFinding() {
    List<Object> call = new ArrayList<>(List.of("validate", "--fail-on=warning", "--rules", RULES));
    FILES.forEach(name -> call.add(FOLDER.resolve(name)));
    Cli.run(call.toArray()).expect(1);
    call.addAll(List.of("--baseline", BASELINE));
    Cli.run(call.toArray()).expect(0);
  }

  private static JsonObject entry(String report, String name) {
    return JsonParser.parseString(report)
        .getAsJsonObject()
        .getAsJsonArray("files")
        .asList()
        .stream()
        .map(JsonElement::getAsJsonObject)
        .filter(file -> file.get("file").getAsString().endsWith(name))
        .findFirst()
        .orElseThrow();
  }

  private static List<String> places(JsonObject file) {
    return file.getAsJsonArray("findings").asList().stream()
        .map(JsonElement::getAsJsonObject)
        .map(f -> f.get("line") + " " + f.get("severity") + f.get("rule") + f.get("instance"))
        .toList();
  }
}
