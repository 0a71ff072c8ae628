package org.armature.mapping.internal;

import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Origin;
import org.armature.schema.data.Population;

/**
 * Names and orders the ARM view of a file for people to read. Where the file's instances have
 * labels, someone has done that already, and their names and order stay.
 */
public final class Arrangement {
  private static final List<String> INLINE =
      List.of(
          "Value_with_unit",
          "Derived_unit_element",
          "Representation_item",
          "Representation_context",
          "Product_category",
          "Activity_method",
          "External_source_identification");
  private static final List<String> LEADING =
      List.of("View_definition_context", "Unit", "Value_with_unit");
  private static final List<String> WITHIN_PRODUCT =
      List.of("Product", "Product_version", "Product_view_definition", "Representation");

  private final List<Instance> instances;
  private final Map<Instance, List<Instance>> users;
  private final boolean authored;

  private Arrangement(List<Instance> instances, boolean authored) {
    this.instances = instances;
    this.authored = authored;
    users = Arm.users(instances);
  }

  public static Population of(List<Instance> valid) {
    if (valid.stream().anyMatch(instance -> instance.label() != null)) {
      return new Arrangement(valid, true).population();
    }
    // The factors of a unit that was merged away have lost their only user.
    List<Instance> merged =
        new Salvage(Merger.merge(valid)).kept(instance -> !Arm.isHelper(instance));
    return new Arrangement(merged, false).population();
  }

  private Population population() {
    List<Instance> ordered = authored ? instances : byProduct();
    Labels labels =
        new Labels(
            ordered,
            Instance::label,
            instance -> !isInline(instance) && (!authored || users.containsKey(instance)));
    Map<Instance, Instance> copies = Copies.of(ordered, false);
    Population population = Arm.population();
    copies.forEach(
        (instance, copy) -> {
          Instance holder = isInline(instance) ? copies.get(usersOf(instance).get(0)) : null;
          String label = labels.of(instance);
          if (label != null || holder != null) {
            copy.setOrigin(new Origin(label, null, holder, 0, Map.of()));
          }
          population.add(copy);
        });
    return population;
  }

  private boolean isInline(Instance instance) {
    List<Instance> all = usersOf(instance);
    if (all.size() != 1 || instance.label() != null) {
      return false;
    }
    // Units and references can stand in cycles and long chains, which a name must break.
    boolean mayRecur =
        Arm.is(instance, "Conversion_based_unit")
            || Arm.is(instance, "Derived_unit")
            || Arm.is(instance, "Generic_product_view_definition_reference");
    return authored ? !mayRecur : rank(instance, INLINE) < INLINE.size();
  }

  private List<Instance> usersOf(Instance instance) {
    return users.getOrDefault(instance, List.of());
  }

  /** Contexts and units, then each product with all that belongs to it, then the rest. */
  private List<Instance> byProduct() {
    Map<Instance, Integer> places = new IdentityHashMap<>();
    instances.forEach(instance -> places.put(instance, places.size()));
    Map<Instance, Long> keys = new IdentityHashMap<>();
    for (Instance instance : instances) {
      boolean shape = Arm.is(instance, "Representation") && !usersOf(instance).isEmpty();
      Instance product = Arm.productOf(shape ? usersOf(instance).get(0) : instance);
      long key = rank(instance, LEADING);
      if (product != null) {
        key =
            (places.getOrDefault(product, 0) + 1L) << Integer.SIZE | rank(instance, WITHIN_PRODUCT);
      } else if (key == LEADING.size()) {
        key = Long.MAX_VALUE - (Arm.isHelper(instance) ? 0 : 1);
      }
      keys.put(instance, key);
    }
    return instances.stream()
        .sorted(Comparator.comparingLong(instance -> keys.getOrDefault(instance, 0L)))
        .toList();
  }

  private static int rank(Instance instance, List<String> entities) {
    int rank = 0;
    while (rank < entities.size() && !Arm.is(instance, entities.get(rank))) {
      rank++;
    }
    return rank;
  }
}
