package org.armature.engine.internal.eval;

import java.util.IdentityHashMap;
import java.util.Map;
import org.armature.engine.internal.value.Aggregate;
import org.armature.engine.internal.value.Budget;
import org.armature.engine.internal.value.ComputedAggregate;
import org.armature.engine.internal.value.InstanceEquality;
import org.armature.engine.internal.value.StoredAggregate;
import org.armature.schema.Symbol;
import org.armature.schema.data.Instance;
import org.jspecify.annotations.Nullable;

/**
 * The state of one thread. It forgets everything between tasks, so the steps that a task takes do
 * not depend on which thread runs it.
 */
public final class ThreadState extends Budget {
  private static final int FEWEST_INDEXED = 256;

  final Memo memo = new Memo();

  /** Values and indexes that are kept to the end of the task, by what made them. */
  final Map<Object, Object> kept = new IdentityHashMap<>();

  /** Where traced statements write. */
  Trace trace = new Trace();

  public ThreadState(Runnable poll) {
    super(poll);
  }

  /** The same elements, with an index if they are many and this task has searched them before. */
  Aggregate searchable(Aggregate aggregate) {
    if (!(aggregate instanceof StoredAggregate) || aggregate.size() < FEWEST_INDEXED) {
      return aggregate;
    }
    Object earlier = kept.putIfAbsent(aggregate.identity(), aggregate);
    if (earlier instanceof StoredAggregate) {
      earlier = ComputedAggregate.copy(this, aggregate);
      kept.put(aggregate.identity(), earlier);
    }
    return earlier instanceof Aggregate indexed ? indexed : aggregate;
  }

  @Override
  protected @Nullable Symbol recallEquality(Instance left, Instance right) {
    return left.index() >= 0
            && right.index() >= 0
            && memo.get(this, place(left, right), left, right) instanceof Symbol equal
        ? equal
        : null;
  }

  @Override
  protected void rememberEquality(Instance left, Instance right, Symbol equal) {
    if (left.index() >= 0 && right.index() >= 0) {
      memo.put(place(left, right), left, right, equal, false);
    }
  }

  private static int place(Instance left, Instance right) {
    return Memo.place(InstanceEquality.mix(left.index()) + right.index());
  }

  public void startTask() {
    memo.clear();
    if (!kept.isEmpty()) {
      kept.clear();
    }
  }
}
