package org.armature.engine.internal.value;

import org.armature.schema.InstanceType;
import org.jspecify.annotations.Nullable;

/**
 * A small map from instance types that threads read without a lock.
 *
 * @param <V> what is remembered for an instance type
 */
public final class InstanceTypeMap<V> {
  private static final Object[] NONE = new Object[2];

  /**
   * Forms at even places, each followed by its value. It is at most half full, and never changed.
   */
  private volatile @Nullable Object[] entries = NONE;

  private int count;

  @SuppressWarnings("unchecked")
  public @Nullable V get(InstanceType instanceType) {
    @Nullable Object[] table = entries;
    return (V) table[place(table, instanceType) + 1];
  }

  /**
   * Returns the value that the instance type has afterwards, which is the first that it was given.
   */
  public synchronized V put(InstanceType instanceType, V value) {
    V known = get(instanceType);
    if (known != null) {
      return known;
    }
    @Nullable Object[] old = entries;
    @Nullable Object[] table = new Object[Integer.highestOneBit(++count) * 8];
    for (int i = 0; i < old.length; i += 2) {
      if (old[i] != null) {
        insert(table, old[i], old[i + 1]);
      }
    }
    insert(table, instanceType, value);
    entries = table;
    return value;
  }

  private static void insert(
      @Nullable Object[] table, Object instanceType, @Nullable Object value) {
    int place = place(table, instanceType);
    table[place] = instanceType;
    table[place + 1] = value;
  }

  private static int place(@Nullable Object[] table, Object instanceType) {
    int mask = table.length - 2;
    int place = System.identityHashCode(instanceType) << 1 & mask;
    while (table[place] != instanceType && table[place] != null) {
      place = place + 2 & mask;
    }
    return place;
  }
}
