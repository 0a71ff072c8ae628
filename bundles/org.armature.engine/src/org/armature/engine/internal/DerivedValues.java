package org.armature.engine.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.Map;
import org.armature.engine.internal.eval.Context;
import org.armature.engine.internal.eval.Formula;
import org.armature.engine.internal.value.Aggregate;
import org.armature.engine.internal.value.Equality;
import org.armature.engine.internal.value.Tagged;
import org.armature.engine.internal.value.Unfinished;
import org.armature.express.internal.CompiledSchema;
import org.armature.express.internal.code.Expr;
import org.armature.schema.internal.Attribute;
import org.armature.schema.internal.Names;
import org.armature.schema.internal.data.Instance;
import org.armature.schema.internal.data.Values;
import org.armature.validation.internal.Check;
import org.armature.validation.internal.structure.UniqueCheck;
import org.jspecify.annotations.Nullable;

/** Gives derived attributes to code outside the engine. It is for one thread. */
final class DerivedValues implements UniqueCheck.Reader {
  private final CompiledSchema schema;
  private final Check check;
  private final Map<Attribute, Formula> formulas = new IdentityHashMap<>();
  private @Nullable Run run;
  private @Nullable Context cx;

  DerivedValues(CompiledSchema schema, Check check) {
    this.schema = schema;
    this.check = check;
  }

  @Override
  public @Nullable Object read(Instance instance, Attribute attribute) {
    if (run == null || cx == null) {
      run = new Run(schema, check, true);
      cx = new Context(check::stopIfCancelled);
    }
    Formula formula = formulas.get(attribute);
    if (formula == null) {
      formula = run.compiler.attribute(attribute);
      formulas.put(attribute, formula);
    }
    cx.allow(run.localSteps());
    try {
      return stored(formula.eval(cx, instance));
    } catch (Unfinished | StackOverflowError stop) {
      throw new IllegalStateException(
          attribute + " of " + instance + " has no value: " + Judge.reason(stop), stop);
    }
  }

  /** A value as a population would hold it, with the elements of a set or bag in one order. */
  static @Nullable Object stored(@Nullable Object value) {
    if (value instanceof Tagged tagged) {
      return new Values.Typed(Names.upper(tagged.type().name()), stored(tagged.value()));
    } else if (value instanceof Aggregate aggregate) {
      @Nullable Object[] elements = aggregate.toArray(aggregate.size());
      if (aggregate.isUnordered()) {
        Arrays.sort(elements, Comparator.comparingInt(Equality::identityHash));
      }
      Arrays.setAll(elements, i -> stored(elements[i]));
      return elements;
    } else if (value instanceof Instance made && made.index() < 0 && made.form().isKnown()) {
      @Nullable Object[] values = made.values().clone();
      Arrays.setAll(values, i -> stored(values[i]));
      Instance copy = new Instance(Instance.UNNUMBERED);
      copy.define(made.form(), values);
      return copy;
    } else if (value instanceof Expr.Bits bits) {
      int unused = -bits.digits().length() & 3;
      String padded = "0".repeat(unused) + bits.digits();
      StringBuilder digits = new StringBuilder().append(unused);
      for (int i = 0; i < padded.length(); i += 4) {
        digits.append(Integer.toHexString(Integer.parseInt(padded, i, i + 4, 2)));
      }
      return new Values.Binary(Names.upper(digits.toString()));
    }
    return value;
  }
}
