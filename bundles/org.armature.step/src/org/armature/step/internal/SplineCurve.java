package org.armature.step.internal;

import java.util.Arrays;
import java.util.List;
import org.armature.step.StepInstance;
import org.armature.step.Vector3;
import org.armature.step.shape.Curve;
import org.armature.step.shape.Knots;
import org.jspecify.annotations.Nullable;

/** A B-spline curve, rational or not. A polyline is one of degree 1. */
final class SplineCurve implements Curve {
  /** The share of its size within which a spline's ends count as one point. */
  static final double CLOSED = 1e-5;

  /** The gap, as such a share, that a closed edge may have if it was fitted to its faces. */
  private static final double NEARLY_CLOSED = 2e-3;

  private static final int FEWEST_STEPS = 8;

  private final Knots knots;
  private final double[] points;
  private final double[] weights;
  private final double[] slopes;
  private final double[] sum = new double[ControlPoints.WIDTH];
  private final Vector3 start;
  private final Vector3 end;
  private final double near;
  private final double period;
  private @Nullable NearestPoint search;

  private SplineCurve(Knots knots, double[] points) {
    this.knots = knots;
    this.points = points;
    weights = new double[knots.degree() + 1];
    slopes = new double[weights.length];
    start = evaluate(knots.first());
    end = evaluate(knots.last());
    double size = ControlPoints.size(points);
    near = CLOSED * size;
    period = start.distance(end) <= NEARLY_CLOSED * size ? knots.last() - knots.first() : 0;
  }

  static @Nullable Curve read(StepInstance curve) {
    boolean polyline = curve.is("polyline");
    List<StepInstance> given = curve.refs(polyline ? "points" : "control_points_list");
    double[] points =
        ControlPoints.weigh(
            given, curve.is("rational_b_spline_curve") ? curve.numbers("weights_data") : null);
    if (points == null || given.size() < 2) {
      return null;
    } else if (polyline) {
      double[] values = new double[given.size() + 2];
      Arrays.setAll(values, i -> Math.max(1, Math.min(given.size(), i)));
      return new SplineCurve(new Knots(1, values), points);
    }
    try {
      return new SplineCurve(Knots.of(curve, "", given.size()), points);
    } catch (Knots.Unusable reportedElsewhere) {
      return null;
    }
  }

  double[] grid() {
    return knots.grid(2 * FEWEST_STEPS, Math.min(knots.degree(), 3));
  }

  @Override
  public Vector3 at(double parameter) {
    boolean inside = parameter >= knots.first() && parameter <= knots.last();
    return evaluate(
        period > 0 && !inside
            ? parameter - period * Math.floor((parameter - knots.first()) / period)
            : parameter);
  }

  private Vector3 evaluate(double parameter) {
    int first = ControlPoints.WIDTH * knots.basis(parameter, weights, slopes);
    for (int axis = 0; axis < ControlPoints.WIDTH; axis++) {
      double total = 0;
      for (int i = 0; i < weights.length; i++) {
        total += weights[i] * points[first + ControlPoints.WIDTH * i + axis];
      }
      sum[axis] = total;
    }
    return ControlPoints.point(sum, 0);
  }

  @Override
  public double nearest(Vector3 point) {
    if (point.distance(start) <= near) {
      return knots.first();
    } else if (point.distance(end) <= near) {
      return knots.last();
    } else if (search == null) {
      search = new NearestPoint(this::at, grid(), period());
    }
    return search.to(point);
  }

  @Override
  public double period() {
    return period;
  }

  @Override
  public int steps(double from, double to) {
    double share = Math.min(1, Math.abs(to - from) / (knots.last() - knots.first()));
    int spans = (points.length / ControlPoints.WIDTH - 1) / Math.max(1, knots.degree() - 1);
    return Math.max(FEWEST_STEPS, (int) Math.ceil(share * spans));
  }
}
