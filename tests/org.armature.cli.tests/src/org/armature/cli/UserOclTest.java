package org.armature.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.armature.testing.Cli;
import org.armature.testing.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UserOclTest {
  private static final Path ARM = Project.RESOURCES.resolve("cases/make-from-quantity.arm");
  private static final Path STEP = Project.RESOURCES.resolve("cases/mim-make-from.stp");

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
        "context Part;-- @severity fatal;inv a: true|3|error or warning"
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

  private Path rules(String text) throws IOException {
    return Files.writeString(folder.resolve("company.ocl"), text);
  }
}
