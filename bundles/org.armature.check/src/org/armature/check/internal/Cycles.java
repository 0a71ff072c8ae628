package org.armature.check.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Finds the cycles of a directed graph, in linear time and without recursion. */
public final class Cycles {
  private Cycles() {}

  /**
   * Each cycle as its arcs; the last is the one that closes it. No two of them end at one node, so
   * one wrong arc gives one cycle.
   */
  public static <N, A> List<List<A>> find(
      Collection<N> nodes, Function<N, List<A>> arcs, Function<A, N> target) {
    List<List<A>> cycles = new ArrayList<>();
    Set<N> seen = new HashSet<>();
    Set<N> inCycle = new HashSet<>();
    for (N root : nodes) {
      List<N> route = new ArrayList<>();
      List<A> taken = new ArrayList<>();
      List<Iterator<A>> left = new ArrayList<>();
      Map<N, Integer> depths = new HashMap<>();
      N entered = seen.add(root) ? root : null;
      while (entered != null || !route.isEmpty()) {
        if (entered != null) {
          depths.put(entered, route.size());
          route.add(entered);
          left.add(arcs.apply(entered).iterator());
          entered = null;
        }
        int depth = route.size() - 1;
        taken.subList(depth, taken.size()).clear();
        if (!left.get(depth).hasNext()) {
          depths.remove(route.remove(depth));
          left.remove(depth);
          continue;
        }
        taken.add(left.get(depth).next());
        N next = target.apply(taken.get(depth));
        Integer start = depths.get(next);
        if (start != null && !inCycle.contains(next) && !inCycle.contains(route.get(depth))) {
          inCycle.addAll(route.subList(start, route.size()));
          cycles.add(List.copyOf(taken.subList(start, taken.size())));
        } else if (seen.add(next)) {
          entered = next;
        }
      }
    }
    return cycles;
  }
}
