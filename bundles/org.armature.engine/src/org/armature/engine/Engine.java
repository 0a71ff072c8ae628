package org.armature.engine;

import java.util.List;
import org.armature.engine.internal.DerivedValues;
import org.armature.engine.internal.EngineRun;
import org.armature.engine.internal.RuleDigests;
import org.armature.express.CompiledSchema;
import org.armature.schema.Rule;
import org.armature.validation.rules.CheckContext;
import org.armature.validation.rules.RuleSet;
import org.armature.validation.rules.UniqueCheck;
import org.jspecify.annotations.Nullable;

/** Evaluates the rules of an EXPRESS schema. */
public final class Engine {
  private Engine() {}

  /** Costs nothing until a population is checked, and then compiles only what that one needs. */
  public static RuleSet rules(CompiledSchema schema) {
    return new ExpressRules(schema, true);
  }

  /**
   * Evaluates derived attributes, on the caller's thread and on no other. It costs nothing until
   * the first read. A value is as a population would hold it, or null if it is indeterminate; one
   * whose evaluation cannot finish is an {@link IllegalStateException} with the reason.
   */
  public static UniqueCheck.Reader derivedValues(CompiledSchema schema, CheckContext check) {
    return new DerivedValues(schema, check);
  }

  /**
   * The same rules with no planning and no memo, so that each query and function runs as it is
   * written. It is slow, and serves to show that planning changes no verdict.
   */
  public static RuleSet unplannedRules(CompiledSchema schema) {
    return new ExpressRules(schema, false);
  }

  /**
   * A checksum of a rule and of the functions that it calls itself, apart from layout, letter case
   * and the schema's name. Null if the schema has no WHERE rule of this id.
   */
  public static @Nullable String digest(CompiledSchema schema, String rule) {
    return RuleDigests.of(schema.program(), rule);
  }

  private record ExpressRules(CompiledSchema compiled, boolean planned) implements RuleSet {
    @Override
    public List<Rule> rules() {
      return compiled.schema().rules();
    }

    @Override
    public void check(CheckContext check) {
      new EngineRun(compiled, check, planned).checkAll();
    }
  }
}
