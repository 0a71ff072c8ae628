package org.armature.step;

import java.util.List;
import java.util.StringJoiner;
import org.armature.schema.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * A unit of the MIM or the ARM, resolved to SI through any chain of conversions.
 *
 * @param name as the file gives it, or as SI spells it; empty for a derived unit
 * @param factor its size in metres, kilograms and radians, or in their powers
 */
public record StepUnit(StepInstance instance, String name, double factor, Dimension dimension) {
  /** Real units are defined through two or three others, so a longer chain is a cycle. */
  private static final int LONGEST_CHAIN = 6;

  /** No unit is a product of more than the seven base units and the two angles. */
  private static final int MOST_ELEMENTS = 9;

  /**
   * The powers of the quantities that decide a shape's size and weight.
   *
   * @param other whether any further quantity takes part
   */
  public record Dimension(double length, double mass, double angle, boolean other) {
    public static final Dimension NONE = new Dimension(0, 0, 0, false);
    public static final Dimension LENGTH = new Dimension(1, 0, 0, false);
    public static final Dimension AREA = new Dimension(2, 0, 0, false);
    public static final Dimension VOLUME = new Dimension(3, 0, 0, false);
    public static final Dimension MASS = new Dimension(0, 1, 0, false);
    public static final Dimension ANGLE = new Dimension(0, 0, 1, false);
    public static final Dimension OTHER = new Dimension(0, 0, 0, true);

    private Dimension times(Dimension base, double power) {
      return new Dimension(
          length + power * base.length,
          mass + power * base.mass,
          angle + power * base.angle,
          other || base.other);
    }
  }

  /** Null if the file does not say how large it is. */
  public static @Nullable StepUnit of(StepInstance unit) {
    return of(unit, 0);
  }

  /** The value of a measure_with_unit in SI; NaN unless it is a number of this dimension. */
  public static double inSi(StepInstance measure, Dimension dimension) {
    StepUnit unit = of(unitOf(measure));
    return unit != null && unit.dimension.equals(dimension)
        ? measure.number("value_component") * unit.factor
        : Double.NaN;
  }

  private static @Nullable StepUnit of(StepInstance unit, int depth) {
    if (depth > LONGEST_CHAIN) {
      return null;
    } else if (unit.is("si_unit")) {
      return ofSi(unit, new SiName(unit.item("prefix"), unit.item("si_unit.name")));
    } else if (unit.is("conversion_based_unit")) {
      StepInstance measure = unit.ref("conversion_factor");
      StepUnit base = of(unitOf(measure), depth + 1);
      double factor = measure.number("value_component");
      return base == null || Double.isNaN(factor)
          ? null
          : new StepUnit(unit, unit.text("name"), factor * base.factor, base.dimension);
    }
    List<StepInstance> elements = unit.refs("elements");
    if (unit.value("si_unit") == Symbol.TRUE && elements.isEmpty()) {
      return ofSi(unit, SiName.parse(unit.text("name")));
    }
    double factor = 1;
    Dimension dimension = Dimension.NONE;
    for (StepInstance element : elements) {
      StepUnit base = elements.size() > MOST_ELEMENTS ? null : of(baseOf(element), depth + 2);
      double power = element.number("exponent");
      if (base == null || Double.isNaN(power)) {
        return null;
      }
      factor *= Math.pow(base.factor, power);
      dimension = dimension.times(base.dimension, power);
    }
    return elements.isEmpty() ? null : new StepUnit(unit, "", factor, dimension);
  }

  private static @Nullable StepUnit ofSi(StepInstance unit, @Nullable SiName si) {
    if (si == null || si.name().isEmpty() || !si.hasKnownPrefix()) {
      return null;
    }
    Dimension dimension =
        switch (si.name()) {
          case "metre" -> Dimension.LENGTH;
          case "gram" -> Dimension.MASS;
          case "radian" -> Dimension.ANGLE;
          default -> Dimension.OTHER;
        };
    return new StepUnit(unit, si.spelling(), si.factor(), dimension);
  }

  /** The unit of a measure_with_unit, or of the ARM's Value_with_unit. */
  public static StepInstance unitOf(StepInstance measure) {
    return measure.ref(measure.is("value_with_unit") ? "unit" : "unit_component");
  }

  private static StepInstance baseOf(StepInstance element) {
    return element.ref(element.value("base_unit") == null ? "unit" : "base_unit");
  }

  /** What stands after a number, such as {@code mm} or {@code inch}. */
  public String symbol() {
    return SiName.symbol(name);
  }

  /** As {@link #symbol}, for any unit: {@code kg/m^3}, or a name that cannot be resolved. */
  public static String symbolOf(StepInstance unit) {
    StringJoiner above = new StringJoiner(" ").setEmptyValue("1");
    StringBuilder below = new StringBuilder();
    List<StepInstance> elements = unit.refs("elements");
    if (elements.isEmpty() || !unit.text("name").isEmpty()) {
      return plainSymbol(unit);
    }
    for (StepInstance element : elements.subList(0, Math.min(elements.size(), MOST_ELEMENTS))) {
      double power = element.number("exponent");
      String factor =
          plainSymbol(baseOf(element))
              + (Math.abs(power) == 1 ? "" : "^" + ShapeUnits.rounded(Math.abs(power)));
      if (power < 0) {
        below.append('/').append(factor);
      } else {
        above.add(factor);
      }
    }
    return above + below.toString();
  }

  private static String plainSymbol(StepInstance unit) {
    StepUnit known = of(unit);
    String name = unit.text("name");
    // In a name such as MPa, the letter case matters.
    return known == null || known.name.isEmpty() || known.dimension.other && !name.isEmpty()
        ? name
        : known.symbol();
  }
}
