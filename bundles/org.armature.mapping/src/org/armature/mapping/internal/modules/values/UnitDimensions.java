package org.armature.mapping.internal.modules.values;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Map;
import org.armature.mapping.internal.ArmEntities;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Values;
import org.armature.step.SiName;
import org.jspecify.annotations.Nullable;

/** Works out the dimensional exponents of ARM units, which the MIM states and the ARM does not. */
final class UnitDimensions {
  /** Real units are defined through two or three others; a longer chain counts as no dimension. */
  private static final int LONGEST_CHAIN = 32;

  /** Length, mass, time, current, temperature, amount and luminous intensity. */
  private static final int COUNT = 7;

  private final Map<Instance, double[]> known = new IdentityHashMap<>();
  private int depth;

  static double[] ofKind(@Nullable UnitKind kind) {
    double[] exponents = new double[COUNT];
    if (kind != null && kind.ordinal() < COUNT) {
      exponents[kind.ordinal()] = 1;
    }
    return exponents;
  }

  double[] of(@Nullable Object value) {
    if (!(value instanceof Instance unit) || depth > LONGEST_CHAIN) {
      return new double[COUNT];
    }
    double[] exponents = known.get(unit);
    if (exponents == null) {
      // A cycle comes back to these zeros.
      known.put(unit, new double[COUNT]);
      depth++;
      exponents = workOut(unit);
      depth--;
      known.put(unit, exponents);
    }
    return exponents;
  }

  private double[] workOut(Instance unit) {
    UnitKind kind = UnitKind.of(unit);
    if (ArmEntities.is(unit, "Derived_unit")) {
      double[] sum = new double[COUNT];
      for (Object member : Values.elements(unit.get("elements"))) {
        if (member instanceof Instance element && element.get("exponent") instanceof Number power) {
          double[] base = of(element.get("base_unit"));
          Arrays.setAll(sum, i -> sum[i] + power.doubleValue() * base[i]);
          Arrays.setAll(sum, i -> Double.isFinite(sum[i]) ? sum[i] : 0);
        }
      }
      return sum;
    } else if (kind == null && unit.get("conversion_factor") instanceof Instance factor) {
      return of(factor.get("unit"));
    }
    SiName si = kind == null ? ValueWithUnitWriter.siName(unit) : null;
    return switch (si == null ? "" : si.name()) {
      case "metre" -> exponents(1);
      case "gram" -> exponents(0, 1);
      case "second" -> exponents(0, 0, 1);
      case "ampere" -> exponents(0, 0, 0, 1);
      case "kelvin", "degree_celsius" -> exponents(0, 0, 0, 0, 1);
      case "mole" -> exponents(0, 0, 0, 0, 0, 1);
      case "candela", "lumen" -> exponents(0, 0, 0, 0, 0, 0, 1);
      case "lux" -> exponents(-2, 0, 0, 0, 0, 0, 1);
      case "hertz", "becquerel" -> exponents(0, 0, -1);
      case "newton" -> exponents(1, 1, -2);
      case "pascal" -> exponents(-1, 1, -2);
      case "joule" -> exponents(2, 1, -2);
      case "watt" -> exponents(2, 1, -3);
      case "coulomb" -> exponents(0, 0, 1, 1);
      case "volt" -> exponents(2, 1, -3, -1);
      case "farad" -> exponents(-2, -1, 4, 2);
      case "ohm" -> exponents(2, 1, -3, -2);
      case "siemens" -> exponents(-2, -1, 3, 2);
      case "weber" -> exponents(2, 1, -2, -1);
      case "tesla" -> exponents(0, 1, -2, -1);
      case "henry" -> exponents(2, 1, -2, -2);
      case "gray", "sievert" -> exponents(2, 0, -2);
      default -> ofKind(kind);
    };
  }

  private static double[] exponents(double... first) {
    return Arrays.copyOf(first, COUNT);
  }
}
