package org.armature.check.internal.judgement;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.armature.schema.data.Referrers;
import org.armature.schema.data.TypeIndex;
import org.armature.step.StepFile;
import org.armature.step.StepInstance;

/**
 * The instances that references lead to from those of some entities. Few are ever asked about, so
 * it searches upwards from each, and remembers what it has passed.
 */
final class Descendants {
  private final TypeIndex byType;
  private final Referrers referrers;
  private final boolean[] starts;
  private final boolean[] entered;
  private final BitSet inside = new BitSet();
  private final BitSet passed = new BitSet();

  /** Both tests must depend on an instance's entities alone. */
  Descendants(StepFile file, Predicate<StepInstance> isStart, Predicate<StepInstance> enters) {
    byType = file.population().byType();
    referrers = file.referrers();
    starts = new boolean[byType.groups().size()];
    entered = new boolean[starts.length];
    for (TypeIndex.Group group : byType.groups()) {
      StepInstance sample = file.instance(byType.first(group));
      starts[group.number()] = isStart.test(sample);
      entered[group.number()] = enters.test(sample);
    }
  }

  boolean contains(StepInstance instance) {
    int index = instance.instance().index();
    if (entered[byType.groupAt(index)] && !passed.get(index)) {
      settle(index);
    }
    return inside.get(index);
  }

  /** Decides for an instance and all above it, in time that is linear even on cycles. */
  private void settle(int first) {
    List<Integer> above = new ArrayList<>(List.of(first));
    Map<Integer, List<Integer>> targets = new HashMap<>();
    Deque<Integer> reached = new ArrayDeque<>();
    passed.set(first);
    for (int i = 0; i < above.size(); i++) {
      int target = above.get(i);
      for (int entry = referrers.startAt(target); entry < referrers.startAt(target + 1); entry++) {
        int source = referrers.sourceIndex(entry);
        if (starts[byType.groupAt(source)] || inside.get(source)) {
          reached.add(target);
          break;
        } else if (entered[byType.groupAt(source)]) {
          targets.computeIfAbsent(source, key -> new ArrayList<>()).add(target);
          if (!passed.get(source)) {
            passed.set(source);
            above.add(source);
          }
        }
      }
    }
    for (Integer next = reached.poll(); next != null; next = reached.poll()) {
      if (!inside.get(next)) {
        inside.set(next);
        reached.addAll(targets.getOrDefault(next, List.of()));
      }
    }
  }
}
