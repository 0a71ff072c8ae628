package org.armature.engine.internal.eval;

import org.armature.engine.internal.value.Aggregate;
import org.armature.engine.internal.value.AggregateOperators;
import org.armature.engine.internal.value.ComputedAggregate;
import org.armature.engine.internal.value.Numbers;
import org.armature.engine.internal.value.TaggedValue;
import org.armature.express.program.DeclaredType;
import org.armature.express.program.Expr;
import org.armature.schema.AggregateType;
import org.jspecify.annotations.Nullable;

/** Gives an aggregate the kind and first index of whatever it is assigned or passed to. */
record AggregateCoercion(
    AggregateType.@Nullable Kind kind,
    @Nullable Node firstIndex,
    @Nullable AggregateCoercion ofElements) {
  /** Null if the type takes any value as it is. */
  private static @Nullable AggregateCoercion to(
      ProgramCompiler compiler, @Nullable DeclaredType type, VariableChain scope, int depth) {
    DeclaredType.Aggregate aggregate = StaticTypes.aggregate(type);
    if (aggregate == null || aggregate.kind() == null || depth == 0) {
      return null;
    }
    Expr lower = aggregate.kind() == AggregateType.Kind.ARRAY ? aggregate.lower() : null;
    return new AggregateCoercion(
        aggregate.kind(),
        lower == null ? null : compiler.compile(lower, scope),
        to(compiler, aggregate.element(), scope, depth - 1));
  }

  static Node of(
      ProgramCompiler compiler, Node value, @Nullable DeclaredType type, VariableChain scope) {
    AggregateCoercion coercion = to(compiler, type, scope, StaticTypes.depth(type));
    if (coercion == null) {
      return value;
    } else if (coercion.firstIndex == null
        && value.constant() instanceof Aggregate aggregate
        && aggregate.size() == 0) {
      return new ConstantNode(ComputedAggregate.of(coercion.kind, new Object[0]));
    }
    return new Node() {
      @Override
      public @Nullable Object eval(ThreadState state, @Nullable Object[] frame) {
        return coercion.apply(state, frame, value.eval(state, frame));
      }
    };
  }

  private @Nullable Object apply(
      ThreadState state, @Nullable Object[] frame, @Nullable Object value) {
    if (value instanceof TaggedValue tagged) {
      Object converted = apply(state, frame, tagged.value());
      return converted == tagged.value() ? tagged : TaggedValue.of(tagged.type(), converted);
    }
    if (!(value instanceof Aggregate source)) {
      return value;
    }
    Long first = firstIndex == null ? null : Numbers.whole(firstIndex.eval(state, frame));
    if (source.kind() == kind && (first == null || first == source.firstIndex())) {
      return source;
    }
    state.allocate(source.size());
    @Nullable Object[] elements = source.toArray();
    for (int i = 0; ofElements != null && i < elements.length; i++) {
      elements[i] = ofElements.apply(state, frame, elements[i]);
    }
    return kind == AggregateType.Kind.SET
        ? AggregateOperators.as(state, ComputedAggregate.of(null, elements), kind)
        : ComputedAggregate.of(
            kind, elements, elements.length, first == null ? 1 : first.intValue());
  }
}
