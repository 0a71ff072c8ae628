package org.armature.mapping.internal.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.armature.mapping.internal.ArmEntities;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Values;
import org.jspecify.annotations.Nullable;

/**
 * Merges what exporters repeat for every part: view contexts, units, accuracies and categories.
 * Coordinate spaces stay apart, because sharing one would put two shapes into the same space.
 */
final class DuplicateMerger {
  private static final String[] MERGED = {
    "View_definition_context",
    "Unit",
    "Uncertainty_with_unit",
    "Product_category",
    "Time_offset",
    "Approval_status",
    "Document_type"
  };

  /** Each round merges one more level of units that are defined by other units. */
  private static final int MOST_ROUNDS = 8;

  private final Map<Instance, Instance> twins = new IdentityHashMap<>();

  /** Redirects references in place, and gives the instances that remain. */
  static List<Instance> merge(List<Instance> instances) {
    DuplicateMerger merger = new DuplicateMerger();
    List<Instance> candidates =
        instances.stream().filter(one -> ArmEntities.isAny(one, MERGED)).toList();
    int round = 0;
    while (round < MOST_ROUNDS && merger.findTwins(candidates)) {
      round++;
    }
    instances.forEach(merger::redirect);
    merger.joinAssignments(instances);
    return instances.stream().filter(instance -> !merger.twins.containsKey(instance)).toList();
  }

  private boolean findTwins(List<Instance> candidates) {
    int before = twins.size();
    Map<Object, Instance> byContent = new HashMap<>();
    for (Instance instance : candidates) {
      Instance first =
          twins.containsKey(instance) ? null : byContent.putIfAbsent(content(instance), instance);
      if (first != null) {
        twins.put(instance, first);
      }
    }
    return twins.size() > before;
  }

  /** A unit's factors count by their content; they refer to nothing but units. */
  private Object content(Instance instance) {
    Object values =
        Values.replaceReferences(
            instance.values(),
            target -> ArmEntities.is(target, "Unit") ? survivor(target) : content(target));
    return Arrays.asList(instance.type(), Values.key(values));
  }

  private Instance survivor(Instance instance) {
    Instance twin = twins.get(instance);
    return twin == null ? instance : survivor(twin);
  }

  private void redirect(Instance instance) {
    @Nullable Object[] values = instance.values();
    for (int i = 0; i < values.length; i++) {
      Object value = Values.replaceReferences(values[i], this::survivor);
      boolean merged = !Values.identical(value, values[i]);
      values[i] =
          merged && value instanceof Object[] set ? Arrays.stream(set).distinct().toArray() : value;
    }
  }

  private void joinAssignments(List<Instance> instances) {
    Map<@Nullable Object, List<Instance>> byCategory = new HashMap<>();
    for (Instance one : instances) {
      if (ArmEntities.is(one, "Product_category_assignment")) {
        byCategory.computeIfAbsent(one.get("category"), key -> new ArrayList<>()).add(one);
      }
    }
    for (List<Instance> all : byCategory.values()) {
      Stream<?> products =
          all.stream().flatMap(one -> Values.elements(one.get("products")).stream());
      all.get(0).set("products", products.distinct().toArray());
      all.subList(1, all.size()).forEach(later -> twins.put(later, all.get(0)));
    }
  }
}
