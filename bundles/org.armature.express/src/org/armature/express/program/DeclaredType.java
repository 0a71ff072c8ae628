package org.armature.express.program;

import java.util.List;
import org.armature.schema.AggregateType;
import org.armature.schema.SimpleType;
import org.armature.schema.Type;
import org.jspecify.annotations.Nullable;

/** A type as an algorithm declares it, where bounds may be expressions. Type labels are dropped. */
public sealed interface DeclaredType {
  /** GENERIC and GENERIC_ENTITY. */
  DeclaredType GENERIC = new Plain(SimpleType.of(SimpleType.Kind.GENERIC));

  /** Any type that the dictionary can express, aggregates with constant bounds included. */
  record Plain(Type type) implements DeclaredType {}

  /**
   * An aggregate.
   *
   * @param kind null for AGGREGATE
   * @param lower null if no bounds are given
   * @param upper null if no bounds are given; {@link Expr#INDETERMINATE} for {@code ?}
   */
  record Aggregate(
      AggregateType.@Nullable Kind kind,
      @Nullable Expr lower,
      @Nullable Expr upper,
      DeclaredType element)
      implements DeclaredType {
    /** What a variable starts from if an element is assigned before the whole: gaps, or nothing. */
    public Expr blank() {
      if (kind != AggregateType.Kind.ARRAY || lower == null || upper == null) {
        return new Expr.Aggregate(List.of());
      }
      Expr span = new Expr.Binary(Operator.MINUS, upper, lower);
      Expr size = new Expr.Binary(Operator.PLUS, span, new Expr.Literal(1L));
      return new Expr.Aggregate(List.of(new Expr.Element(Expr.INDETERMINATE, size)));
    }
  }
}
