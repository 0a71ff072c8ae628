package org.armature.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.armature.testing.Cli;
import org.armature.testing.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class UserOclTest {
  private static final Path ARM = Project.RESOURCES.resolve("cases/make-from-quantity.arm");
  private static final Path STEP = Project.RESOURCES.resolve("cases/mim-make-from.stp");
  private static final Path ARM_OCL =
      Project.ROOT.resolve("bundles/org.armature.model/model/arm.ocl");
  private static final Path MIM_OCL = ARM_OCL.resolveSibling("mim.ocl");
  private static final Pattern FINDING =
      Pattern.compile(":(\\d+:\\d+): (error|warning): (.*) \\[(.*)]");

  @TempDir Path folder;

  @Test
  void aRuleHasItsOwnMessageAndSeverityInEveryFormat() throws IOException {
    Path rules =
        rules(
            """
        context Part
        def: prefix : String = id.substring(1, 2)
        -- Every part number matches our pattern.
        -- @message {id} starts with {prefix}
        -- @severity warning
        inv numbered: id.matches('BA.*')
        """);
    assertTrue(
        Cli.run("validate", "--rules", rules, ARM)
            .out()
            .contains(":14:1: warning: \"BRACKET-1\" starts with \"BR\" [Part.numbered]"));
    assertTrue(
        Cli.run("validate", "--rules", rules, STEP)
            .out()
            .contains(":18:1: warning: \"FRAME-1\" starts with \"FR\" [Part.numbered]"));
  }

  @Test
  void anUnsetValuePasses() throws IOException {
    Cli.run(
            "validate",
            "--ignore",
            "*.WR2",
            "--rules",
            rules("context Make_from_relationship inv low: priority < 0"),
            ARM)
        .expect(0);
    assertTrue(
        Cli.run(
                "validate",
                "--rules",
                rules("context Make_from_relationship inv ranked('rank it'): priority <> null"),
                ARM)
            .out()
            .contains("error: rank it [Make_from_relationship.ranked]"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "context Part;inv a: true;  and;  nme = 'x'|4|did you mean name?",
        "context Part;inv a: true and;  ) id|3|)",
        "-- ours;context Prat;inv a: true|2|did you mean Part?",
        "context Part;;inv a: id|3|oolean",
        "context Part;inv a: id.matches('[')|2|no regular expression",
        "context Part;inv a: id = 'x|2|never closed",
        "inv a: true|1|needs a context",
        "context Part;-- @severity fatal;inv a: true|3|error or warning",
        "context Part;def: a : Boolean = id.matches('[')|2|no regular expression",
        "context Part;/* open;inv a: true|2|never closed",
        "context Part;def: id : String = 'x'|2|already",
        "context Part;-- @bulk on-cycle id;inv a: true|3|two attributes",
        "context Duration;inv a: number.oclIsKindOf(TypedCountMeasure)|2|only an attribute"
      })
  void aMistakeIsReportedOnceWithItsLine(String lines, int line, String cause) throws IOException {
    Path rules = rules(lines.replace(';', '\n'));
    String err = Cli.run("validate", "--rules", rules, ARM, STEP).expect(2).err();
    assertTrue(
        err.startsWith("armature: " + rules + ":" + line + ": ") && err.contains(cause), err);
    assertEquals(1, err.lines().count());
  }

  @Test
  void aRuleThatCannotFinishIsUnchecked() throws IOException {
    String out =
        Cli.run(
                "validate",
                "--format",
                "json",
                "--rules",
                rules(
                    "context Part def: loop(n : Integer) : Boolean = loop(n + 1) inv endless: loop(0)"),
                ARM)
            .out();
    assertTrue(out.contains("Part.endless") && out.contains("recurses too deeply"), out);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "Make_from_relationship.allInstances()->collect(related_view.defined_version.of_product.id)|BAR-1;BAR-1;FRAME-1",
        "make_from_relationship.allInstances().PRIORITY->sum()|4",
        "Make_from_relationship.allInstances()->select(quantity.value_component.oclAsType(Real) < 0)|Make_from_relationship #53",
        "Initial_view_definition_context.allInstances().views->size()|3",
        "Part_view_definition.allInstances().initial_context.life_cycle_stage->asSet()|design",
        "make_from_usage_option.allInstances()->sortedBy(id).related_product_definition.formation.instanceName|#31;#31;#11"
      })
  void aQuerySeesAStepFileAtBothLevels(String expression, String lines) {
    assertEquals(
        lines.replace(';', '\n') + "\n", Cli.run("query", STEP, expression).expect(0).out());
  }

  @Test
  void aQueryGivesJson() {
    String out =
        Cli.run(
                "query",
                "--format",
                "json",
                ARM,
                "Part.allInstances()->sortedBy(id)->collect(p | Tuple{id = p.id, part = p})->first()")
            .expect(0)
            .out();
    assertEquals(
        "{\"id\":\"BAR-1\",\"part\":{\"instance\":\"bar_part\",\"entity\":\"Part\",\"line\":17}}",
        out.replaceAll("\\s", ""));
  }

  @Test
  void aWrongQueryIsStatusTwo() {
    assertTrue(
        Cli.run("query", ARM, "Prt.allInstances()").expect(2).err().contains("did you mean Part?"));
    assertTrue(
        Cli.run("query", ARM, "Make_from_relationship.allInstances().quantity.unit.name")
            .expect(2)
            .err()
            .contains("invalid"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "MakeFromRelationship.allInstances().relatedView.definedVersion.ofProduct.id|BAR-1;BAR-1;FRAME-1",
        "MAKE_FROM_RELATIONSHIP.allInstances()->collect(RELATED_VIEW.definedversion.of_product._id)|BAR-1;BAR-1;FRAME-1",
        "MakeFromUsageOption.allInstances()->sortedBy(id).relatedProductDefinition.formation.instanceName|#31;#31;#11",
        "products::Product.allInstances()->any(id = 'BAR-1')|Part #30",
        "productdefinitions::Product.allInstances()->any(id = 'BAR-1')|product #30",
        "ProductDefinitionOrReference.allInstances() = product_definition.allInstances()|true",
        "product.allInstances()->exists(oclIsKindOf(Product))|false",
        "MakeFromRelationship.allInstances()->exists(hasAuxiliaryShapeRepresentations())|false",
        "MakeFromRelationship.allInstances()->select(quantity.number < 0)|Make_from_relationship #53",
        "ValueWithUnit.allInstances()->forAll(unit.oclIsKindOf(Unit) and unit.name <> '')|true",
        "Unit.allInstances()->collect(si_unit)->asSet()|true",
        "let part : Integer = 1 in part + 1|2"
      })
  void aQueryTakesEcoreNamesAndBundledDefinitions(String expression, String lines) {
    aQuerySeesAStepFileAtBothLevels(expression, lines);
  }

  @Test
  void aTypedClassTellsTheTypeOfASelectsValue() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("values.arm"),
            """
            Length_unit m { name: "m", si_unit: true }
            Value_with_unit count { unit: m, value_component: count_measure(2) }
            Value_with_unit length { unit: m, value_component: positive_length_measure(3.5) }
            """);
    String lengths =
        "ValueWithUnit.allInstances()->select(valueComponent.oclIsKindOf(TypedLengthMeasure))"
            + "->collect(valueComponent.oclAsType(TypedLengthMeasure).value)";
    assertEquals("3.5\n", Cli.run("query", file, lengths).expect(0).out());
    assertEquals(
        List.of("3:1 error length_measure.short: 3.5 is long"),
        findings(
            "--rules",
            rules("context TypedLengthMeasure inv short('{value} is long'): value < 1"),
            file));
  }

  static List<Path> ruleCases() {
    return Project.files(Project.RULE_CASES, ".arm");
  }

  /** A run that checks structure alone leaves the bundled rules out, but not a user's. */
  @ParameterizedTest
  @MethodSource("ruleCases")
  void theBundledDocumentsGiveTheSameFindingsAsAUsersRules(Path file) {
    List<String> expected = findings(file);
    assertEquals(
        expected, findings("--structure-only", "--rules", ARM_OCL, "--rules", MIM_OCL, file));
    assertEquals(expected, findings("--rules", ARM_OCL, "--rules", MIM_OCL, file));
  }

  @Test
  void anUnknownEntityFailsNoBundledRule() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("unknown.arm"),
            """
            Widget odd { }
            Duration wait { unit: odd, value_component: any_number_value(1) }
            Make_from_relationship cut { relating_view: odd, related_view: odd }
            """);
    assertEquals(
        List.of("1:1 error unknown-entity: the schema arm has no entity Widget"),
        findings("--rules", ARM_OCL, file));
  }

  @Test
  void aCycleInAStepFileIsReportedByTheMimsRuleAlone() {
    Path file = Project.RESOURCES.resolve("cases/mim-assembly-cycle.stp");
    String found = findings("--rules", ARM_OCL, file).toString();
    assertTrue(found.contains("product_definition_usage.WR1") && !found.contains("acyclic"), found);
  }

  @Test
  void aRuleWithTheIdOfABundledOneAddsOnlyNewPlaces() throws IOException {
    Path rules = rules("context MakeFromRelationship inv WR2('ours'): false");
    List<String> found = findings("--rules", rules, STEP);
    assertTrue(found.containsAll(findings(STEP)), found.toString());
    found.removeIf(finding -> !finding.contains("Make_from_relationship.WR2"));
    assertEquals(3, found.size());
    assertEquals(2, found.stream().filter(finding -> finding.endsWith("ours")).count());
  }

  @Test
  void aUsersDefinitionHidesABundledOneFromTheUsersRulesOnly() throws IOException {
    Path rules =
        rules(
            """
            context Supplied_part_relationship
            def: ends : String = 'ours'
            def: relatingVersion : Integer = 7
            inv shown('{ends} {relatingVersion} {partEnds}'): partEnds <> 2
            """);
    String found =
        findings("--rules", rules, Project.RULE_CASES.resolve("versions/supplied-kinds.arm"))
            .toString();
    assertTrue(found.contains("shown: \"ours\" 7 2"), found);
  }

  /** Each finding of a run of validate. */
  private static List<String> findings(Object... arguments) {
    List<Object> call = new ArrayList<>(List.of("validate"));
    call.addAll(List.of(arguments));
    Cli run = Cli.run(call.toArray());
    assertNotEquals(2, run.status(), run.err());
    return FINDING
        .matcher(run.out())
        .results()
        .map(
            found ->
                "%s %s %s: %s"
                    .formatted(found.group(1), found.group(2), found.group(4), found.group(3)))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private Path rules(String text) throws IOException {
    return Files.writeString(folder.resolve("company.ocl"), text);
  }
}
