package org.armature.mapping.internal.loss;

import java.util.Arrays;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.armature.mapping.internal.ArmEntities;
import org.armature.schema.InstanceType;
import org.armature.schema.Slot;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Population;
import org.armature.schema.data.Values;
import org.jspecify.annotations.Nullable;

/**
 * Finds what the MIM form of ARM data fails to carry, by reading it back and comparing. So nothing
 * is lost in silence, whatever the writers make of odd data.
 */
public final class RoundTripComparison {
  public final Map<String, Integer> leftBehind = new TreeMap<>();
  public final Set<String> notes = new TreeSet<>();
  private final Map<Instance, Instance> counterparts = new IdentityHashMap<>();

  /**
   * @param copies each ARM instance, with the copy of it that the writers had
   * @param readBack the ARM view of what was written
   * @param written the number of the main MIM instance of each copy that has one
   */
  public RoundTripComparison(
      Map<Instance, Instance> copies, Population readBack, Map<Instance, Long> written) {
    Map<Long, List<Instance>> byNumber =
        readBack.instances().stream().collect(Collectors.groupingBy(Instance::number));
    // One MIM instance can give two ARM instances, which are then of unrelated entities.
    for (Instance original : copies.keySet()) {
      for (Instance back : byNumber.getOrDefault(written.get(copies.get(original)), List.of())) {
        if (original.type().entities().stream().anyMatch(back.type()::is)) {
          counterparts.putIfAbsent(original, back);
        }
      }
    }
    copies.keySet().forEach(this::compare);
  }

  private void compare(Instance original) {
    InstanceType type = original.type();
    String entity = LossAccount.entityName(type);
    Instance back = counterparts.get(original);
    if (back == null) {
      leftBehind.merge(entity, 1, Integer::sum);
      return;
    }
    if (!back.type().leaves().equals(type.leaves()) && !isTwin(original) && !isTwin(back)) {
      leftBehind.merge(entity, 1, Integer::sum);
      notes.add("What was written for a " + entity + " reads back as a " + back.type() + ".");
    }
    for (int i = 0; i < type.size(); i++) {
      Slot slot = type.slot(i);
      Slot twin = slot == null ? null : back.type().slot(slot.attribute());
      Object value =
          Values.replaceReferences(
              original.values()[i], one -> counterparts.getOrDefault(one, one));
      if (!survives(value, twin == null ? null : back.get(twin), slot)) {
        leftBehind.merge(entity + "." + (slot == null ? "*" : slot.name()), 1, Integer::sum);
      }
    }
  }

  /** The order of a set says nothing, and a shape may have gained the placements that it needs. */
  private static boolean survives(
      @Nullable Object value, @Nullable Object back, @Nullable Slot slot) {
    if (value instanceof Object[] members
        && back instanceof Object[] others
        && slot != null
        && slot.name().equals("items")) {
      return new HashSet<>(Arrays.asList(others)).containsAll(Arrays.asList(members));
    }
    return Objects.equals(Values.key(value), Values.key(back));
  }

  /** Whether it is of a subtype that adds no value, and that the MIM does not tell apart. */
  private static boolean isTwin(Instance instance) {
    return ArmEntities.isAny(
        instance,
        "Axis_placement_2d",
        "Axis_placement_3d",
        "Property_value_representation",
        "Assigned_shape_property",
        "Shape_dependent_property_representation");
  }
}
