package org.armature.engine.internal;

import org.armature.express.internal.CompiledSchema;
import org.armature.validation.internal.RuleSet;

/** Evaluates the rules of an EXPRESS schema. */
public final class Engine {
  private Engine() {}

  /** Costs nothing until a population is checked, and then compiles only what that one needs. */
  public static RuleSet rules(CompiledSchema schema) {
    return check -> new Run(schema, check, true).checkAll();
  }

  /**
   * The same rules with no planning and no memo, so that each query and function runs as it is
   * written. It is slow, and serves to show that planning changes no verdict.
   */
  public static RuleSet unplannedRules(CompiledSchema schema) {
    return check -> new Run(schema, check, false).checkAll();
  }
}
