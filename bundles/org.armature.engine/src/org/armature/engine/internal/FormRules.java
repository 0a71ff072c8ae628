package org.armature.engine.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.armature.engine.internal.value.Stored;
import org.armature.express.internal.code.DeclaredType;
import org.armature.schema.internal.Attribute;
import org.armature.schema.internal.Entity;
import org.armature.schema.internal.Form;
import org.armature.schema.internal.Schema;
import org.armature.schema.internal.Slot;
import org.armature.schema.internal.data.Instance;

/** All that the schema demands of each instance of one form. */
final class FormRules {
  private final Schema schema;
  private final LocalRule[] rules;
  private final List<TypedSlot> typedSlots = new ArrayList<>();
  private final List<DependentBounds> bounds = new ArrayList<>();

  private record TypedSlot(Slot slot, TypeRules.Rules rules) {}

  FormRules(Run run, Form form) {
    schema = run.compiler.schema();
    List<LocalRule> all = new ArrayList<>();
    for (Entity entity : form.entities()) {
      all.addAll(run.rulesOf(entity));
    }
    rules = all.toArray(new LocalRule[0]);
    for (int i = 0; i < form.size(); i++) {
      Slot slot = form.slot(i);
      if (slot != null && !slot.derived()) {
        add(run, slot);
      }
    }
  }

  private void add(Run run, Slot slot) {
    for (Attribute declaration : slot.declarations()) {
      TypeRules.Rules typed = run.typeRules.of(declaration.type());
      if (typed != null) {
        typedSlots.add(new TypedSlot(slot, typed));
      }
      if (run.program.dependentType(declaration) instanceof DeclaredType.Aggregate type) {
        bounds.add(new DependentBounds(run, slot, declaration, type));
      }
    }
  }

  void check(Judge judge, Instance instance) {
    for (LocalRule rule : rules) {
      if (judge.fails(rule, instance, instance)) {
        rule.report(judge, instance, instance, null);
      }
    }
    for (int i = 0; i < typedSlots.size(); i++) {
      Slot slot = typedSlots.get(i).slot;
      Map<LocalRule, Object> broken = new LinkedHashMap<>();
      typedSlots
          .get(i)
          .rules
          .check(judge, instance, Stored.load(instance.get(slot), slot.type(), schema), broken);
      for (Map.Entry<LocalRule, Object> failure : broken.entrySet()) {
        failure.getKey().report(judge, failure.getValue(), instance, slot);
      }
    }
    for (int i = 0; i < bounds.size(); i++) {
      bounds.get(i).check(judge, instance);
    }
  }
}
