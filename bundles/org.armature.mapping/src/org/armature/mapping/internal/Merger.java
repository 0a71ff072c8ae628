package org.armature.mapping.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Values;
import org.jspecify.annotations.Nullable;

/**
 * Merges what exporters repeat for every part: view contexts, units, accuracies and categories.
 * Coordinate spaces stay apart, because sharing one would put two shapes into the same space.
 */
final class Merger {
  private static final List<String> MERGED =
      List.of("View_definition_context", "Unit", "Uncertainty_with_unit", "Product_category");

  /** Each round merges one more level of units that are defined by other units. */
  private static final int MOST_ROUNDS = 8;

  private final Map<Instance, Instance> twins = new IdentityHashMap<>();

  private Merger() {}

  /** Redirects references in place, and gives the instances that remain. */
  static List<Instance> merge(List<Instance> instances) {
    Merger merger = new Merger();
    List<Instance> candidates =
        instances.stream()
            .filter(one -> MERGED.stream().anyMatch(entity -> Arm.is(one, entity)))
            .toList();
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
            target -> Arm.is(target, "Unit") ? survivor(target) : content(target));
    return Arrays.asList(instance.type(), Values.key(values));
  }

  private Instance survivor(Instance instance) {
    Instance survivor = instance;
    for (Instance next = twins.get(survivor); next != null; next = twins.get(survivor)) {
      survivor = next;
    }
    return survivor;
  }

  private void redirect(Instance instance) {
    @Nullable Object[] values = instance.values();
    for (int i = 0; i < values.length; i++) {
      Object value = Values.replaceReferences(values[i], this::survivor);
      values[i] = value instanceof Object[] set ? Arrays.stream(set).distinct().toArray() : value;
    }
  }

  private void joinAssignments(List<Instance> instances) {
    Map<@Nullable Object, Instance> firsts = new HashMap<>();
    Map<Instance, Set<@Nullable Object>> products = new IdentityHashMap<>();
    for (Instance instance : instances) {
      if (Arm.is(instance, "Product_category_assignment")) {
        Instance first = firsts.computeIfAbsent(instance.get("category"), key -> instance);
        products
            .computeIfAbsent(first, key -> new LinkedHashSet<>())
            .addAll(Values.elements(instance.get("products")));
        if (first != instance) {
          twins.put(instance, first);
        }
      }
    }
    products.forEach((assignment, all) -> assignment.set("products", all.toArray()));
  }
}
