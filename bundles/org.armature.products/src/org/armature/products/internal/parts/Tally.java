package org.armature.products.internal.parts;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.armature.products.internal.Phrase;
import org.armature.products.internal.UsedQuantity;
import org.jspecify.annotations.Nullable;

/** Adds up the usages of one part. Amounts in units that convert into each other make one sum. */
public final class Tally {
  /** Exact for any real product, and bounded for one that doubles at each of many levels. */
  private static final MathContext PRECISION = new MathContext(400);

  private static final MathContext CONVERSION = new MathContext(12);

  private final Map<Object, Sum> sums = new LinkedHashMap<>(2);

  /** One sum, in the unit of the first usage in it. */
  public static final class Sum {
    private final double factor;
    private final boolean measured;
    private final Set<String> designators = new LinkedHashSet<>(0);
    private UsedQuantity quantity;

    private Sum(UsedQuantity first, double factor, boolean measured) {
      this.measured = measured;
      quantity = first.amount() == null ? first : new UsedQuantity(BigDecimal.ZERO, first.unit());
      this.factor = factor;
    }

    public UsedQuantity quantity() {
      return quantity;
    }

    List<String> designators() {
      return List.copyOf(designators);
    }
  }

  public static Tally of(List<Usage> usages) {
    Tally tally = new Tally();
    usages.forEach(usage -> tally.add(usage, BigDecimal.ONE));
    return tally;
  }

  /**
   * @param times how many there are of the assembly; null if that is not a number
   */
  void add(Usage usage, @Nullable BigDecimal times) {
    UsedQuantity given = times == null ? new UsedQuantity(null, "not countable") : usage.quantity();
    Phrase.Amount measure = given.amount() == null ? null : usage.measure();
    double factor =
        measure == null || !(measure.factor() > 0) || Double.isInfinite(measure.factor())
            ? 1
            : measure.factor();
    Object key =
        measure != null ? measure.quantity() : List.of(given.amount() == null, given.unit());
    Sum sum = sums.computeIfAbsent(key, any -> new Sum(given, factor, measure != null));
    BigDecimal amount = given.amount();
    BigDecimal before = sum.quantity.amount();
    if (amount != null && before != null && times != null) {
      if (factor != sum.factor) {
        amount =
            amount
                .multiply(BigDecimal.valueOf(factor))
                .divide(BigDecimal.valueOf(sum.factor), CONVERSION);
      }
      sum.quantity =
          new UsedQuantity(
              before.add(amount.multiply(times, PRECISION), PRECISION), sum.quantity.unit());
    }
    if (usage.designator() != null) {
      sum.designators.add(usage.designator());
    }
  }

  public Collection<Sum> sums() {
    return sums.values();
  }

  /**
   * What the quantities of its own components are multiplied by; null unless it is counted in one
   * way.
   */
  @Nullable BigDecimal multiplier() {
    Sum first = sums.values().iterator().next();
    return sums.size() > 1 || first.measured ? null : first.quantity.amount();
  }

  /** Whether another has the same sums, in whatever units. */
  public boolean isLike(Tally other) {
    return sums.size() == other.sums.size()
        && sums.entrySet().stream()
            .allMatch(entry -> isLike(entry.getValue(), other.sums.get(entry.getKey())));
  }

  private static boolean isLike(Sum one, @Nullable Sum other) {
    BigDecimal mine = one.quantity.amount();
    BigDecimal theirs = other == null ? null : other.quantity.amount();
    if (other == null || mine == null || theirs == null) {
      return other != null;
    }
    double size = mine.doubleValue() * one.factor;
    return Math.abs(size - theirs.doubleValue() * other.factor) <= 1e-9 * Math.abs(size);
  }

  /** Such as {@code 3} or {@code 2.5 metre}. */
  @Override
  public String toString() {
    return sums.values().stream()
        .map(sum -> sum.quantity.toString())
        .sorted()
        .collect(Collectors.joining(" + "));
  }
}
