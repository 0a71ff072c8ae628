package org.armature.engine.internal.value;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.armature.schema.AggregateType;
import org.armature.schema.Symbol;
import org.jspecify.annotations.Nullable;

/** The operators on aggregates. */
public final class AggregateOperators {
  private static final int MOST_SCANNED = 16;

  private AggregateOperators() {}

  /** The aggregate as one of another kind; a set loses its duplicates. */
  public static ComputedAggregate as(
      Budget budget, Aggregate source, AggregateType.@Nullable Kind kind) {
    if (source.kind() == kind && source instanceof ComputedAggregate computed) {
      return computed;
    }
    int size = source.size();
    if (kind == AggregateType.Kind.SET && !source.isSet() && size != 1) {
      return addAll(budget, ComputedAggregate.EMPTY_SET, source);
    }
    budget.allocate(size);
    return ComputedAggregate.of(kind, source.toArray());
  }

  private static ComputedAggregate addAll(Budget budget, ComputedAggregate start, Aggregate more) {
    ComputedAggregate result = start;
    budget.spend(more.size());
    for (int i = 0; i < more.size(); i++) {
      result = result.with(budget, more.get(i));
    }
    return result;
  }

  /**
   * The + operator, where either operand or both are aggregates.
   *
   * @param leftDepth how deeply the left operand is declared to nest, or 0 if that is not known
   */
  public static Aggregate plus(Budget budget, Object left, Object right, int leftDepth) {
    Aggregate first = Aggregate.from(left);
    Aggregate second = Aggregate.from(right);
    if (first == null) {
      Aggregate rest = Objects.requireNonNull(second);
      return rest.isUnordered()
          ? as(budget, rest, rest.kind()).with(budget, left)
          : addAll(budget, ComputedAggregate.of(rest.kind(), new Object[] {left}), rest);
    } else if (second == null || holds(first, second, leftDepth)) {
      return as(budget, first, first.kind()).with(budget, right);
    }
    AggregateType.Kind kind = first.kind() == null ? second.kind() : first.kind();
    if (first.size() == 0 && second.kind() == kind) {
      return second;
    }
    return addAll(budget, as(budget, first, kind), first.align(second));
  }

  /** Whether the second is an element of the first's type, and not another of the same type. */
  private static boolean holds(Aggregate first, Aggregate second, int firstDepth) {
    return second.size() > 0 && Math.max(firstDepth, depth(first)) > depth(second);
  }

  private static int depth(Aggregate aggregate) {
    return aggregate.size() > 0 && aggregate.get(0) instanceof Aggregate inner
        ? depth(inner) + 1
        : 1;
  }

  /** The - operator. */
  public static Aggregate minus(Budget budget, Aggregate left, Object right) {
    Aggregate second = Aggregate.from(right);
    if (second == null || holds(left, second, 0)) {
      second = ComputedAggregate.of(null, new Object[] {right});
    }
    AggregateType.Kind kind = left.kind() == null ? second.kind() : left.kind();
    return select(budget, left, left.align(second), kind, false);
  }

  /** The * operator. */
  public static Aggregate intersection(Budget budget, Aggregate left, Aggregate right) {
    if (!left.isSet() && !right.isSet()) {
      return select(budget, left, right, AggregateType.Kind.BAG, true);
    }
    Aggregate unique = as(budget, left, AggregateType.Kind.SET);
    return select(budget, unique, right, AggregateType.Kind.SET, true);
  }

  /** Whether the second has every element of the first, at least as often. */
  public static boolean isSubset(Budget budget, Aggregate part, Aggregate whole) {
    Aggregate some = whole.align(part);
    Aggregate all = part.align(whole);
    if (!some.isSet() || all instanceof StoredAggregate) {
      return select(budget, some, all, some.kind(), false).size() == 0;
    }
    for (int i = 0; i < some.size(); i++) {
      Object element = some.get(i);
      budget.spend(1);
      if (element == null || all.contains(budget, element) != Symbol.TRUE) {
        return false;
      }
    }
    return true;
  }

  /** The elements that have a partner in the other aggregate, or those that have none. */
  private static Aggregate select(
      Budget budget,
      Aggregate source,
      Aggregate other,
      AggregateType.@Nullable Kind kind,
      boolean partnered) {
    int size = source.size();
    budget.spend(size);
    Aggregate members = other;
    if (other instanceof StoredAggregate && size > MOST_SCANNED) {
      members = ComputedAggregate.copy(budget, other);
    }
    Map<Integer, List<Object>> unpaired = source.isSet() ? null : buckets(budget, other);
    @Nullable Object[] kept = new Object[size];
    int count = 0;
    for (int i = 0; i < size; i++) {
      Object element = source.get(i);
      boolean found =
          element != null
              && (unpaired == null
                  ? members.contains(budget, element) == Symbol.TRUE
                  : take(budget, unpaired.get(InstanceEquality.identityHash(element)), element));
      if (found == partnered) {
        kept[count++] = element;
      }
    }
    return ComputedAggregate.of(kind, kept, count, 1);
  }

  private static Map<Integer, List<Object>> buckets(Budget budget, Aggregate source) {
    budget.spend(source.size());
    Map<Integer, List<Object>> buckets = new HashMap<>();
    for (int i = 0; i < source.size(); i++) {
      Object element = source.get(i);
      if (element != null) {
        buckets
            .computeIfAbsent(InstanceEquality.identityHash(element), key -> new ArrayList<>(1))
            .add(element);
      }
    }
    return buckets;
  }

  private static boolean take(Budget budget, @Nullable List<Object> bucket, Object element) {
    if (bucket != null) {
      for (int i = bucket.size() - 1; i >= 0; i--) {
        budget.spend(1);
        if (InstanceEquality.identical(budget, bucket.get(i), element)) {
          bucket.remove(i);
          return true;
        }
      }
    }
    return false;
  }
}
