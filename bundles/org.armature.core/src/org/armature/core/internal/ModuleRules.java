package org.armature.core.internal;

import java.util.List;
import org.armature.core.pipeline.LoadedFile;
import org.armature.model.bundled.BundledSchemas;
import org.armature.schema.Rule;
import org.armature.validation.rules.CheckContext;
import org.armature.validation.rules.RuleSet;

/** The rules of the bundled modules, on the ARM view of a MIM file. */
record ModuleRules(LoadedFile file) implements RuleSet {
  @Override
  public List<Rule> rules() {
    return BundledSchemas.armRules().rules();
  }

  @Override
  public void check(CheckContext check) {
    if (!file.armLevel().instances().isEmpty()) {
      BundledSchemas.armRules().check(file.armCheck());
    }
  }

  /** Which of them apply is not known without the view, which such a run does not build. */
  @Override
  public void skip(CheckContext check, String reason) {
    check.findings().unchecked("the modules' rules", reason);
  }
}
