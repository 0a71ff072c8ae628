package org.armature.mapping.internal.layout;

import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.armature.mapping.internal.ArmEntities;
import org.armature.mapping.internal.InstanceCopies;
import org.armature.mapping.internal.loss.StructuralRepair;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Origin;
import org.armature.schema.data.Population;

/**
 * Names and orders the ARM view of a file for people to read. Where the file's instances have
 * labels, someone has done that already, and their names and order stay.
 */
public final class ReadableLayout {
  /** The helpers that people look for by name. The others stand inline where they are used once. */
  private static final String[] NAMED = {"View_definition_context", "Unit", "Geometric_model"};

  /** These can stand in cycles and long chains, which a name must break. */
  private static final String[] RECURSIVE = {
    "Conversion_based_unit",
    "Derived_unit",
    "Generic_product_view_definition_reference",
    "Shape_element"
  };

  private static final String[] MINOR = {
    "Product_category", "Representation_relationship", "Assigned_property"
  };
  private static final String[] LEADING = {"View_definition_context", "Unit", "Value_with_unit"};
  private static final String[] WITHIN_PRODUCT = {
    "Product", "Product_version", "Product_view_definition", "Representation"
  };

  private final List<Instance> instances;
  private final Map<Instance, List<Instance>> users;
  private final boolean authored;

  private ReadableLayout(List<Instance> instances, boolean authored) {
    this.instances = instances;
    this.authored = authored;
    users = ArmEntities.users(instances);
  }

  public static Population of(List<Instance> valid) {
    if (valid.stream().anyMatch(instance -> instance.label() != null)) {
      return new ReadableLayout(valid, true).population();
    }
    // The factors of a unit that was merged away have lost their only user.
    List<Instance> merged =
        new StructuralRepair(DuplicateMerger.merge(valid), instance -> true)
            .kept(ArmEntities::standsAlone);
    return new ReadableLayout(merged, false).population();
  }

  private Population population() {
    List<Instance> ordered = authored ? instances : byProduct();
    LabelGenerator labels =
        new LabelGenerator(
            ordered, instance -> !isInline(instance) && (!authored || users.containsKey(instance)));
    Map<Instance, Instance> copies = InstanceCopies.of(ordered, place -> Instance.UNNUMBERED);
    Population population = ArmEntities.population();
    copies.forEach(
        (instance, copy) -> {
          Instance holder = isInline(instance) ? copies.get(usersOf(instance).get(0)) : null;
          String label = labels.of(instance);
          boolean bare = label == null && holder == null;
          copy.setOrigin(bare ? null : new Origin(label, null, holder, 0, Map.of()));
          population.add(copy);
        });
    return population;
  }

  private boolean isInline(Instance instance) {
    List<Instance> all = usersOf(instance);
    if (all.size() != 1 || instance.label() != null) {
      return false;
    }
    boolean minor = ArmEntities.isHelper(instance) || ArmEntities.isAny(instance, MINOR);
    return (authored || minor) && !ArmEntities.isAny(instance, authored ? RECURSIVE : NAMED);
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
      boolean shape = ArmEntities.is(instance, "Geometric_model") && !usersOf(instance).isEmpty();
      Instance product = ArmEntities.productOf(shape ? usersOf(instance).get(0) : instance);
      long key =
          ArmEntities.is(instance, "Measure_item")
              ? LEADING.length
              : ArmEntities.rank(instance, LEADING);
      if (product != null) {
        key =
            (places.getOrDefault(product, 0) + 1L) << Integer.SIZE
                | ArmEntities.rank(instance, WITHIN_PRODUCT);
      } else if (key == LEADING.length) {
        key = Long.MAX_VALUE - (ArmEntities.isHelper(instance) ? 0 : 1);
      }
      keys.put(instance, key);
    }
    return instances.stream().sorted(Comparator.comparing(keys::get)).toList();
  }
}
