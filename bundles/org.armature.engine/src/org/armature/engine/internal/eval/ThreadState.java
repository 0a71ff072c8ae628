package org.armature.engine.internal.eval;

import java.util.IdentityHashMap;
import java.util.Map;
import org.armature.engine.internal.value.Aggregate;
import org.armature.engine.internal.value.Budget;
import org.armature.engine.internal.value.ComputedAggregate;
import org.armature.engine.internal.value.StoredAggregate;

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

  public void startTask() {
    memo.clear();
    if (!kept.isEmpty()) {
      kept.clear();
    }
  }
}
