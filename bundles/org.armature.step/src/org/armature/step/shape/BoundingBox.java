package org.armature.step.shape;

import org.armature.step.Vector3;
import org.jspecify.annotations.Nullable;

/** A box whose sides follow the axes. */
public record BoundingBox(Vector3 low, Vector3 high) {
  /** Grows a box around points. */
  public static final class Builder {
    private final double[] low = new double[3];
    private final double[] high = new double[3];
    private boolean empty = true;

    /** Leaves out a point so far away that distances overflow, which would hide every other. */
    public void add(@Nullable Vector3 point) {
      if (point != null && Double.isFinite(4 * point.dot(point))) {
        add(0, point.x());
        add(1, point.y());
        add(2, point.z());
        empty = false;
      }
    }

    private void add(int axis, double value) {
      low[axis] = empty || value < low[axis] ? value : low[axis];
      high[axis] = empty || value > high[axis] ? value : high[axis];
    }

    /** Null if no point has been added. */
    public @Nullable BoundingBox build() {
      return empty
          ? null
          : new BoundingBox(
              new Vector3(low[0], low[1], low[2]), new Vector3(high[0], high[1], high[2]));
    }
  }

  public double diagonal() {
    return low.distance(high);
  }

  public double volume() {
    Vector3 sides = high.minus(low);
    return sides.x() * sides.y() * sides.z();
  }

  /** How far a point lies outside it. */
  public double distance(Vector3 point) {
    return new Vector3(
            Math.max(0, Math.max(low.x() - point.x(), point.x() - high.x())),
            Math.max(0, Math.max(low.y() - point.y(), point.y() - high.y())),
            Math.max(0, Math.max(low.z() - point.z(), point.z() - high.z())))
        .length();
  }
}
