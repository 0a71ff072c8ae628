package org.armature.schema;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Remembers a function of instance types. Threads read it without a lock.
 *
 * @param <V> what is remembered for an instance type
 */
public final class InstanceTypeMap<V> {
  private static final Object[] NONE = new Object[2];

  private final Function<InstanceType, V> function;

  /** Types at even places, each before its value. It is at most half full, and never changed. */
  private volatile @Nullable Object[] entries = NONE;

  private int count;

  /** Threads may race to apply the function to one type; all then get the first result. */
  public InstanceTypeMap(Function<InstanceType, V> function) {
    this.function = function;
  }

  @SuppressWarnings("unchecked")
  public V get(InstanceType type) {
    @Nullable Object[] table = entries;
    Object known = table[place(table, type) + 1];
    return (V) (known != null ? known : learn(type));
  }

  private Object learn(InstanceType type) {
    return put(type, function.apply(type));
  }

  private synchronized Object put(InstanceType type, Object value) {
    @Nullable Object[] old = entries;
    Object known = old[place(old, type) + 1];
    if (known != null) {
      return known;
    }
    @Nullable Object[] table = new Object[Integer.highestOneBit(++count) * 8];
    for (int i = 0; i < old.length; i += 2) {
      if (old[i] instanceof InstanceType other) {
        insert(table, other, old[i + 1]);
      }
    }
    insert(table, type, value);
    entries = table;
    return value;
  }

  private static void insert(@Nullable Object[] table, InstanceType type, @Nullable Object value) {
    int place = place(table, type);
    table[place] = type;
    table[place + 1] = value;
  }

  private static int place(@Nullable Object[] table, InstanceType type) {
    int mask = table.length - 2;
    int place = type.hashCode() << 1 & mask;
    while (table[place] != type && table[place] != null) {
      place = place + 2 & mask;
    }
    return place;
  }
}
