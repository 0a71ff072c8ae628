package org.armature.step.internal;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import org.armature.step.Vector3;

/** Finds the nearest point of a curve that has no formula for it. */
final class NearestPoint {
  private static final int MOST_STEPS = 30;
  private static final int DIVISIONS = 16;

  private final DoubleFunction<Vector3> inSpace;
  private final UnaryOperator<Vector3> view;
  private final double[] chords;
  private final double[] grid;
  private final Vector3[] points;
  private final double period;

  NearestPoint(DoubleFunction<Vector3> curve, double[] grid, double period) {
    this(curve, UnaryOperator.identity(), grid, period);
  }

  /**
   * @param view takes the curve's points to where the search is made, and stretches no distance
   * @param grid rising parameters that cover the curve
   * @param period zero if the curve ends where the grid does
   */
  NearestPoint(
      DoubleFunction<Vector3> inSpace, UnaryOperator<Vector3> view, double[] grid, double period) {
    this.inSpace = inSpace;
    this.view = view;
    this.grid = grid;
    this.period = period;
    points = new Vector3[grid.length];
    chords = new double[grid.length - 1];
    Arrays.setAll(points, i -> inSpace.apply(grid[i]));
    Arrays.setAll(chords, i -> points[i].distance(points[i + 1]));
    Arrays.setAll(points, i -> view.apply(points[i]));
  }

  private Vector3 at(double parameter) {
    return view.apply(inSpace.apply(parameter));
  }

  double to(Vector3 target) {
    return to(target, true);
  }

  /**
   * Tries the nearest chord, and then each other whose arc could be nearer than what that gave.
   *
   * @param closely whether to divide those arcs further, since a curve may fold within one
   */
  private double to(Vector3 target, boolean closely) {
    double[] distances = new double[grid.length - 1];
    int nearest = 0;
    for (int i = 0; i < distances.length; i++) {
      distances[i] =
          points[i].plus(share(i, target), points[i + 1].minus(points[i])).distance(target);
      nearest = distances[i] < distances[nearest] ? i : nearest;
    }
    double best = refine(nearest, target);
    double least = at(best).distance(target);
    for (int i = 0; i < distances.length; i++) {
      double chord = chords[i];
      boolean far = closely && least > 1e-4 * chord;
      if ((far || i != nearest && least > 1e-6 * chord) && distances[i] - chord / 2 < least) {
        double other = far && least < chord ? divided(i).to(target, false) : refine(i, target);
        double distance = at(other).distance(target);
        if (distance < least) {
          best = other;
          least = distance;
        }
      }
    }
    return best;
  }

  private NearestPoint divided(int chord) {
    double[] finer = new double[DIVISIONS + 1];
    Arrays.setAll(finer, i -> grid[chord] + (grid[chord + 1] - grid[chord]) * i / DIVISIONS);
    return new NearestPoint(inSpace, view, finer, 0);
  }

  /** How far along a chord its nearest point lies. */
  private double share(int chord, Vector3 target) {
    Vector3 along = points[chord + 1].minus(points[chord]);
    double square = along.dot(along);
    return square > 0
        ? Math.max(0, Math.min(1, target.minus(points[chord]).dot(along) / square))
        : 0;
  }

  /** Gauss-Newton steps, each halved until it helps. */
  private double refine(int chord, Vector3 target) {
    double width = grid[chord + 1] - grid[chord];
    double parameter = grid[chord] + share(chord, target) * width;
    Vector3 point = at(parameter);
    for (int i = 0; i < MOST_STEPS; i++) {
      double delta = (parameter > grid[chord] + width / 2 ? -1e-6 : 1e-6) * width;
      Vector3 tangent = at(parameter + delta).minus(point).times(1 / delta);
      double step = target.minus(point).dot(tangent) / tangent.dot(tangent);
      step = Math.max(-width, Math.min(width, step));
      double distance = point.distance(target);
      boolean helped = false;
      for (; !helped && Math.abs(step) > 1e-8 * width; step /= 2) {
        double next = within(parameter + step);
        Vector3 moved = at(next);
        helped = moved.distance(target) < distance;
        if (helped) {
          parameter = next;
          point = moved;
        }
      }
      if (!helped) {
        break;
      }
    }
    return parameter;
  }

  private double within(double parameter) {
    return period > 0 ? parameter : Math.max(grid[0], Math.min(grid[grid.length - 1], parameter));
  }
}
