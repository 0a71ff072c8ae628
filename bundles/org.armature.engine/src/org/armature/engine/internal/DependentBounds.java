package org.armature.engine.internal;

import java.util.Objects;
import org.armature.engine.internal.eval.Formula;
import org.armature.engine.internal.value.Numbers;
import org.armature.engine.internal.value.StoredAggregate;
import org.armature.express.program.DeclaredType;
import org.armature.express.program.Expr;
import org.armature.express.program.ExpressText;
import org.armature.schema.AggregateType;
import org.armature.schema.Attribute;
import org.armature.schema.Phrases;
import org.armature.schema.Slot;
import org.armature.schema.data.Instance;
import org.armature.validation.rules.StructuralRule;
import org.jspecify.annotations.Nullable;

/** Checks the size of an aggregate whose bounds depend on the instance that holds it. */
final class DependentBounds {
  private final EngineRun run;
  private final Slot slot;
  private final String id;
  private final boolean array;
  private final Formula lower;
  private final Formula upper;
  private final String spelling;
  private final @Nullable DependentBounds ofElements;

  DependentBounds(EngineRun run, Slot slot, Attribute attribute, DeclaredType.Aggregate type) {
    this.run = run;
    this.slot = slot;
    id = attribute.toString();
    array = type.kind() == AggregateType.Kind.ARRAY;
    Expr low = Objects.requireNonNullElse(type.lower(), new Expr.Literal(0L));
    Expr high = Objects.requireNonNullElse(type.upper(), Expr.INDETERMINATE);
    lower = run.compiler.formula(low, attribute.owner());
    upper = run.compiler.formula(high, attribute.owner());
    spelling = "[" + ExpressText.of(low) + ":" + ExpressText.of(high) + "]";
    ofElements =
        type.element() instanceof DeclaredType.Aggregate inner
            ? new DependentBounds(run, slot, attribute, inner)
            : null;
  }

  void check(RuleEvaluator evaluator, Instance instance) {
    if (!run.isIgnored(StructuralRule.AGGREGATE_SIZE.id())) {
      check(evaluator, instance, instance.get(slot), slot.name());
    }
  }

  /** Whether the value fits; only the first part that does not is reported. */
  private boolean check(
      RuleEvaluator evaluator, Instance instance, @Nullable Object value, String name) {
    int size = StoredAggregate.sizeOf(value);
    if (size < 0) {
      return true;
    }
    Long low = Numbers.whole(evaluator.evaluate(id, lower, instance, instance));
    Long high = Numbers.whole(evaluator.evaluate(id, upper, instance, instance));
    boolean fits =
        array
            ? low == null || high == null || size == high - low + 1
            : (low == null || size >= low) && (high == null || size <= high);
    if (!fits) {
      String bounds = "[" + (low == null ? "?" : low) + ":" + (high == null ? "?" : high) + "]";
      String count = Phrases.count(size, "element");
      String message =
          name + " has " + count + ", but its bounds " + spelling + " are " + bounds + " here";
      run.check.findings().error(StructuralRule.AGGREGATE_SIZE, instance, slot, message);
    }
    for (int i = 0;
        fits && ofElements != null && value instanceof Object[] elements && i < size;
        i++) {
      fits = ofElements.check(evaluator, instance, elements[i], name + "[" + (i + 1) + "]");
    }
    return fits;
  }
}
