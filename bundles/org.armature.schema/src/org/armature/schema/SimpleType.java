package org.armature.schema;

/**
 * A built-in type.
 *
 * @param width the most characters or bits that a value may have; 0 for no limit
 * @param fixed whether a value must have exactly that width
 */
public record SimpleType(Kind kind, int width, boolean fixed) implements Type {
  /** GENERIC takes any value; only the parameters of algorithms and abstract attributes have it. */
  public enum Kind {
    INTEGER,
    REAL,
    NUMBER,
    STRING,
    BINARY,
    BOOLEAN,
    LOGICAL,
    GENERIC
  }

  public static SimpleType of(Kind kind) {
    return new SimpleType(kind, 0, false);
  }

  public static boolean is(Type type, Kind kind) {
    return type.underlying() instanceof SimpleType simple && simple.kind == kind;
  }

  @Override
  public String toString() {
    return kind + (width == 0 ? "" : "(" + width + ")") + (fixed ? " FIXED" : "");
  }
}
