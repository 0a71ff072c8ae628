package org.armature.mapping.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.armature.mapping.MimToArm;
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
public final class ReadBack {
  private final Map<Instance, Instance> written;
  private final Map<Long, List<Instance>> byNumber = new HashMap<>();
  private final Map<String, Integer> leftBehind = new TreeMap<>();
  private final Set<String> notes = new TreeSet<>();

  /**
   * @param written the main MIM instance of each ARM instance that has one
   */
  public ReadBack(Population arm, Population mim, Map<Instance, Instance> written) {
    this.written = written;
    for (Instance back : MimToArm.view(mim).instances()) {
      byNumber.computeIfAbsent(back.number(), key -> new ArrayList<>(1)).add(back);
    }
    arm.instances().forEach(this::compare);
  }

  public Map<String, Integer> leftBehind() {
    return leftBehind;
  }

  public Set<String> notes() {
    return notes;
  }

  private void compare(Instance original) {
    InstanceType instanceType = original.type();
    String entity =
        instanceType.parts().isEmpty() ? "unreadable instance" : instanceType.toString();
    Instance back = counterpart(original);
    if (back == null || !back.type().leaves().equals(instanceType.leaves())) {
      leftBehind.merge(entity, 1, Integer::sum);
      if (back == null) {
        return;
      }
      notes.add("What was written for a " + entity + " reads back as a " + back.type() + ".");
    }
    for (int i = 0; i < instanceType.size(); i++) {
      Slot slot = instanceType.slot(i);
      Slot twin = slot == null ? null : back.type().slot(slot.attribute());
      Object value =
          Values.replaceReferences(
              original.values()[i],
              target -> Objects.requireNonNullElse(counterpart(target), target));
      if (!Objects.equals(Values.key(value), Values.key(twin == null ? null : back.get(twin)))) {
        leftBehind.merge(entity + "." + (slot == null ? "*" : slot.name()), 1, Integer::sum);
      }
    }
  }

  /** One MIM instance can give two ARM instances, which are then of unrelated entities. */
  private @Nullable Instance counterpart(Instance original) {
    Instance main = written.get(original);
    for (Instance back :
        main == null ? List.<Instance>of() : byNumber.getOrDefault(main.number(), List.of())) {
      if (original.type().entities().stream().anyMatch(back.type()::is)) {
        return back;
      }
    }
    return null;
  }
}
