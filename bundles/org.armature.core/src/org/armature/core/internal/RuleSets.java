package org.armature.core.internal;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.armature.core.pipeline.LoadedFile;
import org.armature.validation.rules.RuleSet;
import org.armature.validation.rules.StructuralRules;

/** The list of rule sets that a file is checked against, in the order in which they run. */
public final class RuleSets {
  private RuleSets() {}

  public static List<RuleSet> of(LoadedFile file, Schemas schemas, UserRules userRules)
      throws IOException {
    return Stream.of(
            new StructuralRules(),
            new SchemaRules(file.population().schema(), schemas),
            file.isMim() ? new ModuleRules(file) : null,
            userRules.of(file))
        .filter(Objects::nonNull)
        .toList();
  }
}
