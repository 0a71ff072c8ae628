package org.armature.validation.rules;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.armature.schema.InstanceType;
import org.armature.schema.Rule;
import org.armature.schema.Slot;
import org.armature.schema.data.Instance;
import org.armature.validation.internal.CombinationCheck;
import org.armature.validation.internal.InverseCheck;
import org.armature.validation.internal.StructuralFault;
import org.armature.validation.internal.ValueCheck;
import org.jspecify.annotations.Nullable;

/** Checks a population against its schema's declarations, and marks the values that are faulty. */
public final class StructureCheck {
  /** The structural rules, with those that the readers check. They run in every kind of run. */
  public static final RuleSet RULES =
      new RuleSet() {
        @Override
        public List<Rule> rules() {
          return Arrays.stream(StructuralRule.values()).map(StructuralRule::rule).toList();
        }

        @Override
        public void check(CheckContext check) {
          run(check);
        }

        @Override
        public void skip(CheckContext check, String reason) {
          run(check);
        }
      };

  private static final int CHUNK = 16_384;

  private final CheckContext check;
  private final ValueCheck values;
  private final Map<InstanceType, List<StructuralFault>> combinationFaults =
      new ConcurrentHashMap<>();

  private StructureCheck(CheckContext check) {
    this.check = check;
    values = new ValueCheck(check.population().choice());
  }

  /** Does nothing if it has run in this context already. */
  public static void run(CheckContext check) {
    if (!check.startStructureCheck()) {
      return;
    }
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
    Set<InstanceType> instanceTypes = structure.combinationFaults.keySet();
    new InverseCheck(check).run(instanceTypes);
    UniqueCheck.checkExplicit(check, instanceTypes);
  }

  private void check(Instance instance) {
    InstanceType instanceType = instance.type();
    List<StructuralFault> problems = combinationFaults.get(instanceType);
    if (problems == null) {
      problems =
          combinationFaults.computeIfAbsent(
              instanceType, key -> CombinationCheck.problems(key, check.population().choice()));
    }
    for (int i = 0; i < problems.size(); i++) {
      report(instance, null, problems.get(i));
    }
    for (int i = 0; i < instanceType.size(); i++) {
      Slot slot = instanceType.slot(i);
      StructuralFault problem = slot == null ? null : values.check(instance, slot);
      if (problem != null) {
        if (problem.spoilsValue()) {
          instance.markFaulty(i);
        }
        report(instance, slot, problem);
      }
    }
  }

  private void report(Instance instance, @Nullable Slot slot, StructuralFault problem) {
    if (problem != StructuralFault.INDETERMINATE && !isBeyondStandIn(instance.type())) {
      check
          .findings()
          .on(instance, slot, problem.severity(), problem.rule(), problem.message(), List.of());
    }
  }

  private boolean isBeyondStandIn(InstanceType instanceType) {
    return check.population().choice().standIn() && CombinationCheck.varies(instanceType);
  }
}
