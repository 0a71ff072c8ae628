package org.armature.schema;

import java.util.function.Supplier;

/**
 * A rule as people read it; evaluating it is the business of the schema's rule set.
 *
 * @param id the id in findings, such as {@code Make_from_relationship.WR2}
 * @param text its EXPRESS or OCL expression
 * @param meaning what it demands in plain words, or an empty string
 */
public record Rule(String id, Supplier<String> text, Supplier<String> meaning) {
  /** A rule that is written in Java, and so has no expression to show. */
  public Rule(String id, String meaning) {
    this(id, () -> "", () -> meaning);
  }
}
