package org.armature.mapping.internal.loss;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.armature.schema.Entity;
import org.armature.schema.InstanceType;
import org.armature.schema.Names;
import org.armature.schema.Slot;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Population;
import org.armature.schema.data.Values;
import org.jspecify.annotations.Nullable;

/** Keeps account of which MIM instances and values each ARM instance carries. */
public final class LossAccount {
  /** Keeps none, for a view that is only checked or shown. */
  public static final LossAccount NONE = new LossAccount();

  private final Map<Instance, BitSet> slotsRead = new IdentityHashMap<>();
  private final Map<Instance, List<Instance>> sources = new IdentityHashMap<>();
  private final List<Instance> implied = new ArrayList<>();

  /** Notes whether the whole of a value is carried. */
  public void setCarried(Instance mim, @Nullable Slot slot, boolean whole) {
    if (this != NONE && slot != null) {
      slotsRead.computeIfAbsent(mim, key -> new BitSet()).set(slot.index(), whole);
    }
  }

  public void carries(Instance arm, Instance mim) {
    if (this != NONE) {
      sources.computeIfAbsent(arm, key -> new ArrayList<>(2)).add(mim);
    }
  }

  /** Notes an instance that says nothing beyond the ARM data: the way back makes it again. */
  public void implies(Instance mim) {
    if (this != NONE) {
      implied.add(mim);
      slotsRead.computeIfAbsent(mim, key -> new BitSet()).set(0, mim.type().size());
    }
  }

  /** What a population holds beyond these ARM instances. */
  public Map<String, Integer> leftBehind(Population mim, Collection<Instance> kept) {
    BitSet carried = new BitSet();
    List<Instance> all = new ArrayList<>(implied);
    kept.forEach(arm -> all.addAll(sources.getOrDefault(arm, List.of())));
    all.stream().mapToInt(Instance::index).filter(index -> index >= 0).forEach(carried::set);
    Map<InstanceType, Integer> byType = new IdentityHashMap<>();
    Map<String, Integer> counts = new TreeMap<>();
    for (Instance instance : mim.instances()) {
      if (carried.get(instance.index())) {
        unreadValues(instance).forEach(name -> counts.merge(name, 1, Integer::sum));
      } else {
        byType.merge(instance.type(), 1, Integer::sum);
      }
    }
    byType.forEach(
        (type, count) -> counts.merge(Names.lower(entityName(type)), count, Integer::sum));
    return counts;
  }

  public static String entityName(InstanceType type) {
    return type.parts().isEmpty() ? "unreadable instance" : type.toString();
  }

  private Set<String> unreadValues(Instance instance) {
    Set<String> names = new HashSet<>();
    BitSet read = slotsRead.getOrDefault(instance, new BitSet());
    for (InstanceType.Part part : instance.type().parts()) {
      for (int i = part.first(); i < part.first() + part.count(); i++) {
        Slot slot = instance.type().slot(i);
        if (!read.get(i) && saysSomething(instance.values()[i])) {
          names.add(Names.lower(slot == null ? part.name() + ".*" : nameOf(instance.type(), slot)));
        }
      }
    }
    return names;
  }

  /** By the entity that the file names, not by the supertype that declares the attribute. */
  private static String nameOf(InstanceType type, Slot slot) {
    Entity owner = slot.attribute().owner();
    return type.leaves().stream().filter(leaf -> leaf.isA(owner)).findFirst().orElse(owner)
        + "."
        + slot.name();
  }

  private static boolean saysSomething(@Nullable Object value) {
    return value != null
        && value != Values.Marker.DERIVED
        && !(value instanceof String text && text.isBlank());
  }
}
