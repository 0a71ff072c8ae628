package org.armature.products.internal.parts;

import org.armature.products.internal.Phrase;
import org.armature.products.internal.pmi.Target;
import org.jspecify.annotations.Nullable;

/**
 * Something that a file says of a part.
 *
 * @param other the part that it also concerns, such as the stock
 * @param target for an annotation, the geometry that it applies to
 */
public record Fact(
    Kind kind, String name, Phrase value, @Nullable Part other, @Nullable Target target) {
  /** The quantity of the amount that ranks a stock. */
  static final String PRIORITY = "priority";

  /** What sort of thing is said. */
  public enum Kind {
    MATERIAL,
    /** What the file calls a property. */
    PROPERTY,
    /** A description, an approval, or who is responsible. */
    MANAGEMENT,
    /** What the sender worked out from the geometry. */
    VALIDATION,
    STOCK,
    RELATIONSHIP,
    PMI
  }

  /** Where a stock stands in the order of preference. */
  double priority() {
    return !value.words().isEmpty()
            && value.words().get(0) instanceof Phrase.Amount first
            && first.quantity().equals(PRIORITY)
        ? first.number()
        : Double.MAX_VALUE;
  }

  public Fact with(Phrase changed) {
    return new Fact(kind, name, changed, other, target);
  }

  static Fact of(Kind kind, String name, Phrase value) {
    return new Fact(kind, name, value, null, null);
  }
}
