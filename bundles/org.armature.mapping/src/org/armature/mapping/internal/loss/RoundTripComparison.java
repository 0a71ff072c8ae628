package org.armature.mapping.internal.loss;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.armature.schema.InstanceType;
import org.armature.schema.Slot;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Population;
import org.armature.schema.data.Values;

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
    if (back == null || !back.type().leaves().equals(type.leaves())) {
      leftBehind.merge(entity, 1, Integer::sum);
      if (back == null) {
        return;
      }
      notes.add("What was written for a " + entity + " reads back as a " + back.type() + ".");
    }
    for (int i = 0; i < type.size(); i++) {
      Slot slot = type.slot(i);
      Slot twin = slot == null ? null : back.type().slot(slot.attribute());
      Object value =
          Values.replaceReferences(
              original.values()[i], one -> counterparts.getOrDefault(one, one));
      if (!Objects.equals(Values.key(value), Values.key(twin == null ? null : back.get(twin)))) {
        leftBehind.merge(entity + "." + (slot == null ? "*" : slot.name()), 1, Integer::sum);
      }
    }
  }
}
