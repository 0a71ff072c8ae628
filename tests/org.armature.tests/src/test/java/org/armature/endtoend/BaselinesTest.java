package org.armature.endtoend;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.armature.testing.Cli;
import org.armature.testing.Project;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Baselines of EXPRESS rules, as the first release wrote them and as this one does. */
class BaselinesTest {
  private static final Path STORED = Project.RESOURCES.resolve("stored/version-1/express");

  @TempDir Path folder;

  @BeforeEach
  void copyStoredFiles() throws IOException {
    for (Path file : Project.files(STORED, "")) {
      Files.copy(file, folder.resolve(file.getFileName()));
    }
  }

  @Test
  void thatOfTheFirstReleaseExcusesTheSameFindings() {
    assertEquals(5, findings("validate").size());
    assertEquals(List.of(), fresh("validate"));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anotherValueInstanceOrSchemaIsNew(boolean renewed) throws IOException {
    if (renewed) {
      renew("validate");
    }
    edit("cart.stp", text -> text.replace("-2.);", "-3.);\n#5=WHEEL('odd',1.);"));
    edit("cart.stp", text -> text.replace("'left',3.", "'left',3.5"));
    edit("unknown.stp", text -> text.replace("BICYCLES", "BOATS"));
    assertEquals(
        List.of("axle.WR1 #3", "size.WR1 #4", "wheel.WR1 #5", "unknown-schema null"),
        fresh("validate"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"validate", "check"})
  void aNewOneHoldsThroughRewordingAndRenumbering(String command) throws IOException {
    renew(command);
    edit("baseline.json", text -> text.replaceAll("(\"message\": ?\")", "$1once said: "));
    edit("cart.stp", text -> text.replace("#", "#70"));
    assertNotEquals(List.of(), findings(command));
    assertEquals(List.of(), fresh(command));
  }

  @Test
  void aNumberThatHasGoneToAnotherInstanceExcusesNothing() throws IOException {
    renew("validate");
    edit("cart.stp", text -> text.replace("#4=", "#4=WHEEL('odd',1.);\n#9="));
    assertEquals(List.of("wheel.WR1 #4"), fresh("validate"));
  }

  @Test
  void oneMoreInAGroupOfCheckIsNew() throws IOException {
    renew("check");
    edit("cart.stp", text -> text.replace("-2.);", "-2.);\n#5=WHEEL('odd',1.);"));
    assertEquals(List.of("wheel.WR1 #4"), fresh("check"));
  }

  @Test
  void sarifTellsTwinsApartAndKeepsThemThroughRenumbering() throws IOException {
    edit("cart.stp", text -> text.replace("-2.);", "-2.);\n#5=WHEEL('spare',-2.);"));
    List<String> before = sarifFingerprints();
    assertEquals(7, Set.copyOf(before).size());
    edit("cart.stp", text -> text.replace("#", "#70"));
    assertEquals(before, sarifFingerprints());
  }

  private List<String> sarifFingerprints() {
    return Pattern.compile("\"armature/v1\": ?\"[^\"]+")
        .matcher(run("validate", "--format=sarif"))
        .results()
        .map(match -> match.group())
        .toList();
  }

  private void edit(String name, UnaryOperator<String> change) throws IOException {
    Path file = folder.resolve(name);
    String text = Files.readString(file);
    assertNotEquals(text, change.apply(text));
    Files.writeString(file, change.apply(text));
  }

  private void renew(String command) throws IOException {
    Files.writeString(folder.resolve("baseline.json"), run(command, "--format=json"));
  }

  private List<String> fresh(String command) {
    return findings(command, "--baseline=" + folder.resolve("baseline.json"));
  }

  private List<String> findings(String command, String... options) {
    List<String> all = new ArrayList<>(List.of(options));
    all.add("--format=json");
    List<String> found = new ArrayList<>();
    JsonObject report = JsonParser.parseString(run(command, all.toArray())).getAsJsonObject();
    for (JsonElement file : report.getAsJsonArray("files")) {
      for (JsonElement finding : file.getAsJsonObject().getAsJsonArray("findings")) {
        JsonObject members = finding.getAsJsonObject();
        found.add((members.get("rule") + " " + members.get("instance")).replace("\"", ""));
      }
    }
    return found;
  }

  private String run(String command, Object... options) {
    List<Object> call = new ArrayList<>(List.of(command, folder, "--schema-path", folder));
    call.addAll(List.of(options));
    return Cli.run(call.toArray()).out();
  }
}
