package org.armature.validation.rules;

import java.util.Arrays;
import java.util.List;
import org.armature.schema.Rule;
import org.armature.schema.data.Population;
import org.armature.validation.internal.ReferenceCheck;
import org.armature.validation.internal.StructureCheck;

/** Checks the {@link StructuralRule}s that no reader does, and marks the values that are faulty. */
public final class StructuralRules implements RuleSet {
  /** Does nothing if it has run in this context already. */
  public static void run(CheckContext check) {
    if (check.startStructureCheck()) {
      StructureCheck.run(check);
    }
  }

  /** Reports dangling references where no reader does: in objects in memory, and in XMI. */
  public static void checkReferences(Population population, Findings findings) {
    ReferenceCheck.run(population, findings);
  }

  @Override
  public List<Rule> rules() {
    return Arrays.stream(StructuralRule.values()).map(StructuralRule::rule).toList();
  }

  @Override
  public void check(CheckContext check) {
    run(check);
  }

  @Override
  public void skip(CheckContext check, String reason) {
    run(check);
  }
}
