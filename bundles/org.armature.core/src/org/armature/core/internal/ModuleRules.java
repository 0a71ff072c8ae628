package org.armature.core.internal;

import java.util.List;
import org.armature.core.pipeline.LoadedFile;
import org.armature.model.bundled.BundledSchemas;
import org.armature.schema.Rule;
import org.armature.validation.rules.CheckContext;
import org.armature.validation.rules.RuleSet;

/**
 * The rules of the bundled modules, on the ARM view of a MIM file.
 *
 * @param whole whether the view is of all the modules, or of the core alone
 */
record ModuleRules(LoadedFile file, boolean whole) implements RuleSet {
  @Override
  public List<Rule> rules() {
    return BundledSchemas.armRules().rules();
  }

  @Override
  public void check(CheckContext check) {
    CheckContext view = whole ? file.armCheck() : file.coreCheck();
    if (!view.population().instances().isEmpty()) {
      BundledSchemas.armRules().check(view);
    }
  }

  /** Which of them apply is not known without the view, which such a run does not build. */
  @Override
  public void skip(CheckContext check, String reason) {
    check.findings().unchecked("the modules' rules", reason);
  }
}
