package org.armature.engine.internal.eval;

import org.armature.engine.internal.value.Aggregate;
import org.armature.engine.internal.value.Aggregates;
import org.armature.engine.internal.value.Computed;
import org.armature.engine.internal.value.Numbers;
import org.armature.engine.internal.value.Tagged;
import org.armature.express.internal.code.DeclaredType;
import org.armature.express.internal.code.Expr;
import org.armature.schema.internal.AggregateType;
import org.jspecify.annotations.Nullable;

/**
 * Gives an aggregate the kind and first index of the variable, parameter or result that takes it.
 */
final class Conversion {
  private final AggregateType.@Nullable Kind kind;
  private final @Nullable Node firstIndex;
  private final @Nullable Conversion ofElements;

  private Conversion(
      AggregateType.@Nullable Kind kind,
      @Nullable Node firstIndex,
      @Nullable Conversion ofElements) {
    this.kind = kind;
    this.firstIndex = firstIndex;
    this.ofElements = ofElements;
  }

  /** Null if the type takes any value as it is. */
  static @Nullable Conversion to(Compiler compiler, @Nullable DeclaredType type, Scope scope) {
    return to(compiler, type, scope, StaticTypes.depth(type));
  }

  private static @Nullable Conversion to(
      Compiler compiler, @Nullable DeclaredType type, Scope scope, int depth) {
    DeclaredType.Aggregate aggregate = StaticTypes.aggregate(type);
    if (aggregate == null || aggregate.kind() == null || depth == 0) {
      return null;
    }
    Expr lower = aggregate.kind() == AggregateType.Kind.ARRAY ? aggregate.lower() : null;
    return new Conversion(
        aggregate.kind(),
        lower == null ? null : compiler.compile(lower, scope),
        to(compiler, aggregate.element(), scope, depth - 1));
  }

  static Node of(Compiler compiler, Node value, @Nullable DeclaredType type, Scope scope) {
    Conversion conversion = to(compiler, type, scope);
    if (conversion == null) {
      return value;
    } else if (conversion.firstIndex == null
        && value instanceof Fixed fixed
        && fixed.value instanceof Aggregate aggregate
        && aggregate.size() == 0) {
      return new Fixed(Computed.of(conversion.kind, new Object[0]));
    }
    return new Node() {
      @Override
      public @Nullable Object eval(Context cx, @Nullable Object[] frame) {
        return conversion.apply(cx, frame, value.eval(cx, frame));
      }
    };
  }

  @Nullable Object apply(Context cx, @Nullable Object[] frame, @Nullable Object value) {
    if (value instanceof Tagged tagged) {
      Object converted = apply(cx, frame, tagged.value());
      return converted == tagged.value() ? tagged : Tagged.of(tagged.type(), converted);
    }
    if (!(value instanceof Aggregate source)) {
      return value;
    }
    Long first = firstIndex == null ? null : Numbers.whole(firstIndex.eval(cx, frame));
    if (source.kind() == kind && (first == null || first == source.firstIndex())) {
      return source;
    }
    cx.allocate(source.size());
    @Nullable Object[] elements = source.toArray(source.size());
    for (int i = 0; ofElements != null && i < elements.length; i++) {
      elements[i] = ofElements.apply(cx, frame, elements[i]);
    }
    return kind == AggregateType.Kind.SET
        ? Aggregates.as(cx, Computed.of(null, elements), kind)
        : Computed.of(kind, elements, elements.length, first == null ? 1 : first.intValue());
  }
}
