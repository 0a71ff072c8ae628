package org.armature.schema.data;

import java.util.Objects;
import org.armature.schema.InstanceType;
import org.armature.schema.Slot;
import org.jspecify.annotations.Nullable;

/** An entity instance. Its values, described in {@link Values}, stand in the order of its type. */
public final class Instance {
  public static final long UNNUMBERED = -1;

  private static final Object[] NO_VALUES = {};

  private static final int LARGE = -2;

  private final int number;
  private InstanceType type = InstanceType.OPAQUE;
  private @Nullable Object[] values = NO_VALUES;
  private @Nullable Extras extras;
  private int index = -1;
  private int line;
  private int column;

  /** What few instances of a large file have. Keeping it apart makes the others a sixth smaller. */
  private static final class Extras {
    long number;
    @Nullable Origin origin;
    int faultySlots;
  }

  /** Makes an opaque instance, so that it can be referred to before it is defined. */
  public Instance(long number) {
    boolean small = number >= UNNUMBERED && number <= Integer.MAX_VALUE;
    this.number = small ? (int) number : LARGE;
    if (!small) {
      extras().number = number;
    }
  }

  /** Makes an unnumbered instance with every value unset or derived. */
  public Instance(InstanceType type) {
    this(UNNUMBERED);
    this.type = type;
    values = new Object[type.size()];
    for (int i = 0; i < values.length; i++) {
      Slot slot = type.slot(i);
      values[i] = slot != null && slot.derived() ? Values.Marker.DERIVED : null;
    }
  }

  /** Takes over the array, which has the instance type's size. */
  public void define(InstanceType type, @Nullable Object[] values) {
    this.type = type;
    this.values = values;
  }

  public InstanceType type() {
    return type;
  }

  /** The live array of values. */
  public @Nullable Object[] values() {
    return values;
  }

  /** The 12 of {@code #12}, or {@link #UNNUMBERED}. */
  public long number() {
    return number == LARGE ? extras().number : number;
  }

  /** Its name as a word. In Part 21 this is kept beside the number, for the way back. */
  public @Nullable String label() {
    Origin origin = origin();
    return origin == null ? null : origin.label();
  }

  /** Its name in the file; null for an inline instance. */
  public @Nullable String name() {
    return number == UNNUMBERED ? label() : "#".concat(Long.toString(number()));
  }

  /** Its place in {@link Population#instances}, or -1 if it is in none. */
  public int index() {
    return index;
  }

  void setIndex(int index) {
    this.index = index;
  }

  public @Nullable Origin origin() {
    return extras == null ? null : extras.origin;
  }

  public void setOrigin(@Nullable Origin origin) {
    extras().origin = origin;
  }

  public void setPosition(int newLine, int newColumn) {
    line = newLine;
    column = newColumn;
  }

  /** Whether it is written after this place. */
  public boolean isAfter(int otherLine, int otherColumn) {
    return line > otherLine || line == otherLine && column > otherColumn;
  }

  public Span span() {
    Origin origin = origin();
    return new Span(line, column, origin == null ? 0 : origin.length());
  }

  /** Where a value is written, or else where the instance is. */
  public Span span(@Nullable Slot slot) {
    Origin origin = origin();
    Span exact = origin == null || slot == null ? null : origin.valueSpans().get(slot.index());
    return exact == null ? span() : exact;
  }

  /** Notes that a value is missing or of the wrong type, and that this has been reported. */
  public void markFaulty(int slot) {
    extras().faultySlots |= faultBit(slot);
  }

  public boolean isFaulty(int slot) {
    return extras != null && (extras.faultySlots & faultBit(slot)) != 0;
  }

  public boolean hasFaults() {
    return extras != null && extras.faultySlots != 0;
  }

  /** The value for a rule to use: unreadable if it is faulty or the instance has no such slot. */
  public @Nullable Object get(@Nullable Slot slot) {
    return slot == null ? Values.Marker.UNREADABLE : get(slot.index());
  }

  /** Like {@link #get(Slot)}, by the index of a slot. */
  public @Nullable Object get(int slot) {
    return extras != null && isFaulty(slot) ? Values.Marker.UNREADABLE : values[slot];
  }

  /** Like {@link #get(Slot)}, by the attribute's name. */
  public @Nullable Object get(String attribute) {
    return get(type.slot(attribute));
  }

  /** Sets an attribute that the instance type is known to have. */
  public Instance set(String attribute, @Nullable Object value) {
    values[Objects.requireNonNull(type.slot(attribute), attribute).index()] = value;
    return this;
  }

  private Extras extras() {
    if (extras == null) {
      extras = new Extras();
    }
    return extras;
  }

  /** The last bit stands for all later slots; few entities have so many. */
  private static int faultBit(int slot) {
    return 1 << Math.min(slot, Integer.SIZE - 1);
  }

  /** Its name, or for an inline instance its entity. */
  @Override
  public String toString() {
    String name = name();
    return name != null ? name : type + " {...}";
  }
}
