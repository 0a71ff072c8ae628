package org.armature.ocl;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.armature.model.bundled.BundledSchemas;
import org.armature.schema.data.Population;
import org.armature.testing.RandomData;
import org.armature.testing.Seeded;
import org.armature.validation.rules.CheckContext;
import org.armature.validation.rules.Findings;
import org.armature.validation.rules.StructuralRules;

/** Doing without Eclipse OCL changes no finding. */
class PlainRulesTest {
  private static final OclRuleSet UNASSISTED = BundledSchemas.armRules().unassisted();

  @Seeded(tries = 300, seed = 5)
  void onRandomData(long seed, boolean faulty) {
    Population population = RandomData.of(BundledSchemas.arm(), seed, faulty ? 0.1 : 0);
    StructuralRules.run(
        new CheckContext(population, new Findings(), CheckContext.Settings.DEFAULT));
    assertEquals(outcome(UNASSISTED, population), outcome(BundledSchemas.armRules(), population));
  }

  private static List<Object> outcome(OclRuleSet rules, Population population) {
    Findings findings = new Findings();
    rules.check(new CheckContext(population, findings, CheckContext.Settings.DEFAULT));
    return List.of(findings.sorted(), findings.uncheckedRules());
  }
}
