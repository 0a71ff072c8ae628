package org.armature.core.internal;

import java.util.List;
import org.armature.schema.Rule;
import org.armature.validation.rules.CheckContext;
import org.armature.validation.rules.RuleSet;

/** A rule set that looks only at the sections of a file that one schema governs. */
record SectionRules(RuleSet ruleSet, CheckContext sections) implements RuleSet {
  @Override
  public List<Rule> rules() {
    return ruleSet.rules();
  }

  @Override
  public void check(CheckContext file) {
    ruleSet.check(sections);
  }

  @Override
  public void skip(CheckContext file, String reason) {
    ruleSet.skip(sections, reason);
  }
}
