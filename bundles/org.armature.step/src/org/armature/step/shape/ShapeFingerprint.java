package org.armature.step.shape;

import java.util.Arrays;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The content of a shape, whatever the numbers, the order and the names of its instances.
 *
 * <p>What is exact, such as entities and senses, goes into a hash. A hash of rounded numbers would
 * change whenever noise crossed a boundary, so the numbers are kept, sorted: noise then moves each
 * entry by no more than its own size.
 */
public final class ShapeFingerprint {
  /** Directions and angles are written with as few as six digits. */
  private static final double TURN = 1e-5;

  private static final double DIGITS = 1e-9;
  private static final double PARAMETER_DIGITS = 1e-6;

  /** What a number measures. */
  enum Measure {
    X,
    Y,
    Z,
    /** Along a slanted axis, which tells apart points that have exchanged a coordinate. */
    SLANT,
    /**
     * A mean of two lengths that belong together, which tells apart things that have exchanged one.
     */
    PAIR,
    LENGTH,
    /** A component of a direction, or an angle in radians. */
    TURN,
    /** A knot, a weight or a point on a surface, whose unit depends on what it belongs to. */
    PARAMETER
  }

  private final long structure;
  private final double[][] numbers;
  private final Map<String, Integer> counts;
  private final Supplier<@Nullable BoundingBox> box;

  /**
   * @param numbers sorted, for each {@link Measure}; lengths are in millimetres
   */
  ShapeFingerprint(
      long structure,
      double[][] numbers,
      Map<String, Integer> counts,
      Supplier<@Nullable BoundingBox> box) {
    this.structure = structure;
    this.numbers = numbers;
    this.counts = counts;
    this.box = box;
  }

  /** Whether the shape has no geometry, as that of most assemblies. */
  public boolean isEmpty() {
    return structure == 0;
  }

  /** A hash of all but the numbers. */
  public long structure() {
    return structure;
  }

  /** How many faces it has of each kind, and how many items are named but hold no geometry. */
  public Map<String, Integer> counts() {
    return counts;
  }

  /** The box around its edges and points, in millimetres. It is worked out on each call. */
  public @Nullable BoundingBox box() {
    return box.get();
  }

  /** One length that is nearly the same for shapes that match, and mostly differs for others. */
  public double digest() {
    return Stream.of(Measure.SLANT, Measure.LENGTH)
        .mapToDouble(measure -> Arrays.stream(numbers[measure.ordinal()]).average().orElse(0) / 2)
        .sum();
  }

  /** Whether it has any length but zero, and so would differ in another unit. */
  public boolean hasSize() {
    return Stream.of(Measure.SLANT, Measure.LENGTH)
        .anyMatch(
            measure -> Arrays.stream(numbers[measure.ordinal()]).anyMatch(value -> value != 0));
  }

  /**
   * @param scale what its lengths are multiplied by first
   * @param noise in millimetres
   * @param parameterNoise in the unit that both are written in; NaN if their units differ, which
   *     leaves the parameters out
   */
  public boolean matches(
      ShapeFingerprint other, double scale, double noise, double parameterNoise) {
    for (Measure measure : Measure.values()) {
      double[] mine = numbers[measure.ordinal()];
      double[] theirs = other.numbers[measure.ordinal()];
      boolean same =
          switch (measure) {
            case TURN -> near(mine, theirs, 1, TURN, 0);
            case PARAMETER ->
                Double.isNaN(parameterNoise)
                    || near(mine, theirs, 1, parameterNoise, PARAMETER_DIGITS);
            default -> near(mine, theirs, scale, noise, DIGITS);
          };
      if (!same) {
        return false;
      }
    }
    return structure == other.structure;
  }

  private static boolean near(
      double[] one, double[] other, double scale, double noise, double share) {
    for (int i = 0; i < Math.min(one.length, other.length); i++) {
      if (Math.abs(one[i] * scale - other[i]) > noise + share * Math.abs(other[i])) {
        return false;
      }
    }
    return one.length == other.length;
  }
}
