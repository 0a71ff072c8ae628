package org.armature.engine.internal.value;

import org.armature.schema.internal.Form;
import org.jspecify.annotations.Nullable;

/**
 * A small map from forms that threads read without a lock.
 *
 * @param <V> what is remembered for a form
 */
public final class FormTable<V> {
  private static final Object[] NONE = new Object[2];

  /**
   * Forms at even places, each followed by its value. It is at most half full, and never changed.
   */
  private volatile @Nullable Object[] entries = NONE;

  private int count;

  @SuppressWarnings("unchecked")
  public @Nullable V get(Form form) {
    @Nullable Object[] table = entries;
    return (V) table[place(table, form) + 1];
  }

  /** Returns the value that the form has afterwards, which is the first that it was given. */
  public synchronized V put(Form form, V value) {
    V known = get(form);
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
    insert(table, form, value);
    entries = table;
    return value;
  }

  private static void insert(@Nullable Object[] table, Object form, @Nullable Object value) {
    int place = place(table, form);
    table[place] = form;
    table[place + 1] = value;
  }

  private static int place(@Nullable Object[] table, Object form) {
    int mask = table.length - 2;
    int place = System.identityHashCode(form) << 1 & mask;
    while (table[place] != form && table[place] != null) {
      place = place + 2 & mask;
    }
    return place;
  }
}
