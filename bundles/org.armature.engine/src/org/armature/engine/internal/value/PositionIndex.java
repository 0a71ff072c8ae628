package org.armature.engine.internal.value;

import org.armature.schema.Symbol;
import org.jspecify.annotations.Nullable;

/** A hash index over the first elements of an array. */
final class PositionIndex {
  /** For each bucket the first position in it, and for each position the next; both plus one. */
  private int[] heads = {};

  private int[] links = {};
  private int count;
  private int firstGap = Integer.MAX_VALUE;

  void extend(@Nullable Object[] elements, int size) {
    if (size > links.length) {
      heads = new int[Integer.highestOneBit(size) * 2];
      links = new int[heads.length];
      count = 0;
    }
    for (; count < size; count++) {
      Object element = elements[count];
      if (element == null) {
        firstGap = Math.min(firstGap, count);
      } else {
        int bucket = bucket(element);
        links[count] = heads[bucket];
        heads[bucket] = count + 1;
      }
    }
  }

  Symbol contains(Budget budget, @Nullable Object[] elements, int size, Object value) {
    for (int next = heads[bucket(value)]; next > 0; next = links[next - 1]) {
      budget.spend(1);
      if (next <= size && InstanceEquality.identical(budget, elements[next - 1], value)) {
        return Symbol.TRUE;
      }
    }
    return firstGap < size ? Symbol.UNKNOWN : Symbol.FALSE;
  }

  private int bucket(Object value) {
    int mixed = InstanceEquality.identityHash(value) * 0x9E3779B9;
    return (mixed ^ mixed >>> 16) & heads.length - 1;
  }
}
