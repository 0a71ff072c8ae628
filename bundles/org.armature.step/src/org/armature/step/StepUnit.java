package org.armature.step;

import java.util.List;
import org.armature.schema.Names;
import org.jspecify.annotations.Nullable;

/**
 * A unit, resolved to SI through any chain of conversions.
 *
 * @param name as the file gives it, or as SI spells it; empty for a derived unit
 * @param factor its size in metres, kilograms and radians, or in their powers
 */
public record StepUnit(StepInstance instance, String name, double factor, Dimension dimension) {
  /** Real units are defined through two or three others, so a longer chain is a cycle. */
  private static final int LONGEST_CHAIN = 6;

  /** No unit is a product of more than the seven base units and the two angles. */
  private static final int MOST_ELEMENTS = 9;

  private static final List<String> PREFIXES =
      List.of(
          "atto", "femto", "pico", "nano", "micro", "milli", "", "kilo", "mega", "giga", "tera",
          "peta", "exa");
  private static final List<String> SMALL_PREFIXES = List.of("centi", "deci", "", "deca", "hecto");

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
    StepUnit unit = of(measure.ref("unit_component"));
    return unit != null && unit.dimension.equals(dimension)
        ? measure.number("value_component") * unit.factor
        : Double.NaN;
  }

  private static @Nullable StepUnit of(StepInstance unit, int depth) {
    if (depth > LONGEST_CHAIN) {
      return null;
    } else if (unit.is("si_unit")) {
      return ofSi(unit);
    } else if (unit.is("conversion_based_unit")) {
      StepInstance measure = unit.ref("conversion_factor");
      StepUnit base = of(measure.ref("unit_component"), depth + 1);
      double factor = measure.number("value_component");
      return base == null || Double.isNaN(factor)
          ? null
          : new StepUnit(unit, unit.text("name"), factor * base.factor, base.dimension);
    }
    List<StepInstance> elements = unit.refs("elements");
    double factor = 1;
    Dimension dimension = Dimension.NONE;
    for (StepInstance element : elements) {
      StepUnit base = elements.size() > MOST_ELEMENTS ? null : of(element.ref("unit"), depth + 2);
      double power = element.number("exponent");
      if (base == null || Double.isNaN(power)) {
        return null;
      }
      factor *= Math.pow(base.factor, power);
      dimension = dimension.times(base.dimension, power);
    }
    return elements.isEmpty() ? null : new StepUnit(unit, "", factor, dimension);
  }

  private static @Nullable StepUnit ofSi(StepInstance unit) {
    String prefix = unit.item("prefix");
    String name = unit.item("si_unit.name");
    if (name.isEmpty() || !PREFIXES.contains(prefix) && !SMALL_PREFIXES.contains(prefix)) {
      return null;
    }
    int power =
        PREFIXES.contains(prefix)
            ? 3 * (PREFIXES.indexOf(prefix) - PREFIXES.indexOf(""))
            : SMALL_PREFIXES.indexOf(prefix) - SMALL_PREFIXES.indexOf("");
    Dimension dimension =
        switch (name) {
          case "metre" -> Dimension.LENGTH;
          case "gram" -> Dimension.MASS;
          case "radian" -> Dimension.ANGLE;
          default -> Dimension.OTHER;
        };
    return new StepUnit(
        unit, prefix + name, Math.pow(10, name.equals("gram") ? power - 3 : power), dimension);
  }

  /** What stands after a number, such as {@code mm} or {@code inch}. */
  public String symbol() {
    String lower = Names.lower(name).replace("meter", "metre");
    return switch (lower) {
      case "metre" -> "m";
      case "centimetre" -> "cm";
      case "millimetre" -> "mm";
      case "micrometre" -> "\u00b5m";
      case "gram" -> "g";
      case "kilogram" -> "kg";
      case "radian" -> "rad";
      default -> lower;
    };
  }
}
