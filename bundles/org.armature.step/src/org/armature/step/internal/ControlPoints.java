package org.armature.step.internal;

import java.util.List;
import org.armature.step.StepInstance;
import org.armature.step.Vector3;
import org.jspecify.annotations.Nullable;

/** The control points of a B-spline, each as its weighted coordinates and its weight. */
final class ControlPoints {
  static final int WIDTH = 4;

  private ControlPoints() {}

  /**
   * Null if a point cannot be read, or a weight is missing or not above zero.
   *
   * @param weights null if the spline is not rational
   */
  static double @Nullable [] weigh(List<StepInstance> points, double @Nullable [] weights) {
    if (weights != null && weights.length != points.size()) {
      return null;
    }
    double[] weighed = new double[WIDTH * points.size()];
    for (int i = 0; i < points.size(); i++) {
      Vector3 point = Vector3.ofPoint(points.get(i));
      double weight = weights == null ? 1 : weights[i];
      if (point == null || weight <= 0) {
        return null;
      }
      weighed[WIDTH * i] = weight * point.x();
      weighed[WIDTH * i + 1] = weight * point.y();
      weighed[WIDTH * i + 2] = weight * point.z();
      weighed[WIDTH * i + 3] = weight;
    }
    return weighed;
  }

  static Vector3 point(double[] weighed, int start) {
    double weight = weighed[start + 3];
    return new Vector3(
        weighed[start] / weight, weighed[start + 1] / weight, weighed[start + 2] / weight);
  }

  /** The largest distance of a point from the first. */
  static double size(double[] weighed) {
    Vector3 first = point(weighed, 0);
    double size = 0;
    for (int i = 0; i < weighed.length; i += WIDTH) {
      size = Math.max(size, point(weighed, i).distance(first));
    }
    return size;
  }
}
