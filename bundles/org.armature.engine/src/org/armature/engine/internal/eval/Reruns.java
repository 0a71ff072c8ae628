package org.armature.engine.internal.eval;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.armature.engine.internal.value.Aggregate;
import org.armature.engine.internal.value.InstanceEquality;
import org.jspecify.annotations.Nullable;

/**
 * The passes of one query or loop over large aggregates in a task. A pass over the same elements
 * with the same inputs is not made again, as when each usage of a part looks at all its usages.
 */
final class Reruns {
  /** An input on which the outcome turned out not to depend. */
  static final Object UNREAD = new Object();

  static final int FEWEST_ELEMENTS = 32;
  private static final int MOST_ELEMENTS_KEPT = 1 << 21;

  private final Map<Integer, Pass> passes = new HashMap<>();
  private long elementsKept;

  private record Pass(
      Aggregate source, @Nullable Object[] inputs, @Nullable Object outcome, boolean doubtful) {}

  private Reruns() {}

  /**
   * The outcome of an equal earlier pass, or else of this one.
   *
   * @param inputs all that the work depends on but the source
   * @param optional how many of the first inputs the work may mark as {@link #UNREAD}
   */
  static @Nullable Object outcome(
      ThreadState state,
      Object owner,
      Aggregate source,
      @Nullable Object[] inputs,
      int optional,
      Supplier<@Nullable Object> work) {
    Reruns reruns = (Reruns) state.kept.computeIfAbsent(owner, absent -> new Reruns());
    int hash = hash(source);
    for (int i = optional; i < inputs.length; i++) {
      hash = hash * 0x9E3779B9 + hash(inputs[i]);
    }
    Pass pass = reruns.passes.get(hash);
    if (pass != null && isSame(pass, source, inputs)) {
      state.doubtIf(pass.doubtful);
      return pass.outcome;
    }
    int doubts = state.doubts();
    Object outcome = work.get();
    reruns.keep(hash, new Pass(source, inputs, outcome, state.doubts() > doubts));
    return outcome;
  }

  /** It takes constant time, and is the same in every run. */
  private static int hash(@Nullable Object value) {
    Aggregate aggregate = Aggregate.from(value);
    if (aggregate == null) {
      return InstanceEquality.identityHash(value);
    }
    return aggregate.size() == 0 ? 0 : hash(aggregate.get(0)) * 0x9E3779B9 + aggregate.size();
  }

  private static boolean isSame(Pass pass, Aggregate source, @Nullable Object[] inputs) {
    for (int i = 0; i < inputs.length; i++) {
      if (pass.inputs[i] != UNREAD && !Memo.sameKey(pass.inputs[i], inputs[i])) {
        return false;
      }
    }
    return Memo.sameKey(pass.source, source);
  }

  private void keep(int hash, Pass pass) {
    if (elementsKept > MOST_ELEMENTS_KEPT) {
      passes.clear();
      elementsKept = 0;
    }
    if (passes.put(hash, pass) == null) {
      elementsKept += pass.source.size();
    }
  }
}
