package org.armature.engine.internal.value;

import org.armature.schema.Symbol;
import org.jspecify.annotations.Nullable;

/** Three-valued logic. */
public final class Logic {
  private Logic() {}

  /** Anything that is neither TRUE nor FALSE counts as UNKNOWN. */
  public static Symbol of(@Nullable Object value) {
    return value == Symbol.TRUE
        ? Symbol.TRUE
        : value == Symbol.FALSE ? Symbol.FALSE : untagged(value);
  }

  private static Symbol untagged(@Nullable Object value) {
    return value instanceof TaggedValue tagged ? of(tagged.value()) : Symbol.UNKNOWN;
  }

  public static boolean isLogical(@Nullable Object value) {
    return value == Symbol.TRUE || value == Symbol.FALSE || value == Symbol.UNKNOWN;
  }

  public static Symbol not(Symbol value) {
    return value == Symbol.UNKNOWN ? value : Symbol.of(value == Symbol.FALSE);
  }

  public static Symbol and(Symbol left, Symbol right) {
    return left == Symbol.TRUE || right == Symbol.FALSE ? right : left;
  }

  public static Symbol or(Symbol left, Symbol right) {
    return left == Symbol.FALSE || right == Symbol.TRUE ? right : left;
  }

  public static Symbol xor(Symbol left, Symbol right) {
    boolean unknown = left == Symbol.UNKNOWN || right == Symbol.UNKNOWN;
    return unknown ? Symbol.UNKNOWN : Symbol.of(left != right);
  }

  /** FALSE is less than UNKNOWN, which is less than TRUE. */
  static int rank(Object value) {
    return value == Symbol.FALSE ? 0 : value == Symbol.UNKNOWN ? 1 : 2;
  }
}
