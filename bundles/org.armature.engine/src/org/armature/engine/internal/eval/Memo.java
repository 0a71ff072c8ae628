package org.armature.engine.internal.eval;

import java.util.Arrays;
import java.util.Objects;
import org.armature.engine.internal.value.Aggregate;
import org.armature.engine.internal.value.Budget;
import org.armature.engine.internal.value.TaggedValue;
import org.armature.schema.data.Instance;
import org.jspecify.annotations.Nullable;

/** Recent results of functions and derived attributes. A new one takes the place of an old one. */
final class Memo {
  static final Object MISSING = new Object();

  private static final int BITS = 12;
  private static final int LARGEST_KEY = 64;

  /** It is made on first use, since many tasks have none. */
  private @Nullable Object @Nullable [] entries;

  private boolean used;

  /** A result that was reached with doubts, which each later use must raise again. */
  private record Doubtful(@Nullable Object value) {}

  void clear() {
    if (used && entries != null) {
      Arrays.fill(entries, null);
      used = false;
    }
  }

  /** Whether two calls with this argument can be seen to be the same call, at little cost. */
  static boolean isKey(@Nullable Object value, boolean aggregatesToo) {
    if (value instanceof Instance instance) {
      return instance.index() >= 0;
    } else if (value instanceof Aggregate aggregate) {
      boolean fits = aggregatesToo && aggregate.size() <= LARGEST_KEY;
      for (int i = 0; fits && i < aggregate.size(); i++) {
        fits = aggregate.get(i) instanceof Instance;
      }
      return fits;
    }
    return value != null && !(value instanceof TaggedValue);
  }

  /** Where an entry belongs. The hash must be the same in every run. */
  static int place(int hash) {
    return 3 * (hash * 0x9E3779B9 >>> Integer.SIZE - BITS);
  }

  /** The key is one argument, or an array of them. */
  @Nullable Object get(Budget budget, int place, Object owner, Object key) {
    if (entries == null || entries[place] != owner || !sameKey(entries[place + 1], key)) {
      return MISSING;
    } else if (entries[place + 2] instanceof Doubtful doubtful) {
      budget.doubt();
      return doubtful.value;
    }
    return entries[place + 2];
  }

  void put(int place, Object owner, Object key, @Nullable Object value, boolean doubtful) {
    used = true;
    if (entries == null) {
      entries = new Object[3 << BITS];
    }
    entries[place] = owner;
    entries[place + 1] = key;
    entries[place + 2] = doubtful ? new Doubtful(value) : value;
  }

  static boolean sameKey(@Nullable Object one, @Nullable Object other) {
    if (one == other) {
      return true;
    } else if (one instanceof Object[] first && other instanceof Object[] second) {
      boolean same = true;
      for (int i = 0; same && i < first.length; i++) {
        same = sameKey(first[i], second[i]);
      }
      return same;
    } else if (one instanceof Aggregate first && other instanceof Aggregate second) {
      boolean same =
          first.getClass() == second.getClass()
              && first.size() == second.size()
              && first.kind() == second.kind()
              && first.firstIndex() == second.firstIndex()
              && first.declared() == second.declared();
      int compared = first.identity() == second.identity() ? 0 : first.size();
      for (int i = 0; same && i < compared; i++) {
        same = first.get(i) == second.get(i);
      }
      return same;
    }
    return Objects.equals(one, other);
  }
}
