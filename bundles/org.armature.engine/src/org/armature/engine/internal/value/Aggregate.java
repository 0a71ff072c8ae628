package org.armature.engine.internal.value;

import org.armature.schema.AggregateType;
import org.armature.schema.Symbol;
import org.jspecify.annotations.Nullable;

/** A SET, BAG, LIST or ARRAY. It never changes once another part of the program can see it. */
public abstract class Aggregate {
  private final AggregateType.@Nullable Kind kind;

  protected Aggregate(AggregateType.@Nullable Kind kind) {
    this.kind = kind;
  }

  /** The value as an aggregate, or null if it is none. */
  public static @Nullable Aggregate from(@Nullable Object value) {
    return TaggedValue.plain(value) instanceof Aggregate aggregate ? aggregate : null;
  }

  /** Null for an initializer, which takes its kind from where it is used. */
  public final AggregateType.@Nullable Kind kind() {
    return kind;
  }

  public final boolean isSet() {
    return kind == AggregateType.Kind.SET;
  }

  public final boolean isUnordered() {
    return isSet() || kind == AggregateType.Kind.BAG;
  }

  public abstract int size();

  /** Positions count from 0, whatever the first index is. */
  public abstract @Nullable Object get(int position);

  public int firstIndex() {
    return 1;
  }

  /** The type of the attribute that holds it, if one does. */
  public @Nullable AggregateType declared() {
    return null;
  }

  /** An object that two aggregates share only if they have the same elements. */
  public Object identity() {
    return this;
  }

  /** The IN operator. */
  public Symbol contains(Budget budget, Object value) {
    int size = size();
    budget.spend(size >> 3);
    Symbol result = Symbol.FALSE;
    for (int i = 0; i < size; i++) {
      Object element = get(i);
      if (element == null) {
        result = Symbol.UNKNOWN;
      } else if (InstanceEquality.identical(budget, element, value)) {
        return Symbol.TRUE;
      }
    }
    return result;
  }

  /** The other operand of an operator on this aggregate, spelt as this one spells its elements. */
  public Aggregate align(Aggregate other) {
    return other;
  }

  public final @Nullable Object[] toArray() {
    @Nullable Object[] elements = new Object[size()];
    for (int i = 0; i < elements.length; i++) {
      elements[i] = get(i);
    }
    return elements;
  }
}
