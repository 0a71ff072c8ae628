package org.armature.validation.internal.structure;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.armature.schema.internal.Form;
import org.armature.schema.internal.Slot;
import org.armature.schema.internal.data.Instance;
import org.armature.validation.internal.Check;
import org.armature.validation.internal.Parallel;
import org.jspecify.annotations.Nullable;

/** Checks a population against its schema's declarations, and marks the values that are faulty. */
public final class StructureCheck {
  private static final int CHUNK = 16_384;

  private final Check check;
  private final ValueCheck values;
  private final Map<Form, List<Problem>> formProblems = new ConcurrentHashMap<>();

  private StructureCheck(Check check) {
    this.check = check;
    values = new ValueCheck(check.population().choice());
  }

  public static void run(Check check) {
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
    Set<Form> forms = structure.formProblems.keySet();
    new InverseCheck(check).run(forms);
    UniqueCheck.checkExplicit(check, forms);
  }

  private void check(Instance instance) {
    Form form = instance.form();
    List<Problem> problems = formProblems.get(form);
    if (problems == null) {
      problems =
          formProblems.computeIfAbsent(
              form, key -> FormCheck.problems(key, check.population().choice()));
    }
    for (int i = 0; i < problems.size(); i++) {
      report(instance, null, problems.get(i));
    }
    for (int i = 0; i < form.size(); i++) {
      Slot slot = form.slot(i);
      Problem problem = slot == null ? null : values.check(instance, slot);
      if (problem != null) {
        if (problem.spoilsValue()) {
          instance.markFaulty(i);
        }
        report(instance, slot, problem);
      }
    }
  }

  private void report(Instance instance, @Nullable Slot slot, Problem problem) {
    if (problem != Problem.INDETERMINATE && !isBeyondStandIn(instance.form())) {
      check
          .findings()
          .on(instance, slot, problem.severity(), problem.rule(), problem.message(), List.of());
    }
  }

  private boolean isBeyondStandIn(Form form) {
    return check.population().choice().standIn() && FormCheck.varies(form);
  }
}
