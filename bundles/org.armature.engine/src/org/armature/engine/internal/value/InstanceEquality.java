package org.armature.engine.internal.value;

import java.util.Objects;
import org.armature.schema.Symbol;
import org.armature.schema.data.Instance;
import org.jspecify.annotations.Nullable;

/** Instance equality: {@code :=:}, and membership in aggregates. */
public final class InstanceEquality {
  private InstanceEquality() {}

  /** The :=: operator. */
  public static Symbol same(Budget budget, @Nullable Object left, @Nullable Object right) {
    if (left == null || right == null) {
      return Symbol.UNKNOWN;
    }
    if (left instanceof Aggregate one
        && right instanceof Aggregate other
        && one.size() == other.size()) {
      return sameElements(budget, one, other);
    }
    return Symbol.of(identical(budget, left, right));
  }

  private static Symbol sameElements(Budget budget, Aggregate left, Aggregate right) {
    boolean ordered = !left.isUnordered() && !right.isUnordered();
    budget.spend(left.size());
    Symbol result = Symbol.TRUE;
    for (int i = 0; i < left.size(); i++) {
      if (ordered || left.get(i) == null || right.get(i) == null) {
        result = Logic.and(result, same(budget, left.get(i), right.get(i)));
      }
    }
    return ordered || result == Symbol.UNKNOWN ? result : Symbol.of(identical(budget, left, right));
  }

  /** Values of two unrelated types in a select differ, even if they are written alike. */
  public static boolean identical(Budget budget, @Nullable Object left, @Nullable Object right) {
    if (left == right) {
      return true;
    } else if (left instanceof Instance || right instanceof Instance) {
      return false;
    } else if (left instanceof TaggedValue one
        && right instanceof TaggedValue other
        && !(one.is(other.type()) || other.is(one.type()))) {
      return false;
    }
    Object first = TaggedValue.plain(left);
    Object second = TaggedValue.plain(right);
    if (first instanceof Aggregate one) {
      return second instanceof Aggregate other && identicalElements(budget, one, other);
    }
    return first != null && second != null && equalScalars(first, second);
  }

  static boolean equalScalars(Object left, Object right) {
    if (left instanceof Number one) {
      return right instanceof Number other && Numbers.compare(one, other) == 0;
    }
    return left.equals(right);
  }

  private static boolean identicalElements(Budget budget, Aggregate left, Aggregate right) {
    if (left.size() != right.size()) {
      return false;
    } else if (left.isUnordered() || right.isUnordered()) {
      return AggregateOperators.isSubset(budget, left, right);
    }
    budget.spend(left.size());
    for (int i = 0; i < left.size(); i++) {
      if (!identical(budget, left.get(i), right.get(i))) {
        return false;
      }
    }
    return true;
  }

  /** A hash that identical values share, and that is the same in every run. */
  public static int identityHash(@Nullable Object tagged) {
    Object value = TaggedValue.plain(tagged);
    if (value instanceof Instance instance) {
      return instance.index();
    } else if (value instanceof Number number) {
      return Double.hashCode(number.doubleValue() + 0.0);
    } else if (value instanceof Symbol symbol) {
      return symbol.name().hashCode();
    } else if (value instanceof Aggregate aggregate) {
      int sum = aggregate.size();
      for (int i = 0; i < aggregate.size(); i++) {
        sum += mix(identityHash(aggregate.get(i)));
      }
      return sum;
    }
    return Objects.hashCode(value);
  }

  public static int mix(int hash) {
    return Integer.rotateLeft(hash * 0x9E3779B9, 13);
  }
}
