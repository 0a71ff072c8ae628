package org.armature.mapping.internal.modules.values;

import org.armature.mapping.internal.ArmEntities;
import org.armature.schema.Names;
import org.jspecify.annotations.Nullable;

/**
 * The kinds of unit, which have the same names in the ARM and the MIM. The base quantities come
 * first, in the order of dimensional_exponents.
 */
public enum UnitKind {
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

  final String unit = Names.lower(name()) + "_unit";
  final String measure = name() + "_MEASURE";

  /** The kind of an ARM unit, if it has one. */
  static @Nullable UnitKind of(@Nullable Object unit) {
    for (UnitKind kind : values()) {
      if (ArmEntities.is(unit, kind.unit)) {
        return kind;
      }
    }
    return null;
  }
}
