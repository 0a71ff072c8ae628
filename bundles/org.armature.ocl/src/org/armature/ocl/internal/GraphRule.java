package org.armature.ocl.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.armature.schema.Attribute;
import org.armature.schema.Entity;
import org.armature.schema.NamedType;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Population;
import org.armature.schema.data.Values;
import org.armature.validation.rules.RulesException;
import org.jspecify.annotations.Nullable;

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

  /** Reads a tag such as {@code @bulk below-cycle relating_view related_view}, if there is one. */
  static @Nullable GraphRule of(OclClause clause, NamedType context) throws RulesException {
    String tag = clause.tags().get("bulk");
    if (tag == null) {
      return null;
    }
    String[] words = tag.split(" +");
    if (words.length == 3 && context instanceof Entity edge) {
      Attribute from = OclNames.attribute(words[1], edge);
      Attribute to = OclNames.attribute(words[2], edge);
      for (Kind kind : Kind.values()) {
        if (kind.name().replace('_', '-').equalsIgnoreCase(words[0])
            && from != null
            && to != null) {
          return new GraphRule(kind, edge, from, to);
        }
      }
    }
    throw clause.mistake("@bulk takes on-cycle, below-cycle or repeated-pair, and two attributes");
  }

  /** What stands in the rule's message for the detail of a failure. */
  String placeholder() {
    return kind == Kind.REPEATED_PAIR ? "first" : "cycle";
  }

  /** Passes on each failing instance, with the detail for its message. */
  void check(Population population, BiConsumer<Instance, String> failure) {
    if (kind == Kind.REPEATED_PAIR) {
      checkPairs(population, failure);
      return;
    }
    List<UsageGraph.Edge> edges = new ArrayList<>();
    for (Instance instance : population.instancesOf(edge)) {
      if (instance.get(instance.type().slot(from)) instanceof Instance start
          && instance.get(instance.type().slot(to)) instanceof Instance end) {
        edges.add(new UsageGraph.Edge(instance, start, end));
      }
    }
    UsageGraph graph = new UsageGraph(edges);
    for (int i = 0; i < edges.size(); i++) {
      if (graph.isOnCycle(i)) {
        failure.accept(edges.get(i).usage(), "is on the cycle " + graph.cycleThrough(i));
      } else if (kind == Kind.BELOW_CYCLE && graph.cycleAbove(i) >= 0) {
        failure.accept(
            edges.get(i).usage(),
            "lies below the cycle " + graph.cycleThrough(graph.cycleAbove(i)));
      }
    }
  }

  /** Imported instances count as the earlier ones, so that the finding is on the file's own. */
  private void checkPairs(Population population, BiConsumer<Instance, String> failure) {
    int ownCount = population.ownInstances().size();
    List<Instance> all = population.instancesOf(edge);
    all.sort(Comparator.comparing(instance -> instance.index() < ownCount));
    Map<List<Object>, Instance> firsts = new HashMap<>();
    for (Instance instance : all) {
      Object one = key(instance, from);
      Object other = key(instance, to);
      Instance first =
          one == null || other == null ? null : firsts.putIfAbsent(List.of(one, other), instance);
      if (first != null) {
        failure.accept(instance, first.toString());
      }
    }
  }

  /** Null for a value that is unset or faulty. A set in a select counts by its members. */
  private static @Nullable Object key(Instance instance, Attribute attribute) {
    Object value = instance.get(instance.type().slot(attribute));
    if (value instanceof Values.Typed typed && typed.value() instanceof Object[] members) {
      return new HashSet<>(Arrays.asList(members));
    }
    return value instanceof Values.Marker || value instanceof Values.Unresolved
        ? null
        : Values.key(value);
  }
}
