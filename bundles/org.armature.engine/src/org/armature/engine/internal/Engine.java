package org.armature.engine.internal;

import org.armature.express.internal.CompiledSchema;
import org.armature.validation.internal.Check;
import org.armature.validation.internal.RuleSet;
import org.armature.validation.internal.structure.UniqueCheck;

/** Evaluates the rules of an EXPRESS schema. */
public final class Engine {
  private Engine() {}

  /** Costs nothing until a population is checked, and then compiles only what that one needs. */
  public static RuleSet rules(CompiledSchema schema) {
    return check -> new Run(schema, check, true).checkAll();
  }

  /**
   * Evaluates derived attributes, on the caller's thread and on no other. It costs nothing until
   * the first read. A value is as a population would hold it, or null if it is indeterminate; one
   * whose evaluation cannot finish is an {@link IllegalStateException} with the reason.
   */
  public static UniqueCheck.Reader derivedValues(CompiledSchema schema, Check check) {
    return new DerivedValues(schema, check);
  }

  /**
   * The same rules with no planning and no memo, so that each query and function runs as it is
   * written. It is slow, and serves to show that planning changes no verdict.
   */
  public static RuleSet unplannedRules(CompiledSchema schema) {
    return check -> new Run(schema, check, false).checkAll();
  }
}
