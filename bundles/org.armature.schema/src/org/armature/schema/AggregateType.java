package org.armature.schema;

/**
 * A SET, BAG, LIST or ARRAY.
 *
 * @param lower the least size, or an ARRAY's first index
 * @param upper the greatest size, or an ARRAY's last index. A bound that depends on the instance
 *     stands here as 0 or {@link #UNBOUNDED}, and is left to the schema's rules.
 * @param unique whether a LIST or ARRAY is declared UNIQUE
 * @param sparse whether an ARRAY's elements are OPTIONAL
 */
public record AggregateType(
    Kind kind, Type element, int lower, int upper, boolean unique, boolean sparse) implements Type {
  public static final int UNBOUNDED = Integer.MAX_VALUE;

  /** The four kinds of aggregate. */
  public enum Kind {
    SET,
    BAG,
    LIST,
    ARRAY
  }

  public int minSize() {
    if (kind != Kind.ARRAY) {
      return lower;
    }
    return upper == UNBOUNDED ? 0 : upper - lower + 1;
  }

  public int maxSize() {
    return kind == Kind.ARRAY && upper != UNBOUNDED ? minSize() : upper;
  }

  public boolean forbidsDuplicates() {
    return unique || kind == Kind.SET;
  }

  public boolean isOrdered() {
    return kind == Kind.LIST || kind == Kind.ARRAY;
  }

  public AggregateType withElement(Type other) {
    return new AggregateType(kind, other, lower, upper, unique, sparse);
  }

  @Override
  public String toString() {
    String bounds = " [" + lower + ":" + (upper == UNBOUNDED ? "?" : upper) + "] OF ";
    return kind + bounds + (sparse ? "OPTIONAL " : "") + (unique ? "UNIQUE " : "") + element;
  }
}
