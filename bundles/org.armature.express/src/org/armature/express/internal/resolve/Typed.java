package org.armature.express.internal.resolve;

import org.armature.express.internal.code.Expr;
import org.armature.schema.internal.AggregateType;
import org.armature.schema.internal.Type;
import org.jspecify.annotations.Nullable;

/** A lowered expression, with its declared type where that is known. */
record Typed(Expr expr, @Nullable Type type) {
  static Typed untyped(Expr expr) {
    return new Typed(expr, null);
  }

  @Nullable Type underlying() {
    return type == null ? null : type.underlying();
  }

  @Nullable Type element() {
    return underlying() instanceof AggregateType aggregate ? aggregate.element() : null;
  }
}
