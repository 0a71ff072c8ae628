package org.armature.schema;

import java.util.List;

/**
 * One position among an instance's values.
 *
 * @param attribute the first declaration of the attribute
 * @param declarations its most specific declarations in the instance's entities; a value must fit
 *     them all. There are several only where two supertypes redeclare it.
 * @param derived whether a subtype derives it, so that the value must be {@code *}
 */
public record Slot(
    int index,
    Attribute attribute,
    List<Attribute> declarations,
    boolean optional,
    boolean derived) {
  /** The name that the instance's own entity knows it by. */
  public String name() {
    return declarations.get(0).name();
  }

  public Type type() {
    return declarations.get(0).type();
  }
}
