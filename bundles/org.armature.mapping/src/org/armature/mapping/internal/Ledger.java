package org.armature.mapping.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.armature.schema.internal.Entity;
import org.armature.schema.internal.Form;
import org.armature.schema.internal.Names;
import org.armature.schema.internal.Slot;
import org.armature.schema.internal.data.Instance;
import org.armature.schema.internal.data.Population;
import org.armature.schema.internal.data.Values;
import org.jspecify.annotations.Nullable;

/** Keeps account of which MIM instances and values each ARM instance carries. */
final class Ledger {
  /** Keeps none, for a view that is only checked or shown. */
  static final Ledger NONE = new Ledger();

  private final Map<Instance, BitSet> slotsRead = new IdentityHashMap<>();
  private final Map<Instance, List<Instance>> sources = new IdentityHashMap<>();
  private final List<Instance> implied = new ArrayList<>();

  void read(Instance mim, Slot slot) {
    if (this != NONE) {
      slotsRead.computeIfAbsent(mim, key -> new BitSet()).set(slot.index());
    }
  }

  /** Notes that a value was carried only in part. */
  void unread(Instance mim, Slot slot) {
    BitSet read = slotsRead.get(mim);
    if (read != null) {
      read.clear(slot.index());
    }
  }

  void carries(Instance arm, Instance mim) {
    if (this != NONE) {
      sources.computeIfAbsent(arm, key -> new ArrayList<>(2)).add(mim);
    }
  }

  /** Notes an instance that says nothing beyond the ARM data: the way back makes it again. */
  void implies(Instance mim) {
    if (this != NONE) {
      implied.add(mim);
      slotsRead.computeIfAbsent(mim, key -> new BitSet()).set(0, mim.form().size());
    }
  }

  /** What a population holds beyond these ARM instances. */
  Map<String, Integer> leftBehind(Population mim, Collection<Instance> kept) {
    BitSet carried = new BitSet();
    List<Instance> all = new ArrayList<>(implied);
    kept.forEach(arm -> all.addAll(sources.getOrDefault(arm, List.of())));
    all.stream()
        .filter(source -> source.index() >= 0)
        .forEach(source -> carried.set(source.index()));
    Map<Form, Integer> byForm = new IdentityHashMap<>();
    Map<String, Integer> counts = new TreeMap<>();
    for (Instance instance : mim.instances()) {
      if (carried.get(instance.index())) {
        unreadValues(instance).forEach(name -> counts.merge(name, 1, Integer::sum));
      } else {
        byForm.merge(instance.form(), 1, Integer::sum);
      }
    }
    byForm.forEach((form, count) -> counts.merge(entityName(form), count, Integer::sum));
    return counts;
  }

  static String entityName(Form form) {
    return form.parts().isEmpty() ? "unreadable instance" : Names.lower(form.toString());
  }

  private Set<String> unreadValues(Instance instance) {
    Set<String> names = new HashSet<>();
    BitSet read = slotsRead.getOrDefault(instance, new BitSet());
    for (Form.Part part : instance.form().parts()) {
      for (int i = part.first(); i < part.first() + part.count(); i++) {
        Slot slot = instance.form().slot(i);
        if (!read.get(i) && saysSomething(instance.values()[i])) {
          names.add(Names.lower(slot == null ? part.name() + ".*" : nameOf(instance.form(), slot)));
        }
      }
    }
    return names;
  }

  /** By the entity that the file names, not by the supertype that declares the attribute. */
  private static String nameOf(Form form, Slot slot) {
    Entity owner = slot.attribute().owner();
    return form.leaves().stream().filter(leaf -> leaf.isA(owner)).findFirst().orElse(owner)
        + "."
        + slot.name();
  }

  private static boolean saysSomething(@Nullable Object value) {
    return value != null
        && value != Values.Marker.DERIVED
        && !(value instanceof String text && text.isBlank());
  }
}
