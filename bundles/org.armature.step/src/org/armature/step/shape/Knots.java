package org.armature.step.shape;

import java.util.Arrays;
import org.armature.schema.Phrases;
import org.armature.step.ShapeUnits;
import org.armature.step.StepInstance;

/**
 * The knots of a B-spline in one direction.
 *
 * @param values each as often as its multiplicity says
 */
public record Knots(int degree, double[] values) {
  /** Far beyond what any modeller takes, and a bound on the work. */
  private static final int HIGHEST_DEGREE = 64;

  /** Says why knots do not make a B-spline. */
  public static final class Unusable extends Exception {
    private static final long serialVersionUID = 1L;

    Unusable(String why) {
      super(why, null, false, false);
    }
  }

  /**
   * @param prefix {@code u_} or {@code v_} for a surface, and empty for a curve
   * @param points the number of control points in that direction
   */
  public static Knots of(StepInstance spline, String prefix, int points) throws Unusable {
    double stated = spline.number(prefix + "degree");
    if (!(stated >= 1 && stated < points && stated <= HIGHEST_DEGREE)) {
      throw new Unusable(
          "has degree "
              + ShapeUnits.rounded(stated)
              + " and "
              + Phrases.count(points, "control point"));
    }
    int degree = (int) stated;
    double[] values = new double[points + degree + 1];
    if (spline.value(prefix + "knots") != null) {
      expand(
          spline.numbers(prefix + "knots"),
          spline.numbers(prefix.isEmpty() ? "knot_multiplicities" : prefix + "multiplicities"),
          values);
    } else if (spline.is("uniform_curve") || spline.is("uniform_surface")) {
      Arrays.setAll(values, i -> i - degree);
    } else {
      int step = spline.is("bezier_curve") || spline.is("bezier_surface") ? degree : 1;
      Arrays.setAll(values, i -> (Math.max(degree, Math.min(points, i)) - 1) / step);
      Arrays.fill(values, points, values.length, values[points - 1] + 1);
    }
    if (values[degree] >= values[points]) {
      throw new Unusable("has knots that span no range");
    }
    return new Knots(degree, values);
  }

  private static void expand(double[] knots, double[] counts, double[] values) throws Unusable {
    if (knots.length != counts.length) {
      throw new Unusable("has " + knots.length + " knots but " + counts.length + " multiplicities");
    }
    double sum = 0;
    boolean whole = true;
    for (double count : counts) {
      sum += count;
      whole &= count >= 1 && count == Math.rint(count);
    }
    if (sum != values.length || !whole) {
      throw new Unusable(
          "has knot multiplicities that add up to "
              + ShapeUnits.rounded(sum)
              + ", where its degree and control points need "
              + values.length
              + " with none below 1");
    }
    for (int i = 0, filled = 0; i < knots.length; filled += (int) counts[i++]) {
      if (i > 0 && knots[i] < knots[i - 1]) {
        throw new Unusable(
            "has knots that fall from "
                + ShapeUnits.rounded(knots[i - 1])
                + " to "
                + ShapeUnits.rounded(knots[i]));
      }
      Arrays.fill(values, filled, filled + (int) counts[i], knots[i]);
    }
  }

  public double first() {
    return values[degree];
  }

  public double last() {
    return values[values.length - degree - 1];
  }

  /** The index of the last knot that is not above a parameter, and starts a span of some length. */
  public int span(double parameter) {
    int low = degree;
    int high = values.length - degree - 1;
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (values[middle] > Math.max(parameter, first()) || values[middle] >= last()) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return low;
  }

  /**
   * Fills in the basis functions that are not zero at a parameter, and their derivatives.
   *
   * @return the index of the first control point that they weigh
   */
  public int basis(double parameter, double[] weights, double[] slopes) {
    int span = span(parameter);
    weights[0] = 1;
    for (int order = 1; order <= degree; order++) {
      double carried = 0;
      double previous = 0;
      for (int i = 0; i < order; i++) {
        double right = values[span + i + 1];
        double left = values[span + i + 1 - order];
        double share = weights[i] / (right - left);
        weights[i] = carried + (right - parameter) * share;
        carried = (parameter - left) * share;
        slopes[i] = order * (previous - share);
        previous = share;
      }
      weights[order] = carried;
      slopes[order] = order * previous;
    }
    return span - degree;
  }

  /** Parameters from the first to the last, at least so many steps in all and in each span. */
  public double[] grid(int inAll, int inEach) {
    double[] distinct = Arrays.stream(values, degree, values.length - degree).distinct().toArray();
    int steps = Math.max(inEach, (inAll + distinct.length - 2) / (distinct.length - 1));
    double[] grid = new double[(distinct.length - 1) * steps + 1];
    for (int i = 0; i < grid.length - 1; i++) {
      double from = distinct[i / steps];
      grid[i] = from + (distinct[i / steps + 1] - from) * (i % steps) / steps;
    }
    grid[grid.length - 1] = last();
    return grid;
  }
}
