package org.armature.engine.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.armature.engine.internal.value.StoredAggregate;
import org.armature.express.program.DeclaredType;
import org.armature.schema.Attribute;
import org.armature.schema.Entity;
import org.armature.schema.InstanceType;
import org.armature.schema.Schema;
import org.armature.schema.Slot;
import org.armature.schema.data.Instance;

/** All that the schema demands of each instance of one type. */
final class InstanceRules {
  private final Schema schema;
  private final LocalRule[] rules;
  private final List<TypedSlot> typedSlots = new ArrayList<>();
  private final List<DependentBounds> bounds = new ArrayList<>();

  private record TypedSlot(Slot slot, TypeRules.Rules rules) {}

  InstanceRules(EngineRun run, InstanceType type) {
    schema = run.compiler.schema;
    List<LocalRule> all = new ArrayList<>();
    for (Entity entity : type.entities()) {
      all.addAll(run.rulesOf(entity));
    }
    rules = all.toArray(new LocalRule[0]);
    for (int i = 0; i < type.size(); i++) {
      Slot slot = type.slot(i);
      if (slot != null && !slot.derived()) {
        add(run, slot);
      }
    }
  }

  private void add(EngineRun run, Slot slot) {
    for (Attribute declaration : slot.declarations()) {
      TypeRules.Rules typed = run.typeRules.of(declaration.type());
      if (typed != null) {
        typedSlots.add(new TypedSlot(slot, typed));
      }
      if (run.compiler.program.dependentType(declaration) instanceof DeclaredType.Aggregate type) {
        bounds.add(new DependentBounds(run, slot, declaration, type));
      }
    }
  }

  void check(RuleEvaluator evaluator, Instance instance) {
    for (LocalRule rule : rules) {
      if (evaluator.fails(rule, instance, instance)) {
        rule.report(evaluator, instance, instance, null);
      }
    }
    for (int i = 0; i < typedSlots.size(); i++) {
      Slot slot = typedSlots.get(i).slot;
      Object value = StoredAggregate.load(instance.get(slot), slot.type(), schema);
      Map<LocalRule, Object> broken = evaluator.broken;
      typedSlots.get(i).rules.check(evaluator, instance, value, broken);
      if (!broken.isEmpty()) {
        broken.forEach((rule, part) -> rule.report(evaluator, part, instance, slot));
        broken.clear();
      }
    }
    for (int i = 0; i < bounds.size(); i++) {
      bounds.get(i).check(evaluator, instance);
    }
  }
}
