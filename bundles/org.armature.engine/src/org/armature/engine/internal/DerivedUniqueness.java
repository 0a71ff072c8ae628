package org.armature.engine.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import org.armature.engine.internal.eval.Formula;
import org.armature.engine.internal.value.Aggregate;
import org.armature.engine.internal.value.Equality;
import org.armature.engine.internal.value.Tagged;
import org.armature.express.internal.code.Expr;
import org.armature.schema.internal.Attribute;
import org.armature.schema.internal.Entity;
import org.armature.schema.internal.Names;
import org.armature.schema.internal.data.Instance;
import org.armature.schema.internal.data.Values;
import org.armature.validation.internal.structure.UniqueCheck;
import org.jspecify.annotations.Nullable;

/** Checks a UNIQUE rule that names a derived or inverse attribute. */
final class DerivedUniqueness implements UniqueCheck.Reader {
  private final Run run;
  private final Judge judge;
  private final Entity entity;
  private final Entity.UniqueRule rule;
  private final Map<Attribute, Formula> formulas = new IdentityHashMap<>();

  DerivedUniqueness(Run run, Judge judge, Entity entity, Entity.UniqueRule rule) {
    this.run = run;
    this.judge = judge;
    this.entity = entity;
    this.rule = rule;
    for (Attribute attribute : rule.attributes()) {
      formulas.put(
          attribute, run.compiler.formula(new Expr.AttributeOf(Expr.SELF, attribute), entity));
    }
  }

  void check() {
    UniqueCheck.check(run.check, entity, rule, this);
  }

  @Override
  public @Nullable Object read(Instance instance, Attribute attribute) {
    return stored(
        judge.evaluate(
            rule.id(), Objects.requireNonNull(formulas.get(attribute)), instance, instance));
  }

  /** The value as a population would hold it, with the elements of a set or bag in one order. */
  private static @Nullable Object stored(@Nullable Object value) {
    if (value instanceof Tagged tagged) {
      return new Values.Typed(Names.upper(tagged.type().name()), stored(tagged.value()));
    } else if (value instanceof Aggregate aggregate) {
      @Nullable Object[] elements = aggregate.toArray(aggregate.size());
      if (aggregate.isUnordered()) {
        Arrays.sort(elements, Comparator.comparingInt(Equality::identityHash));
      }
      Arrays.setAll(elements, i -> stored(elements[i]));
      return elements;
    }
    return value;
  }
}
