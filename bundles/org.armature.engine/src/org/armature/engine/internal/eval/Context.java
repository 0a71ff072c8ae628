package org.armature.engine.internal.eval;

import java.util.IdentityHashMap;
import java.util.Map;
import org.armature.engine.internal.value.Budget;

/**
 * The state of one thread. It forgets everything between tasks, so the steps that a task takes do
 * not depend on which thread runs it.
 */
public final class Context extends Budget {
  final Memo memo = new Memo();

  /** Values and indexes that are kept to the end of the task, by what made them. */
  final Map<Object, Object> kept = new IdentityHashMap<>();

  /** Where traced statements write. */
  Trace trace = new Trace();

  public Context(Runnable poll) {
    super(poll);
  }

  public void startTask() {
    memo.clear();
    if (!kept.isEmpty()) {
      kept.clear();
    }
  }
}
