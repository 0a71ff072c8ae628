package org.armature.products.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.armature.step.StepInstance;
import org.armature.step.StepUnit;
import org.jspecify.annotations.Nullable;

/**
 * A value as people read it, which still knows its numbers. Two phrases can so be the same though
 * their units or their last digits differ.
 *
 * @param words each is a String, an {@link Amount} or a {@link DatumLabel}
 */
public record Phrase(List<Object> words) {
  private static final double DIGITS = 1e-6;
  private static final MathContext SHOWN = new MathContext(10);

  /**
   * A number with its unit.
   *
   * @param factor the size of the unit in SI, or 1 if that is not known
   * @param quantity equal for amounts that can be compared
   * @param coordinate whether it is of a point, and so only as exact as the geometry
   */
  public record Amount(
      double number, double factor, Object quantity, boolean coordinate, String shown) {
    /** A measure of the ARM; null unless it is a finite number. */
    public static @Nullable Amount of(StepInstance measure, String shown) {
      double number = measure.number("value_component");
      return Double.isFinite(number) ? of(number, StepUnit.unitOf(measure), shown) : null;
    }

    public static Amount of(double number, StepInstance unit, String shown) {
      StepUnit known = StepUnit.of(unit);
      return known == null || known.dimension().other()
          ? new Amount(number, 1, StepUnit.symbolOf(unit), false, shown)
          : new Amount(number, known.factor(), known.dimension(), false, shown);
    }

    double inSi() {
      return number * factor;
    }

    double slack(double noise) {
      return DIGITS * Math.abs(inSi()) + (coordinate ? noise / 1000 : 0);
    }

    @Override
    public String toString() {
      return shown;
    }
  }

  /** The letter of a datum, which may have been changed throughout a file. */
  public record DatumLabel(String letter) {
    @Override
    public String toString() {
      return letter;
    }
  }

  public static Phrase of(Object... words) {
    return new Phrase(List.of(words));
  }

  /** A finite number without the noise in its last digits. */
  public static BigDecimal clean(double number) {
    return new BigDecimal(number, SHOWN).stripTrailingZeros();
  }

  /** What two phrases must have in common to be the same. */
  public List<Object> outline() {
    return words.stream()
        .map(word -> word instanceof Amount amount ? List.of(amount.quantity) : word)
        .toList();
  }

  /**
   * One number that differs by no more than the {@link #slack} between phrases that are the same.
   */
  public double digest() {
    double sum = 0;
    double weight = 1;
    for (Amount amount : amounts()) {
      weight *= 0.71;
      sum += weight * amount.inSi();
    }
    return sum;
  }

  /**
   * @param noise that of geometry, in millimetres
   */
  public double slack(double noise) {
    return amounts().stream().mapToDouble(amount -> amount.slack(noise)).sum();
  }

  /** Whether a phrase with the same outline has the same amounts, in whatever units. */
  public boolean hasAmountsOf(Phrase other, double noise) {
    List<Amount> mine = amounts();
    List<Amount> theirs = other.amounts();
    return IntStream.range(0, mine.size())
        .allMatch(
            i -> Math.abs(mine.get(i).inSi() - theirs.get(i).inSi()) <= mine.get(i).slack(noise));
  }

  /** The numbers as they are written. */
  public List<BigDecimal> numbers() {
    return amounts().stream().map(amount -> clean(amount.number)).toList();
  }

  public Phrase relabelled(Map<String, String> letters) {
    return new Phrase(
        words.stream()
            .map(
                word ->
                    word instanceof DatumLabel label
                        ? new DatumLabel(letters.getOrDefault(label.letter, label.letter))
                        : word)
            .toList());
  }

  private List<Amount> amounts() {
    return words.stream().filter(Amount.class::isInstance).map(Amount.class::cast).toList();
  }

  @Override
  public String toString() {
    return words.stream().map(String::valueOf).collect(Collectors.joining());
  }
}
