package org.armature.engine.internal.value;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.armature.schema.InstanceType;
import org.armature.schema.Schema;
import org.armature.schema.Slot;
import org.armature.schema.Symbol;
import org.armature.schema.data.Instance;
import org.jspecify.annotations.Nullable;

/** The = operator, which compares entity instances by the values of their attributes. */
public final class ValueEquality {
  private static final String NAME = "comparing instances by value";
  private static final int HASHED_LEVELS = 3;

  /** Pairs are remembered only from here on, as most comparisons end sooner. */
  private static final int FIRST_REMEMBERED = 16;

  private final Budget budget;
  private final Schema schema;
  private @Nullable Set<List<Instance>> assumed;
  private int compared;
  private int assumptions;

  private ValueEquality(Budget budget, Schema schema) {
    this.budget = budget;
    this.schema = schema;
  }

  public static Symbol equal(
      Budget budget, Schema schema, @Nullable Object left, @Nullable Object right) {
    Object first = TaggedValue.plain(left);
    Object second = TaggedValue.plain(right);
    if (first == null || second == null) {
      return Symbol.UNKNOWN;
    } else if (first == second) {
      return Symbol.TRUE;
    } else if (first instanceof Instance || first instanceof Aggregate) {
      return new ValueEquality(budget, schema).compare(first, second);
    }
    return Symbol.of(InstanceEquality.equalScalars(first, second));
  }

  /** VALUE_IN. */
  public static Symbol contains(Budget budget, Schema schema, Aggregate aggregate, Object value) {
    Symbol result = Symbol.FALSE;
    for (int i = 0; i < aggregate.size() && result != Symbol.TRUE; i++) {
      budget.spend(1);
      result = Logic.or(result, equal(budget, schema, aggregate.get(i), value));
    }
    return result;
  }

  /** VALUE_UNIQUE. */
  public static Symbol unique(Budget budget, Schema schema, Aggregate aggregate) {
    Symbol result = Symbol.TRUE;
    Map<Integer, List<Object>> buckets = new HashMap<>();
    for (int i = 0; i < aggregate.size(); i++) {
      Object element = aggregate.get(i);
      if (element == null) {
        result = Symbol.UNKNOWN;
        continue;
      }
      List<Object> alike = buckets.computeIfAbsent(hash(schema, element), key -> new ArrayList<>());
      budget.spend(alike.size() + 1);
      for (Object earlier : alike) {
        result = Logic.and(result, Logic.not(equal(budget, schema, earlier, element)));
      }
      if (result == Symbol.FALSE) {
        break;
      }
      alike.add(element);
    }
    return result;
  }

  private Symbol compare(@Nullable Object left, @Nullable Object right) {
    Object first = TaggedValue.plain(left);
    Object second = TaggedValue.plain(right);
    if (first != second && first instanceof Instance one && second instanceof Instance other) {
      return instances(one, other);
    } else if (first instanceof Aggregate one && second instanceof Aggregate other) {
      return aggregates(one, other);
    } else if (first == null || second == null) {
      return Symbol.UNKNOWN;
    }
    return Symbol.of(InstanceEquality.equalScalars(first, second));
  }

  private Symbol instances(Instance left, Instance right) {
    InstanceType type = left.type();
    if (!type.isKnown() || !right.type().isKnown()) {
      budget.doubt();
      return Symbol.UNKNOWN;
    } else if (type != right.type() && !type.leaves().equals(right.type().leaves())) {
      return Symbol.FALSE;
    }
    Symbol known = budget.recallEquality(left, right);
    if (known != null) {
      return known;
    }
    List<Instance> pair = ++compared < FIRST_REMEMBERED ? null : List.of(left, right);
    if (pair != null && !assumed().add(pair)) {
      assumptions++;
      return Symbol.TRUE;
    }
    int earlierAssumptions = assumptions;
    int doubts = budget.doubts();
    budget.enter(NAME);
    Symbol result = Symbol.TRUE;
    for (int i = 0; i < type.size() && result != Symbol.FALSE; i++) {
      Slot slot = type.slot(i);
      if (slot == null
          || !slot.derived()
              && !(type == right.type() && arePlainlyEqual(left.get(i), right.get(i)))) {
        Slot other =
            slot == null || type == right.type() ? slot : right.type().slot(slot.attribute());
        result = Logic.and(result, compare(value(left, slot), value(right, other)));
      }
    }
    budget.leave();
    if (assumptions == earlierAssumptions && budget.doubts() == doubts) {
      budget.rememberEquality(left, right, result);
    }
    if (pair != null && result != Symbol.TRUE) {
      assumed().remove(pair);
    }
    return result;
  }

  /** The pairs that are equal, or are being compared and count as equal within a cycle. */
  private static boolean arePlainlyEqual(@Nullable Object one, @Nullable Object other) {
    return one instanceof String text
        ? text.equals(other)
        : one == other && (one instanceof Instance || one instanceof Symbol);
  }

  private Set<List<Instance>> assumed() {
    if (assumed == null) {
      assumed = new HashSet<>();
    }
    return assumed;
  }

  private @Nullable Object value(Instance instance, @Nullable Slot slot) {
    Object raw = instance.get(slot);
    if (slot == null || StoredAggregate.isUnreadable(raw)) {
      budget.doubt();
      return null;
    }
    return StoredAggregate.load(raw, slot.type(), schema);
  }

  private Symbol aggregates(Aggregate left, Aggregate right) {
    int size = left.size();
    if (size != right.size()) {
      return Symbol.FALSE;
    }
    budget.spend(size);
    if (left.isUnordered() || right.isUnordered()) {
      return AggregateOperators.isSubset(budget, left, right) ? Symbol.TRUE : matchUp(left, right);
    }
    Symbol result = Symbol.TRUE;
    for (int i = 0; i < size && result != Symbol.FALSE; i++) {
      result = Logic.and(result, compare(left.get(i), right.get(i)));
    }
    return result;
  }

  private Symbol matchUp(Aggregate left, Aggregate right) {
    boolean[] taken = new boolean[right.size()];
    Symbol result = Symbol.TRUE;
    for (int i = 0; i < taken.length && result != Symbol.FALSE; i++) {
      Symbol found = Symbol.FALSE;
      budget.spend(taken.length);
      for (int j = 0; j < taken.length && found != Symbol.TRUE; j++) {
        if (!taken[j]) {
          found = Logic.or(found, compare(left.get(i), right.get(j)));
          taken[j] = found == Symbol.TRUE;
        }
      }
      result = Logic.and(result, found);
    }
    return result;
  }

  /** A hash that values share if they are equal, and that is the same in every run. */
  public static int hash(Schema schema, @Nullable Object value) {
    return hash(schema, value, HASHED_LEVELS);
  }

  private static int hash(Schema schema, @Nullable Object tagged, int levels) {
    Object value = TaggedValue.plain(tagged);
    int sum = 0;
    if (value instanceof Instance instance) {
      for (int i = 0; levels > 0 && i < instance.type().size(); i++) {
        Slot slot = instance.type().slot(i);
        if (slot != null) {
          Object held = StoredAggregate.load(instance.get(slot), slot.type(), schema);
          int name = slot.attribute().name().hashCode();
          sum += InstanceEquality.mix(hash(schema, held, levels - 1) + name);
        }
      }
    } else if (value instanceof Aggregate aggregate) {
      sum = aggregate.size();
      int hashed = levels > 0 && sum <= FIRST_REMEMBERED ? sum : 0;
      for (int i = 0; i < hashed; i++) {
        sum += InstanceEquality.mix(hash(schema, aggregate.get(i), levels - 1));
      }
    } else {
      sum = InstanceEquality.identityHash(value);
    }
    return sum;
  }
}
