package org.armature.step.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.armature.schema.data.Values;
import org.armature.step.StepInstance;
import org.armature.step.Vector3;
import org.armature.step.shape.Knots;
import org.armature.step.shape.Surface;
import org.jspecify.annotations.Nullable;

/** A B-spline surface, rational or not. */
final class SplineSurface implements Surface {
  private static final int WIDTH = ControlPoints.WIDTH;
  private static final int MOST_STEPS = 40;
  private static final int MOST_HALVINGS = 8;

  /** How many points of the grid a search starts from before it gives up. */
  private static final int MOST_STARTS = 24;

  private final Knots uKnots;
  private final Knots vKnots;
  private final double[] points;
  private final int columns;
  private final double size;
  private final double uPeriod;
  private final double vPeriod;
  private final double[] uWeights;
  private final double[] uSlopes;
  private final double[] vWeights;
  private final double[] vSlopes;
  private final double[] sums = new double[3 * WIDTH];
  private final List<Spot> grid = new ArrayList<>();

  /** A point of the surface with its derivatives. */
  private record Spot(double u, double v, Vector3 point, Vector3 alongU, Vector3 alongV) {}

  private SplineSurface(Knots uKnots, Knots vKnots, double[] points, int columns) {
    this.uKnots = uKnots;
    this.vKnots = vKnots;
    this.points = points;
    this.columns = columns;
    size = ControlPoints.size(points);
    uWeights = new double[uKnots.degree() + 1];
    uSlopes = new double[uWeights.length];
    vWeights = new double[vKnots.degree() + 1];
    vSlopes = new double[vWeights.length];
    boolean uClosed = true;
    boolean vClosed = true;
    for (double share : new double[] {0.3, 0.8}) {
      double u = uKnots.first() + share * range(uKnots);
      double v = vKnots.first() + share * range(vKnots);
      uClosed = uClosed && meet(at(uKnots.first(), v), at(uKnots.last(), v));
      vClosed = vClosed && meet(at(u, vKnots.first()), at(u, vKnots.last()));
    }
    uPeriod = uClosed ? range(uKnots) : 0;
    vPeriod = vClosed ? range(vKnots) : 0;
  }

  static @Nullable Surface read(StepInstance surface) {
    List<@Nullable Object> rows = Values.elements(surface.value("control_points_list"));
    int columns = rows.isEmpty() ? 0 : Values.elements(rows.get(0)).size();
    List<StepInstance> net = new ArrayList<>();
    for (Object row : rows) {
      if (Values.elements(row).size() != columns) {
        return null;
      }
      Values.elements(row).forEach(point -> net.add(surface.file().instance(point)));
    }
    double[] weights =
        surface.is("rational_b_spline_surface")
            ? Values.elements(surface.value("weights_data")).stream()
                .flatMapToDouble(row -> Arrays.stream(StepInstance.numbersOf(row)))
                .toArray()
            : null;
    double[] points = ControlPoints.weigh(net, weights);
    try {
      return points == null
          ? null
          : new SplineSurface(
              Knots.of(surface, "u_", rows.size()),
              Knots.of(surface, "v_", columns),
              points,
              columns);
    } catch (Knots.Unusable reportedElsewhere) {
      return null;
    }
  }

  private static double range(Knots knots) {
    return knots.last() - knots.first();
  }

  private boolean meet(Spot one, Spot other) {
    return one.point.distance(other.point) <= SplineCurve.CLOSED * size;
  }

  private Spot at(double u, double v) {
    int firstRow = uKnots.basis(u, uWeights, uSlopes);
    int firstColumn = vKnots.basis(v, vWeights, vSlopes);
    Arrays.fill(sums, 0);
    for (int i = 0; i < uWeights.length; i++) {
      int start = WIDTH * ((firstRow + i) * columns + firstColumn);
      for (int axis = 0; axis < WIDTH; axis++) {
        double value = 0;
        double slope = 0;
        for (int j = 0; j < vWeights.length; j++) {
          double coordinate = points[start + WIDTH * j + axis];
          value += vWeights[j] * coordinate;
          slope += vSlopes[j] * coordinate;
        }
        sums[axis] += uWeights[i] * value;
        sums[WIDTH + axis] += uSlopes[i] * value;
        sums[2 * WIDTH + axis] += uWeights[i] * slope;
      }
    }
    Vector3 point = ControlPoints.point(sums, 0);
    return new Spot(u, v, point, derivative(WIDTH, point), derivative(2 * WIDTH, point));
  }

  private Vector3 derivative(int start, Vector3 point) {
    double weight = sums[3];
    double slope = sums[start + 3];
    return new Vector3(
        (sums[start] - slope * point.x()) / weight,
        (sums[start + 1] - slope * point.y()) / weight,
        (sums[start + 2] - slope * point.z()) / weight);
  }

  @Override
  public Kind kind() {
    return Kind.B_SPLINE;
  }

  @Override
  public Foot project(Vector3 target, @Nullable Foot near, double enough) {
    Spot best =
        descend(
            near == null
                ? at(uKnots.first() + range(uKnots) / 2, vKnots.first() + range(vKnots) / 2)
                : at(near.u(), near.v()),
            target,
            enough);
    // Only a point that seems to be off the surface pays for a search of all of it.
    if (best.point.distance(target) > enough / 10) {
      best = search(target, best, enough);
    }
    Vector3 normal = best.alongU.cross(best.alongV);
    boolean singular =
        Math.min(best.alongU.length() * range(uKnots), best.alongV.length() * range(vKnots))
            < enough;
    return new Foot(
        best.u, best.v, best.point.distance(target), singular ? Vector3.ZERO : normal.unit());
  }

  private Spot search(Vector3 target, Spot soFar, double enough) {
    if (grid.isEmpty()) {
      for (double u : uKnots.grid(8, Math.min(2, uKnots.degree()))) {
        for (double v : vKnots.grid(8, Math.min(2, vKnots.degree()))) {
          grid.add(at(u, v));
        }
      }
    }
    double[] distances = new double[grid.size()];
    Arrays.setAll(distances, i -> grid.get(i).point.distance(target));
    Spot best = soFar;
    for (int start = 0; start < Math.min(MOST_STARTS, distances.length); start++) {
      int nearest = 0;
      for (int i = 1; i < distances.length; i++) {
        nearest = distances[i] < distances[nearest] ? i : nearest;
      }
      distances[nearest] = Double.POSITIVE_INFINITY;
      Spot found = descend(grid.get(nearest), target, enough);
      best = found.point.distance(target) < best.point.distance(target) ? found : best;
      if (best.point.distance(target) <= enough) {
        break;
      }
    }
    return best;
  }

  /** Gauss-Newton steps, each halved until it helps. */
  private Spot descend(Spot start, Vector3 target, double enough) {
    Spot spot = start;
    for (int i = 0; i < MOST_STEPS; i++) {
      Vector3 miss = target.minus(spot.point);
      double uu = spot.alongU.dot(spot.alongU) + Double.MIN_NORMAL;
      double vv = spot.alongV.dot(spot.alongV) + Double.MIN_NORMAL;
      double uv = spot.alongU.dot(spot.alongV);
      double uMiss = miss.dot(spot.alongU);
      double vMiss = miss.dot(spot.alongV);
      double determinant = uu * vv - uv * uv;
      boolean regular = determinant > 1e-12 * uu * vv;
      double du = regular ? (uMiss * vv - vMiss * uv) / determinant : uMiss / uu / 2;
      double dv = regular ? (vMiss * uu - uMiss * uv) / determinant : vMiss / vv / 2;
      // At a border that the step would cross, it slides along that border.
      if (within(spot.u + du, uKnots, uPeriod) == spot.u) {
        du = 0;
        dv = vMiss / vv;
      } else if (within(spot.v + dv, vKnots, vPeriod) == spot.v) {
        dv = 0;
        du = uMiss / uu;
      }
      Spot next = stepFrom(spot, limited(du, uKnots), limited(dv, vKnots), target, enough);
      if (next == null) {
        break;
      }
      spot = next;
    }
    return spot;
  }

  private @Nullable Spot stepFrom(Spot spot, double du, double dv, Vector3 target, double enough) {
    double length = spot.alongU.times(du).plus(dv, spot.alongV).length();
    double share = 1;
    for (int i = 0; i < MOST_HALVINGS && share * length > enough / 1000; i++, share /= 2) {
      Spot next =
          at(
              within(spot.u + share * du, uKnots, uPeriod),
              within(spot.v + share * dv, vKnots, vPeriod));
      if (next.point.distance(target) < spot.point.distance(target)) {
        return next;
      }
    }
    return null;
  }

  private static double limited(double step, Knots knots) {
    return Math.max(-range(knots) / 2, Math.min(range(knots) / 2, step));
  }

  private static double within(double parameter, Knots knots, double period) {
    return period > 0
        ? parameter - period * Math.floor((parameter - knots.first()) / period)
        : Math.max(knots.first(), Math.min(knots.last(), parameter));
  }

  @Override
  public double uPeriod() {
    return uPeriod;
  }

  @Override
  public double vPeriod() {
    return vPeriod;
  }

  @Override
  public double reach(Vector3 direction) {
    double reach = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < points.length; i += WIDTH) {
      reach = Math.max(reach, ControlPoints.point(points, i).dot(direction));
    }
    return reach;
  }
}
