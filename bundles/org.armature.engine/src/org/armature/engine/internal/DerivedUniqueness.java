package org.armature.engine.internal;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import org.armature.engine.internal.eval.Formula;
import org.armature.schema.Attribute;
import org.armature.schema.Entity;
import org.armature.schema.data.Instance;
import org.armature.validation.rules.UniqueCheck;
import org.jspecify.annotations.Nullable;

/** Checks a UNIQUE rule that names a derived or inverse attribute. */
final class DerivedUniqueness implements UniqueCheck.Reader {
  private final EngineRun run;
  private final RuleEvaluator judge;
  private final Entity entity;
  private final Entity.UniqueRule rule;
  private final Map<Attribute, Formula> formulas = new IdentityHashMap<>();

  DerivedUniqueness(EngineRun run, RuleEvaluator judge, Entity entity, Entity.UniqueRule rule) {
    this.run = run;
    this.judge = judge;
    this.entity = entity;
    this.rule = rule;
    for (Attribute attribute : rule.attributes()) {
      formulas.put(attribute, run.compiler.attribute(attribute));
    }
  }

  void check() {
    UniqueCheck.check(run.check, entity, rule, this);
  }

  @Override
  public @Nullable Object read(Instance instance, Attribute attribute) {
    return DerivedValues.stored(
        judge.evaluate(
            rule.id(), Objects.requireNonNull(formulas.get(attribute)), instance, instance));
  }
}
