package org.armature.engine.internal.eval;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.armature.engine.internal.plan.FunctionPattern;
import org.armature.engine.internal.value.Budget;
import org.armature.engine.internal.value.ComputedAggregate;
import org.armature.schema.AggregateType;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Referrers;
import org.jspecify.annotations.Nullable;

/**
 * The results of a {@link FunctionPattern.Gather} for a whole population, in linear time. An
 * instance mostly has the very set of the one that uses it, so they cost one reference each. Sets
 * are in the order of the file, and so the same whichever thread makes them.
 */
final class GatherIndex {
  /** Deeper than this lies a cycle or a long chain, which a search without recursion takes. */
  private static final int DEEPEST = 48;

  private static final Found NOTHING = new Found(ComputedAggregate.EMPTY_SET, false);
  private static final Comparator<Object> FILE_ORDER =
      (one, other) -> ((Instance) one).index() - ((Instance) other).index();

  private final Referrers referrers;
  private final Extents extents;
  private final HopIndex up;
  private final HopIndex last;

  /** Written without a lock: the fields of an entry are final, and a race makes equal entries. */
  private final @Nullable Found[] known;

  private record Found(ComputedAggregate set, boolean doubtful) {}

  GatherIndex(ProgramCompiler compiler, FunctionPattern.Gather pattern) {
    referrers = compiler.referrers();
    extents = compiler.extents;
    up = new HopIndex(compiler, pattern.up());
    last = new HopIndex(compiler, pattern.last());
    known = new Found[compiler.extents.population()];
  }

  /** Takes no steps of the budget, since another thread may have done the work. */
  ComputedAggregate of(Budget budget, @Nullable Object value) {
    budget.noteLookup();
    if (!(value instanceof Instance instance) || instance.index() < 0) {
      return ComputedAggregate.EMPTY_SET;
    }
    Found found = known[instance.index()];
    if (found == null) {
      int doubts = budget.doubts();
      found = climb(budget, instance.index(), 0);
      found = found == null ? search(instance) : found;
      budget.setDoubts(doubts);
    }
    budget.doubtIf(found.doubtful);
    return found.set;
  }

  private @Nullable Found climb(Budget budget, int index, int depth) {
    Found largest = known[index];
    if (largest != null || depth > DEEPEST) {
      return largest;
    }
    largest = NOTHING;
    List<Object> others = null;
    boolean doubtful = up.mayLackHops(index) || last.mayLackHops(index);
    for (int entry = referrers.startAt(index), end = referrers.startAt(index + 1);
        entry < end;
        entry++) {
      int doubts = budget.doubts();
      int member = last.follow(budget, entry);
      int above = up.follow(budget, entry);
      doubtful |= budget.doubts() > doubts;
      Found part = above == HopIndex.NOWHERE ? NOTHING : known[above];
      part = part == null ? climb(budget, above, depth + 1) : part;
      if (part == null) {
        return null;
      }
      doubtful |= part.doubtful;
      if (part.set.size() > largest.set.size()) {
        Found smaller = largest;
        largest = part;
        part = smaller;
      }
      if (member != HopIndex.NOWHERE || part.set != largest.set && part.set.size() > 0) {
        others = others == null ? new ArrayList<>() : others;
        addAll(others, part.set);
        if (member != HopIndex.NOWHERE) {
          others.add(extents.instance(member));
        }
      }
    }
    Found found = union(largest, others, doubtful);
    known[index] = found;
    return found;
  }

  private static Found union(Found largest, @Nullable List<Object> others, boolean doubtful) {
    ComputedAggregate set = largest.set;
    if (others != null) {
      addAll(others, set);
      ComputedAggregate all = sortedSet(others);
      set = all.size() == set.size() ? set : all;
    }
    return set == largest.set && doubtful == largest.doubtful ? largest : new Found(set, doubtful);
  }

  private Found search(Instance start) {
    Budget own = Budget.unlimited();
    List<Instance> reached = up.reach(own, start);
    List<Object> members = new ArrayList<>();
    for (Instance instance : reached) {
      own.doubtIf(last.mayLackHops(instance.index()));
      for (int entry = referrers.start(instance); entry < referrers.end(instance); entry++) {
        int member = last.follow(own, entry);
        if (member != HopIndex.NOWHERE) {
          members.add(extents.instance(member));
        }
      }
    }
    Found found = new Found(sortedSet(members), own.doubts() > 0);
    known[start.index()] = found;
    // From the top down, so that each link of a long chain does not need a search of its own.
    int next = reached.size() - 1;
    while (next > 0 && climb(own, reached.get(next).index(), 0) != null) {
      next--;
    }
    return found;
  }

  private static void addAll(List<Object> list, ComputedAggregate set) {
    for (int i = 0; i < set.size(); i++) {
      list.add(set.get(i));
    }
  }

  /** Takes instances of the population. */
  static ComputedAggregate sortedSet(List<Object> instances) {
    Object[] all = instances.toArray();
    Arrays.sort(all, FILE_ORDER);
    int count = 0;
    for (Object instance : all) {
      if (count == 0 || all[count - 1] != instance) {
        all[count++] = instance;
      }
    }
    return ComputedAggregate.of(
        AggregateType.Kind.SET, count == all.length ? all : Arrays.copyOf(all, count));
  }
}
