package org.armature.products.internal.parts;

import org.armature.products.internal.Phrase;
import org.armature.products.internal.UsedQuantity;
import org.armature.step.Frame;
import org.jspecify.annotations.Nullable;

/**
 * One usage of a component.
 *
 * @param measure the quantity as an amount that can be converted; null for pieces or words
 * @param motion in millimetres; null if it has no placement, or one that cannot be read
 * @param placed whether it has a placement
 * @param where its file and line, as a message starts with them
 */
public record Usage(
    Part child,
    UsedQuantity quantity,
    Phrase.@Nullable Amount measure,
    @Nullable String designator,
    @Nullable Frame motion,
    boolean placed,
    String where) {
  /** With its place that many times as far from the origin. */
  public Usage scaled(double factor) {
    return motion == null || factor == 1
        ? this
        : new Usage(child, quantity, measure, designator, motion.scaled(factor), placed, where);
  }

  Usage of(Part other) {
    return new Usage(other, quantity, measure, designator, motion, placed, where);
  }
}
