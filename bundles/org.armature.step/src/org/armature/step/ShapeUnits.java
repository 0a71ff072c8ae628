package org.armature.step;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The units and the uncertainty that a representation context gives to geometry.
 *
 * @param lengths those of its units that are meant as lengths; a sound context has one
 * @param angles those that are meant as plane angles
 * @param length the first unit of length, unless it cannot be resolved or is no length
 * @param radians the size of its unit of angle; NaN unless there is one that can be resolved
 * @param uncertainty in its unit of length; NaN if it states none
 */
public record ShapeUnits(
    StepInstance context,
    List<StepInstance> lengths,
    List<StepInstance> angles,
    @Nullable StepUnit length,
    double radians,
    double uncertainty) {
  private static final MathContext SHOWN_DIGITS = new MathContext(5);

  /** A coordinate that is this much smaller than its neighbours is a rounding error. */
  private static final double NOISE = 1e-9;

  public static ShapeUnits of(StepInstance context) {
    List<StepInstance> lengths = meantAs(context, "length_unit", StepUnit.Dimension.LENGTH);
    List<StepInstance> angles = meantAs(context, "plane_angle_unit", StepUnit.Dimension.ANGLE);
    StepUnit length = first(lengths, StepUnit.Dimension.LENGTH);
    StepUnit angle = first(angles, StepUnit.Dimension.ANGLE);
    double uncertainty = Double.NaN;
    for (StepInstance measure :
        context.refs(
            context.is("numerical_representation_context") ? "accuracies" : "uncertainty")) {
      if (length != null && Double.isNaN(uncertainty)) {
        uncertainty = StepUnit.inSi(measure, StepUnit.Dimension.LENGTH) / length.factor();
      }
    }
    return new ShapeUnits(
        context, lengths, angles, length, angle == null ? Double.NaN : angle.factor(), uncertainty);
  }

  private static List<StepInstance> meantAs(
      StepInstance context, String entity, StepUnit.Dimension dimension) {
    List<StepInstance> found = new ArrayList<>();
    for (StepInstance unit : context.refs("units")) {
      boolean stated = unit.is("length_unit") || unit.is("plane_angle_unit");
      if ((stated ? unit.is(entity) : first(List.of(unit), dimension) != null)
          && !found.contains(unit)) {
        found.add(unit);
      }
    }
    return found;
  }

  private static @Nullable StepUnit first(List<StepInstance> units, StepUnit.Dimension dimension) {
    StepUnit unit = units.isEmpty() ? null : StepUnit.of(units.get(0));
    return unit != null && unit.dimension().equals(dimension) && unit.factor() > 0 ? unit : null;
  }

  /** The size of its unit of length in millimetres, or NaN. */
  public double millimetres() {
    return length == null ? Double.NaN : length.factor() * 1000;
  }

  /** A length with its unit, such as {@code 0.25 mm}. */
  public String show(double value) {
    return rounded(value) + suffix();
  }

  /** A point with its unit, such as {@code (10, 0, 0) mm}. */
  public String show(Vector3 point) {
    return rounded(point) + suffix();
  }

  private String suffix() {
    return length == null ? "" : " " + length.symbol();
  }

  public static String rounded(Vector3 point) {
    double noise = NOISE * Math.max(1, point.length());
    return Stream.of(point.x(), point.y(), point.z())
        .map(value -> rounded(Math.abs(value) < noise ? 0 : value))
        .collect(Collectors.joining(", ", "(", ")"));
  }

  /** A number with as many digits as a reader wants. */
  public static String rounded(double value) {
    if (!Double.isFinite(value)) {
      return String.valueOf(value);
    }
    BigDecimal digits = new BigDecimal(value, SHOWN_DIGITS).stripTrailingZeros();
    return Math.abs(digits.scale()) < 12 ? digits.toPlainString() : digits.toString();
  }
}
