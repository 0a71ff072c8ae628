package org.armature.validation.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.armature.schema.InstanceType;
import org.armature.schema.InstanceTypeMap;
import org.armature.schema.Slot;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Population;
import org.armature.validation.Finding;
import org.armature.validation.rules.CheckContext;
import org.armature.validation.rules.Parallel;
import org.armature.validation.rules.UniqueCheck;
import org.jspecify.annotations.Nullable;

/** Checks a population against its schema's declarations, and marks the values that are faulty. */
public final class StructureCheck {
  private static final int CHUNK = 16_384;

  private final CheckContext check;
  private final ValueCheck values;
  private final InstanceTypeMap<Demands> demands = new InstanceTypeMap<>(this::demandsOf);

  /** What is wrong with a type itself, and a quick test for each of its values. */
  private record Demands(StructuralFault[] faults, UsualValue[] usual) {}

  private StructureCheck(CheckContext check) {
    this.check = check;
    values = new ValueCheck(check.population().choice());
  }

  public static void run(CheckContext check) {
    StructureCheck structure = new StructureCheck(check);
    // Imported instances too: their findings are dropped, but rules must know their faulty values.
    Population population = check.population();
    int size = population.instances().size();
    InverseCheck inverses = new InverseCheck(check);
    List<List<Instance>> irregular = new ArrayList<>();
    while (irregular.size() * (long) CHUNK < size) {
      irregular.add(new ArrayList<>());
    }
    Parallel.forEach(
        1 + irregular.size(),
        check.settings().threads(),
        task -> {
          check.stopIfCancelled();
          if (task == 0) {
            inverses.prepare();
          } else {
            for (int i = (task - 1) * CHUNK, end = i + Math.min(CHUNK, size - i); i < end; i++) {
              Instance instance = population.instance(i);
              structure.check(instance);
              if (CheckContext.isIrregular(instance)) {
                irregular.get(task - 1).add(instance);
              }
            }
          }
        });
    check.setIrregular(irregular.stream().flatMap(List::stream).toList());
    Finding shortNames = check.shortNames().finding();
    if (shortNames != null) {
      check.findings().add(shortNames);
    }
    List<Runnable> rest = List.of(inverses::run, () -> UniqueCheck.checkExplicit(check));
    Parallel.forEach(
        rest.size(), size > CHUNK ? check.settings().threads() : 1, i -> rest.get(i).run());
  }

  private Demands demandsOf(InstanceType type) {
    List<StructuralFault> faults =
        !type.isKnown() && check.shortNames().explain(type)
            ? List.of()
            : CombinationCheck.faults(type, check.population().choice());
    UsualValue[] usual = new UsualValue[type.size()];
    Arrays.setAll(usual, i -> UsualValue.of(type.slot(i)));
    return new Demands(faults.toArray(new StructuralFault[0]), usual);
  }

  private void check(Instance instance) {
    InstanceType type = instance.type();
    Demands known = demands.get(type);
    for (StructuralFault fault : known.faults) {
      report(instance, null, fault);
    }
    @Nullable Object[] held = instance.values();
    for (int i = 0; i < known.usual.length; i++) {
      Slot slot = known.usual[i].is(held[i]) ? null : type.slot(i);
      StructuralFault fault = slot == null ? null : values.check(instance, slot);
      if (fault != null) {
        if (fault.spoilsValue()) {
          instance.markFaulty(i);
        }
        report(instance, slot, fault);
      }
    }
  }

  private void report(Instance instance, @Nullable Slot slot, StructuralFault fault) {
    if (fault != StructuralFault.INDETERMINATE && !isBeyondStandIn(instance.type())) {
      check
          .findings()
          .on(instance, slot, fault.severity(), fault.rule(), fault.message(), List.of());
    }
  }

  private boolean isBeyondStandIn(InstanceType type) {
    return check.population().choice().standIn() && CombinationCheck.varies(type);
  }
}
