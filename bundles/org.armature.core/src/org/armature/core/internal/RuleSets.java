package org.armature.core.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.armature.core.pipeline.LoadedFile;
import org.armature.validation.rules.RuleSet;
import org.armature.validation.rules.StructuralRules;

/** The list of rule sets that a file is checked against, in the order in which they run. */
public final class RuleSets {
  private RuleSets() {}

  /**
   * @param allModules whether MIM data is held to the rules of the modules beyond the core too
   */
  public static List<RuleSet> of(
      LoadedFile file, Schemas schemas, UserRules userRules, boolean allModules)
      throws IOException {
    List<RuleSet> all = new ArrayList<>();
    for (LoadedFile part : file.bySchema()) {
      for (RuleSet ruleSet : formal(part, schemas, allModules)) {
        all.add(part == file ? ruleSet : new SectionRules(ruleSet, part.context()));
      }
    }
    RuleSet users = userRules.of(file);
    if (users != null) {
      all.add(users);
    }
    return all;
  }

  private static List<RuleSet> formal(LoadedFile file, Schemas schemas, boolean allModules) {
    RuleSet own = new SchemaRules(file.population().schema(), schemas);
    return file.isMim()
        ? List.of(new StructuralRules(), own, new ModuleRules(file, allModules))
        : List.of(new StructuralRules(), own);
  }
}
