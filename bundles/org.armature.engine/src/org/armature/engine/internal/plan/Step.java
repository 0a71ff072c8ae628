package org.armature.engine.internal.plan;

import java.util.List;
import org.armature.express.internal.code.Expr;

/** A statement of an {@link Outline}. */
sealed interface Step {
  /** Runs the body for each element of an aggregate. */
  record Each(String variable, Expr source, List<Step> body) implements Step {}

  /** Runs the body if the condition is TRUE. */
  record When(Expr condition, List<Step> body) implements Step {}

  /** Adds an element, or all elements of an aggregate, to the set that the function returns. */
  record Collect(Expr value) implements Step {}

  /** Adds to another variable, which had the given value when the loop began. */
  record Widen(Expr before, Expr added) implements Step {}

  /** Returns. */
  record Exit(Expr value) implements Step {}
}
