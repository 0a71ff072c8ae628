package org.armature.engine.internal.eval;

import java.util.HashMap;
import java.util.Map;
import org.armature.express.program.Expr;
import org.jspecify.annotations.Nullable;

/** Where one run of an algorithm's statements decided its logical variables and its result. */
public final class Trace {
  static final String RESULT = "RETURN";

  private final Map<String, Decision> decisions = new HashMap<>();
  final Map<String, Site> origins = new HashMap<>();
  @Nullable Object[] frame = {};

  /**
   * An expression at its place in an algorithm.
   *
   * @param outer the innermost guard around it
   */
  public record Site(Kind kind, Expr expr, VariableChain scope, @Nullable Site outer) {
    /** What the expression is to the statements inside it. */
    public enum Kind {
      /** The value that is assigned or returned. */
      VALUE,
      /** The condition of an IF, or the selector of a CASE. */
      CONDITION,
      /** The element that a loop has come to. */
      ELEMENT
    }
  }

  /** An assignment or return, with the variables and their origins as they were just before it. */
  public record Decision(Site site, @Nullable Object[] frame, Map<String, Site> origins) {}

  void note(String variable, Site site, @Nullable Object[] variables) {
    decisions.put(variable, new Decision(site, variables.clone(), new HashMap<>(origins)));
  }

  /** The last assignment that changed a variable to TRUE or FALSE. */
  public @Nullable Decision of(String variable) {
    return decisions.get(variable);
  }

  public @Nullable Decision ofResult() {
    return of(RESULT);
  }

  /** The last assignment to each variable. */
  public Map<String, Site> origins() {
    return origins;
  }

  /** The variables as the statements left them. */
  public @Nullable Object[] frame() {
    return frame;
  }
}
