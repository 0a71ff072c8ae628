package org.armature.products.internal.pmi;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.armature.products.internal.Phrase;
import org.armature.step.StepInstance;
import org.armature.step.StepUnit;
import org.jspecify.annotations.Nullable;

/** Writes the numbers of one annotation as a drawing does, all in the unit of the first. */
final class Figures {
  private static final Pattern FORMAT = Pattern.compile("NR2S? *\\d*\\.(\\d{1,2})");

  /** A file that gives no format may hold a calculated value with all of its digits. */
  private static final MathContext UNFORMATTED = new MathContext(6);

  /** So many are never rounded away, however large the value. */
  private static final int DRAWN_PLACES = 4;

  private static final int MOST_PLACES = 20;

  private final @Nullable StepUnit own;
  private final boolean angle;
  private final String symbol;

  /**
   * @param first the nominal value, or the width of the zone
   */
  Figures(StepInstance first) {
    StepInstance unit = StepUnit.unitOf(first);
    own = StepUnit.of(unit);
    angle = own != null && own.dimension().equals(StepUnit.Dimension.ANGLE);
    symbol = angle ? "degree" : StepUnit.symbolOf(unit);
  }

  @Nullable String unit() {
    return symbol.isEmpty() ? null : symbol;
  }

  /** Its value in the annotation's unit; null if it is no number. */
  @Nullable Double number(StepInstance measure) {
    double value = measure.number("value_component");
    StepUnit unit = StepUnit.of(StepUnit.unitOf(measure));
    if (own != null && unit != null && unit.dimension().equals(own.dimension())) {
      double size = angle ? Math.PI / 180 : own.factor();
      // Files give the degree with few digits, which must not show in the angle.
      value *= Math.abs(unit.factor() / size - 1) < 1e-4 ? 1 : unit.factor() / size;
    }
    return Double.isFinite(value) ? Phrase.clean(value).doubleValue() : null;
  }

  /** The decimal places that a measure's format asks for, or else those that it needs. */
  int places(StepInstance measure) {
    for (StepInstance qualifier : qualifiers(measure)) {
      Matcher format = FORMAT.matcher(qualifier.text("value_format_type"));
      if (format.matches()) {
        return Integer.parseInt(format.group(1));
      }
    }
    return needed(measure);
  }

  /** As {@link #places}, for a tolerance, which a format must not round away. */
  int exactPlaces(StepInstance measure) {
    return Math.max(places(measure), needed(measure));
  }

  private int needed(StepInstance measure) {
    Double value = number(measure);
    BigDecimal exact = value == null ? BigDecimal.ZERO : BigDecimal.valueOf(value);
    int scale = exact.stripTrailingZeros().scale();
    if (scale > DRAWN_PLACES) {
      int places = Math.max(DRAWN_PLACES, exact.round(UNFORMATTED).scale());
      scale = exact.setScale(places, RoundingMode.HALF_EVEN).stripTrailingZeros().scale();
    }
    return Math.min(MOST_PLACES, Math.max(0, scale));
  }

  static List<StepInstance> qualifiers(StepInstance measure) {
    List<StepInstance> all = new ArrayList<>(measure.refs("qualifiers"));
    measure
        .users("measure_qualification", "qualified_measure")
        .forEach(one -> all.addAll(one.refs("qualifiers")));
    return all;
  }

  /** A tolerance or a size with its own number of places. */
  Object exact(StepInstance measure) {
    return word(measure, exactPlaces(measure), "");
  }

  /**
   * A word of a {@link Phrase}. Inches go without the zero before the point, as ASME Y14.5 has it.
   *
   * @param plus what stands before a number above zero
   */
  Object word(StepInstance measure, int places, String plus) {
    Double value = number(measure);
    if (value == null) {
      String words = measure.text("value_component");
      return words.isEmpty() ? "?" : words;
    }
    String digits =
        BigDecimal.valueOf(Math.abs(value))
            .setScale(places, RoundingMode.HALF_EVEN)
            .toPlainString();
    boolean inch = own != null && !angle && Math.abs(own.factor() / 0.0254 - 1) < 1e-6;
    String shown =
        value == 0
            ? "0"
            : (value < 0 ? "-" : plus)
                + (inch && digits.startsWith("0.") ? digits.substring(1) : digits);
    return Phrase.Amount.of(
        measure.number("value_component"), StepUnit.unitOf(measure), shown + (angle ? "°" : ""));
  }
}
