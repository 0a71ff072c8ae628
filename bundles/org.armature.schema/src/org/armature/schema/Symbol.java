package org.armature.schema;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * An enumeration item or a logical. Part 21 spells both alike, and without a schema {@code .T.}
 * could be either, so they are one kind of value. Equal symbols are the same object.
 */
public final class Symbol {
  private static final Map<String, Symbol> ALL = new ConcurrentHashMap<>();

  public static final Symbol TRUE = of("T");
  public static final Symbol FALSE = of("F");
  public static final Symbol UNKNOWN = of("U");

  private final String name;

  private Symbol(String name) {
    this.name = name;
  }

  /** Takes a name in any letter case. */
  public static Symbol of(String name) {
    String upper = Names.upper(name);
    Symbol known = ALL.get(upper);
    return known != null ? known : ALL.computeIfAbsent(upper, Symbol::new);
  }

  public static Symbol of(boolean value) {
    return value ? TRUE : FALSE;
  }

  /** The name in upper case. */
  public String name() {
    return name;
  }

  @Override
  public String toString() {
    return Names.lower(name);
  }
}
