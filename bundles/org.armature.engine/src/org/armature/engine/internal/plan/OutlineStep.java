package org.armature.engine.internal.plan;

import java.util.List;
import org.armature.express.program.Expr;

/** A statement of a {@link FunctionOutline}. */
sealed interface OutlineStep {
  /** Runs the body for each element of an aggregate. */
  record Each(String variable, Expr source, List<OutlineStep> body) implements OutlineStep {}

  /** Runs the body if the condition is TRUE. */
  record When(Expr condition, List<OutlineStep> body) implements OutlineStep {}

  /** Adds an element, or all elements of an aggregate, to the set that the function returns. */
  record Collect(Expr value) implements OutlineStep {}

  /** Adds to another variable, which had the given value when the loop began. */
  record Widen(Expr before, Expr added) implements OutlineStep {}

  /** Returns. */
  record Exit(Expr value) implements OutlineStep {}
}
