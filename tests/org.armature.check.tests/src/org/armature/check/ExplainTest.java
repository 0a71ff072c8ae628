package org.armature.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Locale;
import org.armature.check.internal.ExchangeChecks;
import org.armature.testing.Cli;
import org.armature.testing.Project;
import org.armature.validation.rules.StructuralRule;
import org.junit.jupiter.api.Test;

class ExplainTest {
  private static final Path SCHEMA = Project.resources("check").resolve("judgement/wedge.exp");

  @Test
  void eachOfOurRulesIsListedAndExplainedInAnyLetterCase() {
    String list = Cli.run("explain").expect(0).out();
    for (CheckRule rule : ExchangeChecks.rules()) {
      assertTrue(list.contains("\n  " + rule.id() + " "), rule.id());
      assertEquals(
          "%s (%s) %s What to do: %s"
              .formatted(rule.id(), rule.severity(), rule.meaning(), rule.advice()),
          unwrapped(Cli.run("explain", rule.id().toUpperCase(Locale.ROOT))));
    }
  }

  @Test
  void aStructuralRuleHasItsMeaning() {
    for (StructuralRule rule : StructuralRule.values()) {
      assertTrue(unwrapped(Cli.run("explain", rule.id())).contains(rule.rule().meaning().get()));
    }
  }

  @Test
  void aCataloguedRuleHasEachCauseWithItsVerdict() {
    String text = unwrapped(Cli.run("explain", "representation_item.wr1"));
    assertTrue(text.contains("- error, unless shape-* reports it: a solid"), text);
    assertTrue(text.contains("- tolerated: a point"), text);
    assertFalse(text.contains("The rule:"), text);
  }

  @Test
  void aSchemaAddsTheRulesText() {
    assertEquals(
        """
        colour_rgb.WR1

        What check makes of a failure in an exchange file:
          - warning: the failure is not known to be harmless

        The rule:
          red <= 1
          -- digest f189e16f
        """,
        Cli.run("explain", "colour_rgb.WR1", "--schema", SCHEMA).expect(0).out().replace("\r", ""));
  }

  @Test
  void aBundledRuleHasItsMeaning() {
    String text = unwrapped(Cli.run("explain", "make_from_relationship.wr2"));
    assertTrue(text.startsWith("Make_from_relationship.WR2 A quantity that is a number"), text);
  }

  @Test
  void anUnknownIdGetsTheNearestOne() {
    assertEquals(
        "armature: there is no rule atribute-type; did you mean attribute-type?",
        Cli.run("explain", "atribute-type").expect(2).err().strip());
    assertTrue(Cli.run("explain", "colour_rgb.WR1").expect(2).err().contains("--schema"));
  }

  private static String unwrapped(Cli run) {
    return run.expect(0).out().strip().replaceAll("\\s+", " ");
  }
}
