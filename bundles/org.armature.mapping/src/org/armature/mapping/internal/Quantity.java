package org.armature.mapping.internal;

import org.armature.schema.Names;
import org.jspecify.annotations.Nullable;

/** The kinds of unit, which have the same names in the ARM and the MIM. */
enum Quantity {
  LENGTH,
  MASS,
  TIME,
  ELECTRIC_CURRENT,
  THERMODYNAMIC_TEMPERATURE,
  AMOUNT_OF_SUBSTANCE,
  LUMINOUS_INTENSITY,
  PLANE_ANGLE,
  SOLID_ANGLE,
  RATIO,
  AREA,
  VOLUME;

  /** The first so many are the base quantities, in the order of dimensional_exponents. */
  static final int DIMENSIONS = 7;

  private final String unit = Names.lower(name()) + "_unit";
  private final String measure = name() + "_MEASURE";

  /** The kind of an ARM unit, if it has one. */
  static @Nullable Quantity of(@Nullable Object unit) {
    for (Quantity quantity : values()) {
      if (Arm.is(unit, quantity.unit)) {
        return quantity;
      }
    }
    return null;
  }

  String unit() {
    return unit;
  }

  String measure() {
    return measure;
  }

  /** Whether its unit is a derived unit and not a named one. */
  boolean isDerived() {
    return this == AREA || this == VOLUME;
  }
}
