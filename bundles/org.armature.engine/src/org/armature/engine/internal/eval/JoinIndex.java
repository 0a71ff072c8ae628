package org.armature.engine.internal.eval;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.armature.engine.internal.plan.Join;
import org.armature.engine.internal.value.Aggregate;
import org.armature.engine.internal.value.ComputedAggregate;
import org.armature.engine.internal.value.InstanceEquality;
import org.armature.engine.internal.value.TypeOfResult;
import org.armature.engine.internal.value.ValueEquality;
import org.armature.express.program.Operator;
import org.armature.schema.AggregateType;
import org.armature.schema.Schema;
import org.jspecify.annotations.Nullable;

/**
 * The elements of a query's source that may pass its {@link Join}, in their order. The index is
 * built when the same large source comes a second time, and is kept to the end of the task.
 */
final class JoinIndex extends Node {
  private static final int FEWEST_INDEXED = 16;

  private final Schema schema;
  private final Node source;
  private final Operator operator;
  private final Node key;
  private final Node probe;
  private final int slot;

  private static final class Index {
    private final Object source;
    private @Nullable Map<Integer, ComputedAggregate> buckets;
    private boolean doubtful;
    private boolean useless;

    Index(Object source) {
      this.source = source;
    }
  }

  JoinIndex(ProgramCompiler compiler, Node source, Join join, VariableChain inner) {
    schema = compiler.schema;
    this.source = source;
    operator = join.operator();
    key = compiler.compile(join.key(), inner);
    probe = compiler.compile(join.probe(), inner);
    slot = inner.slot();
  }

  @Override
  public @Nullable Object eval(ThreadState state, @Nullable Object[] frame) {
    Aggregate all = Aggregate.from(source.eval(state, frame));
    if (all == null || all.size() < FEWEST_INDEXED || all.kind() == AggregateType.Kind.ARRAY) {
      return all;
    }
    if (!(state.kept.get(this) instanceof Index index) || index.source != all.identity()) {
      state.kept.put(this, new Index(all.identity()));
      return all;
    }
    Map<Integer, ComputedAggregate> buckets = index.buckets;
    if (buckets == null) {
      int doubts = state.doubts();
      buckets = build(state, frame, all, index);
      index.buckets = buckets;
      index.doubtful = state.doubts() > doubts;
    }
    Object wanted = probe.eval(state, frame);
    if (index.useless || wanted instanceof TypeOfResult) {
      return all;
    }
    state.doubtIf(index.doubtful);
    ComputedAggregate found = buckets.getOrDefault(hash(wanted), ComputedAggregate.EMPTY_BAG);
    state.allocate(found.size());
    return ComputedAggregate.of(all.kind(), found.toArray());
  }

  private Map<Integer, ComputedAggregate> build(
      ThreadState state, @Nullable Object[] frame, Aggregate all, Index index) {
    Map<Integer, ComputedAggregate> buckets = new HashMap<>();
    for (int i = 0; i < all.size(); i++) {
      Object element = all.get(i);
      frame[slot] = element;
      Object value = key.eval(state, frame);
      // Type names match strings that are spelt otherwise, which no hash can tell.
      index.useless |= value instanceof TypeOfResult;
      Aggregate keys =
          operator == Operator.IN
              ? Aggregate.from(value)
              : ComputedAggregate.of(null, new Object[] {value});
      Set<Integer> hashes = new HashSet<>();
      for (int k = 0; keys != null && k < keys.size(); k++) {
        state.spend(1);
        int hash = hash(keys.get(k));
        if (keys.get(k) != null && hashes.add(hash)) {
          buckets.put(
              hash, buckets.getOrDefault(hash, ComputedAggregate.EMPTY_BAG).with(state, element));
        }
      }
    }
    return buckets;
  }

  private int hash(@Nullable Object value) {
    return operator == Operator.EQUAL
        ? ValueEquality.hash(schema, value)
        : InstanceEquality.identityHash(value);
  }
}
