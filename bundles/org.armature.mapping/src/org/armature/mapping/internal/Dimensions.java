package org.armature.mapping.internal;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Map;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Values;
import org.jspecify.annotations.Nullable;

/** Works out the dimensional exponents of ARM units, which the MIM states and the ARM does not. */
final class Dimensions {
  /** Real units are defined through two or three others; a longer chain counts as no dimension. */
  private static final int LONGEST_CHAIN = 32;

  /** Length, mass, time, current, temperature, amount and luminous intensity. */
  private static final Map<String, double[]> OF_SI_UNITS =
      Map.ofEntries(
          si("metre", 1),
          si("gram", 0, 1),
          si("second", 0, 0, 1),
          si("ampere", 0, 0, 0, 1),
          si("kelvin", 0, 0, 0, 0, 1),
          si("degree_celsius", 0, 0, 0, 0, 1),
          si("mole", 0, 0, 0, 0, 0, 1),
          si("candela", 0, 0, 0, 0, 0, 0, 1),
          si("lumen", 0, 0, 0, 0, 0, 0, 1),
          si("lux", -2, 0, 0, 0, 0, 0, 1),
          si("hertz", 0, 0, -1),
          si("becquerel", 0, 0, -1),
          si("newton", 1, 1, -2),
          si("pascal", -1, 1, -2),
          si("joule", 2, 1, -2),
          si("watt", 2, 1, -3),
          si("coulomb", 0, 0, 1, 1),
          si("volt", 2, 1, -3, -1),
          si("farad", -2, -1, 4, 2),
          si("ohm", 2, 1, -3, -2),
          si("siemens", -2, -1, 3, 2),
          si("weber", 2, 1, -2, -1),
          si("tesla", 0, 1, -2, -1),
          si("henry", 2, 1, -2, -2),
          si("gray", 2, 0, -2),
          si("sievert", 2, 0, -2));

  private final Map<Instance, double[]> known = new IdentityHashMap<>();

  static double[] of(@Nullable Quantity kind) {
    double[] exponents = new double[Quantity.DIMENSIONS];
    if (kind != null && kind.ordinal() < Quantity.DIMENSIONS) {
      exponents[kind.ordinal()] = 1;
    }
    return exponents;
  }

  double[] of(Instance unit) {
    return of(unit, 0);
  }

  private double[] of(@Nullable Object value, int depth) {
    if (!(value instanceof Instance unit) || depth > LONGEST_CHAIN) {
      return new double[Quantity.DIMENSIONS];
    }
    double[] exponents = known.get(unit);
    if (exponents == null) {
      // A cycle comes back to these zeros.
      known.put(unit, new double[Quantity.DIMENSIONS]);
      exponents = workOut(unit, depth);
      known.put(unit, exponents);
    }
    return exponents;
  }

  private double[] workOut(Instance unit, int depth) {
    Quantity kind = Quantity.of(unit);
    if (Arm.is(unit, "Derived_unit")) {
      double[] sum = new double[Quantity.DIMENSIONS];
      Values.forEachReference(
          unit.get("elements"),
          element -> {
            double[] base = of(element.get("base_unit"), depth + 1);
            double power =
                element.get("exponent") instanceof Number number ? number.doubleValue() : 0;
            Arrays.setAll(
                sum, i -> Double.isFinite(sum[i] + power * base[i]) ? sum[i] + power * base[i] : 0);
          });
      return sum;
    } else if (kind == null && unit.get("conversion_factor") instanceof Instance factor) {
      return of(factor.get("unit"), depth + 1);
    }
    SiName si = kind == null ? UnitWriter.siName(unit) : null;
    return si == null ? of(kind) : OF_SI_UNITS.getOrDefault(si.name().toString(), of(kind));
  }

  private static Map.Entry<String, double[]> si(String name, double... exponents) {
    return Map.entry(name, Arrays.copyOf(exponents, Quantity.DIMENSIONS));
  }
}
