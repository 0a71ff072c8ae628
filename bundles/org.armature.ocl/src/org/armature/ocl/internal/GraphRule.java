package org.armature.ocl.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.armature.schema.Attribute;
import org.armature.schema.Entity;
import org.armature.schema.Names;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Population;

/**
 * Answers a rule about the graph that an entity's instances form, for all of them in linear time.
 */
public record GraphRule(Kind kind, Entity edge, Attribute from, Attribute to) {
  /** What makes an edge fail. */
  public enum Kind {
    ON_CYCLE,
    BELOW_CYCLE,
    REPEATED_PAIR
  }

  /** Reads a tag such as {@code below-cycle relating_view related_view}. */
  static GraphRule parse(Entity edge, String tag) {
    String[] words = tag.split(" ");
    return new GraphRule(
        Kind.valueOf(Names.upper(words[0]).replace('-', '_')),
        edge,
        Objects.requireNonNull(edge.attribute(words[1])).root(),
        Objects.requireNonNull(edge.attribute(words[2])).root());
  }

  /** Passes on each failing instance, with the values for its message. */
  public void check(Population population, BiConsumer<Instance, Map<String, String>> failure) {
    List<UsageGraph.Edge> edges = new ArrayList<>();
    for (Instance instance : population.instancesOf(edge)) {
      if (instance.get(instance.type().slot(from)) instanceof Instance start
          && instance.get(instance.type().slot(to)) instanceof Instance end) {
        edges.add(new UsageGraph.Edge(instance, start, end));
      }
    }
    if (kind == Kind.REPEATED_PAIR) {
      checkPairs(edges, population.ownInstances().size(), failure);
      return;
    }
    UsageGraph graph = new UsageGraph(edges);
    for (int i = 0; i < edges.size(); i++) {
      if (graph.isOnCycle(i)) {
        failure.accept(
            edges.get(i).usage(), Map.of("cycle", "is on the cycle " + graph.cycleThrough(i)));
      } else if (kind == Kind.BELOW_CYCLE && graph.cycleAbove(i) >= 0) {
        failure.accept(
            edges.get(i).usage(),
            Map.of("cycle", "lies below the cycle " + graph.cycleThrough(graph.cycleAbove(i))));
      }
    }
  }

  /** Imported instances count as the earlier ones, so that the finding is on the file's own. */
  private static void checkPairs(
      List<UsageGraph.Edge> edges,
      int ownCount,
      BiConsumer<Instance, Map<String, String>> failure) {
    edges.sort(Comparator.comparing(edge -> edge.usage().index() < ownCount));
    Map<List<Instance>, Instance> firsts = new HashMap<>();
    for (UsageGraph.Edge edge : edges) {
      Instance first = firsts.putIfAbsent(List.of(edge.from(), edge.to()), edge.usage());
      if (first != null) {
        failure.accept(edge.usage(), Map.of("first", first.toString()));
      }
    }
  }
}
