package org.armature.engine.internal.value;

import java.util.Arrays;
import org.armature.schema.AggregateType;
import org.armature.schema.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * An aggregate that an evaluation made. EXPRESS builds aggregates as {@code s := s + x} in a loop,
 * so each version shares its array and its index with the one before, and adding takes constant
 * time. One that {@link #with} made belongs to its thread; any other may be shared.
 */
public final class ComputedAggregate extends Aggregate {
  public static final ComputedAggregate EMPTY_SET = of(AggregateType.Kind.SET, new Object[0]);
  public static final ComputedAggregate EMPTY_BAG = of(AggregateType.Kind.BAG, new Object[0]);

  private static final int MOST_SCANNED = 16;

  private final @Nullable Object[] elements;
  private final int size;
  private final int firstIndex;
  private final @Nullable Growth growth;
  private volatile @Nullable PositionIndex positions;

  /** What the versions share. Only the longest may write behind its elements. */
  private static final class Growth {
    private int longest;
    private @Nullable PositionIndex positions;
  }

  private ComputedAggregate(
      AggregateType.@Nullable Kind kind,
      @Nullable Object[] elements,
      int size,
      int firstIndex,
      @Nullable Growth growth) {
    super(kind);
    this.elements = elements;
    this.size = size;
    this.firstIndex = firstIndex;
    this.growth = growth;
  }

  /** Takes over the array. For a set it has no duplicates. */
  public static ComputedAggregate of(
      AggregateType.@Nullable Kind kind, @Nullable Object[] elements) {
    return of(kind, elements, elements.length, 1);
  }

  public static ComputedAggregate of(
      AggregateType.@Nullable Kind kind, @Nullable Object[] elements, int size, int firstIndex) {
    return new ComputedAggregate(kind, elements, size, firstIndex, null);
  }

  /** The same elements in an array of their own. */
  public static ComputedAggregate copy(Budget budget, Aggregate source) {
    budget.allocate(source.size());
    return of(source.kind(), source.toArray(), source.size(), source.firstIndex());
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public @Nullable Object get(int position) {
    return elements[position];
  }

  @Override
  public int firstIndex() {
    return firstIndex;
  }

  /** Changes a {@link #copy} that nothing else has seen. */
  public void set(int position, @Nullable Object element) {
    elements[position] = element;
    positions = null;
  }

  /** This with one more element at its end, unless it is a set that has it. */
  public ComputedAggregate with(Budget budget, @Nullable Object element) {
    if (isSet() && element != null && contains(budget, element) == Symbol.TRUE) {
      return this;
    }
    Growth shared = growth;
    @Nullable Object[] room = elements;
    if (shared == null || shared.longest != size) {
      shared = new Growth();
      room = grown(budget);
    } else if (size == room.length) {
      room = grown(budget);
    }
    room[size] = element;
    shared.longest = size + 1;
    return new ComputedAggregate(kind(), room, size + 1, firstIndex, shared);
  }

  private @Nullable Object[] grown(Budget budget) {
    budget.allocate(size);
    return Arrays.copyOf(elements, size + (size >> 1) + 4);
  }

  @Override
  public Symbol contains(Budget budget, Object value) {
    if (size <= MOST_SCANNED) {
      return super.contains(budget, value);
    }
    PositionIndex index = growth == null ? positions : growth.positions;
    if (index == null) {
      index = new PositionIndex();
      index.extend(elements, size);
      if (growth == null) {
        positions = index;
      } else {
        growth.positions = index;
      }
    }
    index.extend(elements, size);
    return index.contains(budget, elements, size, value);
  }
}
