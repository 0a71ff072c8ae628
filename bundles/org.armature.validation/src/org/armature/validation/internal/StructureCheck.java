package org.armature.validation.internal;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.armature.schema.InstanceType;
import org.armature.schema.Slot;
import org.armature.schema.data.Instance;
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
  private final Map<InstanceType, List<StructuralFault>> combinationFaults =
      new ConcurrentHashMap<>();

  private StructureCheck(CheckContext check) {
    this.check = check;
    values = new ValueCheck(check.population().choice());
  }

  public static void run(CheckContext check) {
    StructureCheck structure = new StructureCheck(check);
    // Imported instances too: their findings are dropped, but rules must know their faulty values.
    List<Instance> instances = check.population().instances();
    Parallel.forEach(
        (instances.size() + CHUNK - 1) / CHUNK,
        check.settings().threads(),
        chunk -> {
          check.stopIfCancelled();
          for (int i = chunk * CHUNK; i < Math.min(instances.size(), (chunk + 1L) * CHUNK); i++) {
            structure.check(instances.get(i));
          }
        });
    Finding shortNames = check.shortNames().finding();
    if (shortNames != null) {
      check.findings().add(shortNames);
    }
    Set<InstanceType> types = structure.combinationFaults.keySet();
    new InverseCheck(check).run(types);
    UniqueCheck.checkExplicit(check, types);
  }

  private void check(Instance instance) {
    InstanceType type = instance.type();
    List<StructuralFault> faults = combinationFaults.get(type);
    if (faults == null) {
      faults =
          combinationFaults.computeIfAbsent(
              type,
              key ->
                  !key.isKnown() && check.shortNames().explain(key)
                      ? List.of()
                      : CombinationCheck.faults(key, check.population().choice()));
    }
    for (int i = 0; i < faults.size(); i++) {
      report(instance, null, faults.get(i));
    }
    for (int i = 0; i < type.size(); i++) {
      Slot slot = type.slot(i);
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
