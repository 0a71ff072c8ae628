package org.armature.check.internal.judgement;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.armature.check.CheckRule;
import org.armature.check.internal.ExchangeChecks;
import org.armature.testing.Cli;
import org.armature.testing.Project;
import org.armature.testing.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class JudgementTest {
  private static final Path FOLDER = Project.resources("check").resolve("judgement");
  private static final Path SCHEMA = FOLDER.resolve("wedge.exp");
  private static final Path CORPUS = Project.SHARED.resolve("corpus");

  @TempDir Path temporary;

  /** One paragraph of the file of cases, whose head explains it. */
  record Case(String name, List<String> edits, List<String> expected) {
    static Case of(String paragraph) {
      List<String> lines = paragraph.lines().toList();
      return new Case(
          lines.get(0),
          lines.stream().filter(line -> line.startsWith("#")).toList(),
          lines.stream().skip(1).filter(line -> !line.startsWith("#")).toList());
    }

    @Override
    public String toString() {
      return name;
    }
  }

  static Stream<Case> cases() throws IOException {
    String text = Files.readString(FOLDER.resolve("cases.txt"));
    return Stream.of(text.split("\\R\\R")).skip(1).map(Case::of);
  }

  @ParameterizedTest
  @MethodSource("cases")
  void eachCauseGetsItsVerdict(Case one) throws IOException {
    assertLinesMatch(one.expected(), outcome(check(edited(one.edits()), "--schema", SCHEMA)));
  }

  @ParameterizedTest
  @MethodSource("cases")
  @EnabledIf(Project.HAS_SHARED)
  void thePublishedSchemaLeadsToTheSameFindings(Case one) throws IOException {
    JsonObject report = check(edited(one.edits()), "--schema-path", CORPUS.resolve("schemas"));
    assertLinesMatch(withoutTolerated(one.expected()), withoutTolerated(outcome(report)));
  }

  @Test
  void aSolidWithAVoidIsTolerated() {
    assertEquals(
        List.of("tolerated advanced_brep_shape_representation.WR2 1"),
        outcome(check(FOLDER.resolve("cavity.stp"), "--schema", SCHEMA)));
  }

  @ParameterizedTest
  @CsvSource({
    "AP214E3_2010, WR3",
    "ap203, WR3",
    "242_n8324_mim_lf, WR3",
    "ap242ed4_mim_lf_TY, WR2"
  })
  @EnabledIf(Project.HAS_SHARED)
  void theVoidIsToleratedUnderEachEditionsLabel(String schema, String label) {
    Path file = CORPUS.resolve("schemas/" + schema + ".exp");
    List<String> outcome = outcome(check(FOLDER.resolve("cavity.stp"), "--schema", file));
    assertEquals(
        List.of("tolerated advanced_brep_shape_representation." + label + " 1"),
        outcome.stream().filter(line -> line.contains("advanced_brep")).toList());
  }

  @Test
  void referencesToOneMissingInstanceAreOneFindingThatCountsThem() throws IOException {
    JsonObject report = check(edited(List.of("#201=")), "--schema", SCHEMA);
    assertEquals(
        "vertex_geometry refers to #201, which is not in the file (in W-1 \"Wedge\"; likewise 6"
            + " more instances: #211, #215, #219, ...)",
        members(report, "findings").get(0).get("message").getAsString());
  }

  @Test
  void anIgnoredRuleIsNeitherCountedNorReported() throws IOException {
    Path file = edited(List.of("#10=PRODUCT('W-1',$,$,(#3));", "#900=COLOUR_RGB('',2.,0.,0.);"));
    assertEquals(
        List.of("warning colour_rgb.WR1 #900", "tolerated missing-attribute 1"),
        outcome(check(file, "--schema", SCHEMA)));
    assertEquals(
        List.of(), outcome(check(file, "--schema", SCHEMA, "--ignore", "missing-*,colour_rgb.*")));
  }

  @Test
  void aMissingSchemaIsAnUncheckedRuleAndNoFinding() {
    JsonObject report = check(FOLDER.resolve("wedge.stp"));
    assertEquals(List.of(), outcome(report));
    JsonObject unchecked = members(report, "uncheckedRules").get(0);
    assertEquals(
        "the rules of AP242_MANAGED_MODEL_BASED_3D_ENGINEERING_MIM_LF",
        unchecked.get("rule").getAsString());
    assertTrue(unchecked.get("reason").getAsString().contains("armature schema fetch ap242"));
  }

  @Test
  void anIfcFileWithNoSchemaSaysThatItsValuesAreUnchecked() throws IOException {
    String text = Files.readString(FOLDER.resolve("wedge.stp")).replaceFirst("AP242[^']*", "IFC4");
    JsonObject report = check(Files.writeString(temporary.resolve("a.ifc"), text));
    assertTrue(report.get("uncheckedRules").toString().contains("values are not checked either"));
  }

  @Test
  void ifcIsJudgedByWhatAValueIsFor() throws IOException {
    Path schema =
        Files.writeString(
            temporary.resolve("ifc.exp"),
            """
            SCHEMA IFC4;
            ENTITY IfcObjectPlacement; Height : REAL; END_ENTITY;
            ENTITY IfcProduct; Name : STRING; Storeys : INTEGER; END_ENTITY;
            END_SCHEMA;
            """);
    String data = "#1=IFCOBJECTPLACEMENT($);\n#2=IFCPRODUCT($,$);\n#3=IFCTURRET();\nENDSEC;";
    String text =
        Files.readString(FOLDER.resolve("wedge.stp"))
            .replaceFirst("(?s)#1=.*ENDSEC;", Matcher.quoteReplacement(data));
    assertEquals(
        List.of(
            "error missing-attribute #1",
            "warning missing-attribute #2",
            "error unknown-entity #3",
            "tolerated missing-attribute 1"),
        outcome(
            check(
                Files.writeString(temporary.resolve("a.ifc"), text),
                "--schema",
                schema,
                "--ignore",
                "ifc-*")));
  }

  @Test
  void atArmLevelFindingsKeepTheirSeverity() throws IOException {
    Path file = Files.writeString(temporary.resolve("a.arm"), "Part bolt { name: \"Bolt\" }\n");
    assertEquals(List.of("error missing-attribute bolt"), outcome(check(file)));
  }

  @Test
  void theUsersOwnRulesKeepTheirSeverity() throws IOException {
    Path rules =
        Files.writeString(temporary.resolve("own.ocl"), "context Part\ninv short_id: id = 'W-1'\n");
    assertEquals(
        List.of("error Part.short_id #30"),
        outcome(check(FOLDER.resolve("wedge.stp"), "--schema", SCHEMA, "--rules", rules)));
  }

  /** The first loses all its beams, and the second its classification. */
  @Test
  @EnabledIf(Project.HAS_SHARED)
  void onlyTwoRealFilesHaveAFormalError() {
    Cli run =
        Cli.run(
            "check",
            "--format=json",
            "--schema-path",
            CORPUS.resolve("schemas"),
            CORPUS.resolve("files"));
    List<String> ours = ExchangeChecks.rules().stream().map(CheckRule::id).toList();
    Set<String> errors = new HashSet<>();
    for (JsonObject file : members(Runs.json(run.out()), "files")) {
      for (JsonObject finding : members(file, "findings")) {
        String rule = words(finding, "rule");
        if (words(finding, "severity").equals("error") && !ours.contains(rule)) {
          errors.add(Path.of(file.get("file").getAsString()).getFileName() + " " + rule);
        }
      }
    }
    assertEquals(
        Set.of("beam-standard-case.ifc unknown-entity", "NL_SfB_tabel_1_2019.ifc attribute-count"),
        errors);
  }

  private Path edited(List<String> edits) throws IOException {
    List<String> lines = new ArrayList<>(Files.readAllLines(FOLDER.resolve("wedge.stp")));
    for (String edit : edits) {
      String name = edit.substring(0, edit.indexOf('=') + 1);
      String old = lines.stream().filter(line -> line.startsWith(name)).findFirst().orElse(null);
      if (old == null) {
        lines.add(lines.lastIndexOf("ENDSEC;"), edit);
      } else {
        lines.set(lines.indexOf(old), edit.equals(name) ? "" : edit);
      }
    }
    return Files.write(temporary.resolve("edited.stp"), lines);
  }

  private static JsonObject check(Object... arguments) {
    Cli run =
        Cli.run(Stream.concat(Stream.of("check", "--format=json"), Stream.of(arguments)).toArray());
    assertEquals("", run.err());
    JsonObject report = members(Runs.json(run.out()), "files").get(0);
    run.expect(outcome(report).stream().anyMatch(line -> line.startsWith("error")) ? 1 : 0);
    return report;
  }

  private static List<String> outcome(JsonObject report) {
    List<String> lines = new ArrayList<>();
    for (JsonObject finding : members(report, "findings")) {
      lines.add(words(finding, "severity", "rule", "instance"));
    }
    for (JsonObject rule : members(report, "tolerated")) {
      lines.add("tolerated " + words(rule, "rule", "count"));
    }
    return lines;
  }

  private static String words(JsonObject object, String... names) {
    return String.join(
        " ", Stream.of(names).map(name -> object.get(name).toString().replace("\"", "")).toList());
  }

  private static List<JsonObject> members(JsonObject object, String name) {
    return object.getAsJsonArray(name).asList().stream().map(JsonElement::getAsJsonObject).toList();
  }

  private static List<String> withoutTolerated(List<String> lines) {
    return lines.stream().filter(line -> !line.startsWith("tolerated")).toList();
  }
}
