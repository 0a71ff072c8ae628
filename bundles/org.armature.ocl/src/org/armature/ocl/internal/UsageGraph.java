package org.armature.ocl.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.armature.schema.data.Instance;

/** The cycles of a directed graph, found by strongly connected components with no recursion. */
final class UsageGraph {
  /** An instance that leads from one instance to another. */
  record Edge(Instance usage, Instance from, Instance to) {}

  private static final int NONE = -1;
  private static final int LONGEST_PATH_SHOWN = 8;
  private static final int SEARCH_BUDGET = 200;

  private final List<Instance> nodes = new ArrayList<>();
  private final int[] from;
  private final int[] to;
  private final Adjacency outgoing;
  private final Adjacency incoming;
  private final int[] component;
  private final int[] componentSize;

  /** For each node, an edge on a cycle that leaves it, or else one from which it can be reached. */
  private final int[] cycleEdge;

  private final int[] cycleEdgeInto;
  private final Map<Integer, String> paths = new HashMap<>();

  /** The edges of each node as a linked list, in the order of the file. */
  private record Adjacency(int[] first, int[] next) {
    static Adjacency of(int[] nodeOfEdge, int nodeCount) {
      Adjacency lists = new Adjacency(filled(nodeCount), new int[nodeOfEdge.length]);
      for (int edge = nodeOfEdge.length - 1; edge >= 0; edge--) {
        lists.next[edge] = lists.first[nodeOfEdge[edge]];
        lists.first[nodeOfEdge[edge]] = edge;
      }
      return lists;
    }
  }

  UsageGraph(List<Edge> edges) {
    Map<Instance, Integer> numbers = new IdentityHashMap<>();
    Function<Instance, Integer> add =
        node -> {
          nodes.add(node);
          return nodes.size() - 1;
        };
    from = new int[edges.size()];
    to = new int[edges.size()];
    for (int i = 0; i < from.length; i++) {
      from[i] = numbers.computeIfAbsent(edges.get(i).from(), add);
      to[i] = numbers.computeIfAbsent(edges.get(i).to(), add);
    }
    outgoing = Adjacency.of(from, nodes.size());
    incoming = Adjacency.of(to, nodes.size());
    component = filled(nodes.size());
    componentSize = new int[nodes.size()];
    cycleEdge = filled(nodes.size());
    cycleEdgeInto = filled(nodes.size());
    findComponents();
    spreadCycles();
  }

  boolean isOnCycle(int edge) {
    return component[from[edge]] == component[to[edge]];
  }

  /** An edge on a cycle from which this one can be reached, or a negative number. */
  int cycleAbove(int edge) {
    return cycleEdge[from[edge]];
  }

  /** A cycle that starts with this edge, as text. */
  String cycleThrough(int edge) {
    return paths.computeIfAbsent(
        edge,
        key -> {
          List<Integer> cycle = shortCycle(edge);
          return cycle.isEmpty() ? longCycle(edge) : path(cycle);
        });
  }

  /** Kosaraju's algorithm: search backwards from each node, the last to be finished first. */
  private void findComponents() {
    Deque<Integer> finished = new ArrayDeque<>();
    List<Integer> all = IntStream.range(0, nodes.size()).boxed().toList();
    search(all, outgoing, to, (root, node) -> finished.push(node));
    search(
        finished,
        incoming,
        from,
        (root, node) -> {
          component[node] = root;
          componentSize[root]++;
        });
  }

  /** A depth-first search, which passes on each node as it is finished, with its root. */
  private void search(
      Iterable<Integer> roots, Adjacency edges, int[] ends, BiConsumer<Integer, Integer> finish) {
    int[] pending = edges.first.clone();
    int[] stack = new int[nodes.size()];
    BitSet seen = new BitSet();
    for (int root : roots) {
      int depth = seen.get(root) ? 0 : 1;
      seen.set(root);
      stack[0] = root;
      while (depth > 0) {
        int node = stack[depth - 1];
        int edge = pending[node];
        if (edge == NONE) {
          finish.accept(root, stack[--depth]);
        } else {
          pending[node] = edges.next[edge];
          if (!seen.get(ends[edge])) {
            seen.set(ends[edge]);
            stack[depth++] = ends[edge];
          }
        }
      }
    }
  }

  private void spreadCycles() {
    Deque<Integer> reached = new ArrayDeque<>();
    for (int edge = 0; edge < from.length; edge++) {
      if (isOnCycle(edge)) {
        cycleEdgeInto[to[edge]] = edge;
        if (cycleEdge[from[edge]] == NONE) {
          cycleEdge[from[edge]] = edge;
          reached.add(from[edge]);
        }
      }
    }
    while (!reached.isEmpty()) {
      int node = reached.remove();
      for (int edge = outgoing.first[node]; edge != NONE; edge = outgoing.next[edge]) {
        if (cycleEdge[to[edge]] == NONE) {
          cycleEdge[to[edge]] = cycleEdge[node];
          reached.add(to[edge]);
        }
      }
    }
  }

  /** The nodes of the shortest cycle; none if that is long or a bounded search does not find it. */
  private List<Integer> shortCycle(int start) {
    Map<Integer, Integer> cameFrom = new HashMap<>(Map.of(to[start], NONE));
    Deque<Integer> waiting = new ArrayDeque<>(List.of(to[start]));
    int budget = SEARCH_BUDGET;
    while (!waiting.isEmpty() && budget > 0 && !cameFrom.containsKey(from[start])) {
      int node = waiting.remove();
      for (int edge = outgoing.first[node];
          edge != NONE && budget-- > 0;
          edge = outgoing.next[edge]) {
        if (isOnCycle(edge) && cameFrom.putIfAbsent(to[edge], node) == null) {
          waiting.add(to[edge]);
        }
      }
    }
    List<Integer> cycle = new ArrayList<>();
    for (int node = from[start]; cameFrom.containsKey(node); node = cameFrom.get(node)) {
      cycle.add(node);
    }
    if (cycle.isEmpty() || cycle.size() > LONGEST_PATH_SHOWN) {
      return List.of();
    }
    cycle.add(from[start]);
    Collections.reverse(cycle);
    return cycle;
  }

  private String longCycle(int edge) {
    return path(List.of(from[edge], to[edge], to[cycleEdge[to[edge]]]))
        + " -> ... -> "
        + path(List.of(from[cycleEdgeInto[from[edge]]], from[edge]))
        + " (among "
        + componentSize[component[from[edge]]]
        + " views)";
  }

  private String path(List<Integer> steps) {
    return steps.stream().map(nodes::get).map(InstanceText::of).collect(Collectors.joining(" -> "));
  }

  private static int[] filled(int size) {
    int[] array = new int[size];
    Arrays.fill(array, NONE);
    return array;
  }
}
