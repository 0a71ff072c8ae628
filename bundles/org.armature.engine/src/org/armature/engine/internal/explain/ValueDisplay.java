package org.armature.engine.internal.explain;

import java.util.StringJoiner;
import org.armature.engine.internal.value.Aggregate;
import org.armature.engine.internal.value.ComputedAggregate;
import org.armature.engine.internal.value.TaggedValue;
import org.armature.engine.internal.value.TypeOfResult;
import org.armature.express.program.Expr;
import org.armature.schema.InstanceType;
import org.armature.schema.data.Instance;
import org.armature.schema.data.ValueText;
import org.armature.schema.data.Values;
import org.jspecify.annotations.Nullable;

/** Spells the values of expressions for messages. */
final class ValueDisplay {
  private static final int MOST_ELEMENTS = 6;
  private static final int MOST_LEVELS = 2;

  private ValueDisplay() {}

  /** An instance is named with its entities. */
  static String of(@Nullable Object value) {
    if (value instanceof Instance instance
        && instance.name() != null
        && instance.type() != InstanceType.OPAQUE) {
      return instance.name() + " (" + instance.type() + ")";
    }
    return of(value, 0);
  }

  private static String of(@Nullable Object value, int level) {
    if (value == null) {
      return "?";
    } else if (value instanceof TaggedValue tagged) {
      return tagged.type().name() + "(" + of(tagged.value(), level) + ")";
    } else if (value instanceof TypeOfResult names) {
      return "[" + String.join(", ", names.chiefNames()) + "]";
    } else if (value instanceof Aggregate aggregate) {
      return elements(aggregate, "[", "]", level);
    } else if (value instanceof Instance made && made.index() < 0 && made.name() == null) {
      return elements(ComputedAggregate.of(null, made.values()), made.type() + "(", ")", level);
    } else if (value instanceof Expr.Bits bits) {
      return ValueText.of(new Values.Verbatim("%" + bits.digits()));
    }
    return ValueText.of(value);
  }

  private static String elements(Aggregate aggregate, String open, String close, int level) {
    StringJoiner text = new StringJoiner(", ", open, close);
    int shown = level > MOST_LEVELS ? 0 : Math.min(aggregate.size(), MOST_ELEMENTS + 1);
    shown -= shown < aggregate.size() && shown > 0 ? 1 : 0;
    for (int i = 0; i < shown; i++) {
      text.add(of(aggregate.get(i), level + 1));
    }
    if (shown < aggregate.size()) {
      text.add("... " + (aggregate.size() - shown) + " more");
    }
    return text.toString();
  }
}
