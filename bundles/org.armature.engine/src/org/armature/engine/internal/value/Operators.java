package org.armature.engine.internal.value;

import java.util.Arrays;
import java.util.List;
import org.armature.express.program.Expr;
import org.armature.express.program.Operator;
import org.armature.schema.EnumerationType;
import org.armature.schema.Symbol;
import org.jspecify.annotations.Nullable;

/** Chooses the meaning of an operator by the values of its operands. */
public final class Operators {
  private Operators() {}

  /**
   * Arithmetic, concatenation, and the union, difference and intersection of aggregates.
   *
   * @param leftDepth see {@link AggregateOperators#plus}
   */
  public static @Nullable Object arithmetic(
      Budget budget,
      Operator operator,
      @Nullable Object left,
      @Nullable Object right,
      int leftDepth) {
    if (left == null || right == null) {
      return null;
    } else if (left instanceof Long one
        && right instanceof Long other
        && (operator == Operator.PLUS || operator == Operator.MINUS)
        && one == one.intValue()
        && other == other.intValue()) {
      return operator == Operator.PLUS ? one + other : one - other;
    }
    Object first = TaggedValue.plain(left);
    Object second = TaggedValue.plain(right);
    if (first instanceof Number one && second instanceof Number other) {
      return Numbers.apply(operator, one, other);
    } else if (operator == Operator.PLUS) {
      return first instanceof Aggregate || second instanceof Aggregate
          ? AggregateOperators.plus(budget, left, right, leftDepth)
          : concatenate(budget, first, second);
    } else if (operator == Operator.MINUS && first instanceof Aggregate one) {
      return AggregateOperators.minus(budget, one, right);
    } else if (operator == Operator.TIMES
        && first instanceof Aggregate one
        && second instanceof Aggregate other) {
      return one instanceof TypeOfResult
          ? AggregateOperators.intersection(budget, one.align(other), one)
          : AggregateOperators.intersection(budget, one, other);
    }
    return null;
  }

  private static @Nullable Object concatenate(
      Budget budget, @Nullable Object left, @Nullable Object right) {
    if (left instanceof String one && right instanceof String other) {
      budget.allocate((long) one.length() + other.length());
      return one.concat(other);
    } else if (left instanceof Expr.Bits one && right instanceof Expr.Bits other) {
      budget.allocate((long) one.digits().length() + other.digits().length());
      return new Expr.Bits(one.digits().concat(other.digits()));
    }
    return null;
  }

  /** Whether a comparison holds, given the sign of its left operand less its right. */
  public static boolean holds(Operator operator, int sign) {
    return switch (operator) {
      case LESS -> sign < 0;
      case LESS_OR_EQUAL -> sign <= 0;
      case GREATER -> sign > 0;
      case GREATER_OR_EQUAL -> sign >= 0;
      case EQUAL, SAME -> sign == 0;
      default -> sign != 0;
    };
  }

  /** The four ordering operators, two of which also test for subsets. */
  public static Symbol order(
      Budget budget, Operator operator, @Nullable Object left, @Nullable Object right) {
    Object first = TaggedValue.plain(left);
    Object second = TaggedValue.plain(right);
    int sign;
    if (first instanceof Number one && second instanceof Number other) {
      sign = Numbers.compare(one, other);
    } else if (first instanceof String one && second instanceof String other) {
      sign = Arrays.compare(one.codePoints().toArray(), other.codePoints().toArray());
    } else if (first instanceof Expr.Bits one && second instanceof Expr.Bits other) {
      sign = one.digits().compareTo(other.digits());
    } else if (first instanceof Symbol one && second instanceof Symbol other) {
      return orderItems(operator, enumeration(left, right), one, other);
    } else if (first instanceof Aggregate one && second instanceof Aggregate other) {
      return switch (operator) {
        case LESS_OR_EQUAL -> Symbol.of(AggregateOperators.isSubset(budget, one, other));
        case GREATER_OR_EQUAL -> Symbol.of(AggregateOperators.isSubset(budget, other, one));
        default -> Symbol.UNKNOWN;
      };
    } else {
      return Symbol.UNKNOWN;
    }
    return Symbol.of(holds(operator, sign));
  }

  private static @Nullable EnumerationType enumeration(@Nullable Object... operands) {
    for (Object operand : operands) {
      if (operand instanceof TaggedValue tagged
          && tagged.type().underlying() instanceof EnumerationType type) {
        return type;
      }
    }
    return null;
  }

  private static Symbol orderItems(
      Operator operator, @Nullable EnumerationType type, Symbol left, Symbol right) {
    if (type != null) {
      List<Symbol> items = List.copyOf(type.items());
      boolean comparable = items.contains(left) && items.contains(right);
      return comparable
          ? Symbol.of(holds(operator, items.indexOf(left) - items.indexOf(right)))
          : Symbol.UNKNOWN;
    } else if (Logic.isLogical(left) && Logic.isLogical(right)) {
      return Symbol.of(holds(operator, Logic.rank(left) - Logic.rank(right)));
    }
    throw new UnfinishedException(
        "it orders " + left + " and " + right + ", whose enumeration is not known");
  }

  /** {@code target[from:to]} of a string or binary. */
  public static @Nullable Object slice(
      @Nullable Object target, @Nullable Long from, @Nullable Long to) {
    Object value = TaggedValue.plain(target);
    if (from == null || to == null || from < 1 || from > to) {
      return null;
    } else if (value instanceof String text && to <= text.codePointCount(0, text.length())) {
      return text.substring(
          text.offsetByCodePoints(0, from.intValue() - 1),
          text.offsetByCodePoints(0, to.intValue()));
    } else if (value instanceof Expr.Bits bits && to <= bits.digits().length()) {
      return new Expr.Bits(bits.digits().substring(from.intValue() - 1, to.intValue()));
    }
    return null;
  }

  /** {@code target[index]}; indeterminate outside the bounds. */
  public static @Nullable Object element(@Nullable Object target, @Nullable Long index) {
    if (index != null && TaggedValue.plain(target) instanceof Aggregate aggregate) {
      long position = index - aggregate.firstIndex();
      return position >= 0 && position < aggregate.size() ? aggregate.get((int) position) : null;
    }
    return slice(target, index, index);
  }
}
