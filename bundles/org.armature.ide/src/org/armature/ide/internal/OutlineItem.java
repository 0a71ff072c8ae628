package org.armature.ide.internal;

import java.util.List;

/**
 * An instance or a declaration.
 *
 * @param range all of it
 * @param selection its name
 */
public record OutlineItem(
    String name,
    String detail,
    Kind kind,
    Range range,
    Range selection,
    List<OutlineItem> children) {
  /** What an item stands for. */
  public enum Kind {
    INSTANCE,
    SCHEMA,
    CONSTANT,
    TYPE,
    ENTITY,
    ATTRIBUTE,
    ALGORITHM,
    RULE
  }
}
