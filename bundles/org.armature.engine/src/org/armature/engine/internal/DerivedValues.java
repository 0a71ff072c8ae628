package org.armature.engine.internal;

import java.util.Arrays;
import java.util.Comparator;
import org.armature.engine.internal.eval.Formula;
import org.armature.engine.internal.eval.ThreadState;
import org.armature.engine.internal.value.Aggregate;
import org.armature.engine.internal.value.InstanceEquality;
import org.armature.engine.internal.value.TaggedValue;
import org.armature.engine.internal.value.UnfinishedException;
import org.armature.express.CompiledSchema;
import org.armature.express.program.Expr;
import org.armature.schema.Attribute;
import org.armature.schema.Names;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Values;
import org.armature.validation.rules.CheckContext;
import org.armature.validation.rules.UniqueCheck;
import org.jspecify.annotations.Nullable;

/** Gives derived attributes to code outside the engine. It is for one thread. */
public final class DerivedValues implements UniqueCheck.Reader {
  private final CompiledSchema schema;
  private final CheckContext check;
  private @Nullable EngineRun run;
  private @Nullable ThreadState state;

  public DerivedValues(CompiledSchema schema, CheckContext check) {
    this.schema = schema;
    this.check = check;
  }

  @Override
  public @Nullable Object read(Instance instance, Attribute attribute) {
    if (run == null || state == null) {
      run = new EngineRun(schema, check, true);
      state = new ThreadState(check::stopIfCancelled);
    }
    Formula formula = run.compiler.attribute(attribute);
    state.allow(run.localSteps());
    try {
      return stored(formula.eval(state, instance));
    } catch (UnfinishedException | StackOverflowError stop) {
      throw new IllegalStateException(
          attribute + " of " + instance + " has no value: " + RuleEvaluator.reason(stop), stop);
    }
  }

  /** A value as a population would hold it, with the elements of a set or bag in one order. */
  static @Nullable Object stored(@Nullable Object value) {
    if (value instanceof TaggedValue tagged) {
      return new Values.Typed(Names.upper(tagged.type().name()), stored(tagged.value()));
    } else if (value instanceof Aggregate aggregate) {
      @Nullable Object[] elements = aggregate.toArray();
      if (aggregate.isUnordered()) {
        Arrays.sort(elements, Comparator.comparingInt(InstanceEquality::identityHash));
      }
      Arrays.setAll(elements, i -> stored(elements[i]));
      return elements;
    } else if (value instanceof Instance made && made.index() < 0 && made.type().isKnown()) {
      @Nullable Object[] values = made.values().clone();
      Arrays.setAll(values, i -> stored(values[i]));
      Instance copy = new Instance(Instance.UNNUMBERED);
      copy.define(made.type(), values);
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
