package org.armature.express.internal.resolve;

import org.armature.express.program.Expr;
import org.armature.schema.AggregateType;
import org.armature.schema.Type;
import org.jspecify.annotations.Nullable;

/** A lowered expression, with its declared type where that is known. */
record TypedExpr(Expr expr, @Nullable Type type) {
  static TypedExpr untyped(Expr expr) {
    return new TypedExpr(expr, null);
  }

  @Nullable Type underlying() {
    return type == null ? null : type.underlying();
  }

  @Nullable Type element() {
    return underlying() instanceof AggregateType aggregate ? aggregate.element() : null;
  }
}
