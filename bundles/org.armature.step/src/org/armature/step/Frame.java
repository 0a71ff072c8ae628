package org.armature.step;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A right-handed set of axes at a point, and so the motion that carries the origin's onto it. */
public record Frame(Vector3 origin, Vector3 x, Vector3 y, Vector3 z) {
  public static final Frame IDENTITY = new Frame(Vector3.ZERO, Vector3.X, Vector3.Y, Vector3.Z);

  /** The sine below which two directions differ by no more than the rounding of their digits. */
  private static final double PARALLEL = 1e-9;

  /** The frame of a placement of any kind; null if none can be built. */
  public static @Nullable Frame of(StepInstance placement) {
    return of(placement, "location", "axis", "ref_direction");
  }

  /** Where a cartesian_transformation_operator carries the origin; null if it scales or mirrors. */
  static @Nullable Frame ofOperator(StepInstance operator) {
    Frame frame = ofAxes(operator);
    Vector3 y = direction(operator, "axis2", Vector3.Y);
    boolean scales = Math.abs(operator.number("scale") - 1) > PARALLEL;
    return frame == null || y == null || scales || y.dot(frame.y) <= 0 ? null : frame;
  }

  /**
   * The right-handed axes of a cartesian_transformation_operator, whatever it scales or mirrors.
   */
  public static @Nullable Frame ofAxes(StepInstance operator) {
    return of(operator, "local_origin", "axis3", "axis1");
  }

  /** The ARM's Cartesian_transformation_3d as it stands, even if it scales or mirrors. */
  static @Nullable Frame ofMatrix(StepInstance transformation) {
    double scale = transformation.value("scale") == null ? 1 : transformation.number("scale");
    List<Vector3> axes =
        transformation.refs("multiplication_matrix").stream()
            .map(Vector3::ofDirection)
            .filter(Objects::nonNull)
            .map(axis -> axis.unit().times(scale))
            .toList();
    Vector3 origin = Vector3.ofPoint(transformation.ref("translation"));
    return origin == null || axes.size() != 3 || Double.isNaN(scale)
        ? null
        : new Frame(origin, axes.get(0), axes.get(1), axes.get(2));
  }

  private static @Nullable Frame of(
      StepInstance placement, String location, String zAxis, String xAxis) {
    Vector3 origin = Vector3.ofPoint(placement.ref(location));
    Vector3 z = direction(placement, zAxis, Vector3.Z);
    if (origin == null || z == null) {
      return null;
    }
    Vector3 reference =
        direction(placement, xAxis, areParallel(z, Vector3.X) ? Vector3.Y : Vector3.X);
    if (reference == null || areParallel(z, reference)) {
      return null;
    }
    Vector3 y = z.cross(reference).unit();
    return new Frame(origin, y.cross(z), y, z);
  }

  private static @Nullable Vector3 direction(
      StepInstance placement, String attribute, Vector3 unset) {
    if (placement.value(attribute) == null) {
      return unset;
    }
    Vector3 direction = Vector3.ofDirection(placement.ref(attribute));
    return direction == null || direction.length() == 0 ? null : direction.unit();
  }

  public static boolean areParallel(Vector3 one, Vector3 other) {
    return one.unit().cross(other.unit()).length() < PARALLEL;
  }

  /** The point that has these coordinates in the frame. */
  public Vector3 toWorld(Vector3 local) {
    return origin.plus(turned(local));
  }

  /** The coordinates of a point in the frame. */
  public Vector3 toLocal(Vector3 point) {
    Vector3 offset = point.minus(origin);
    return new Vector3(offset.dot(x), offset.dot(y), offset.dot(z));
  }

  /** The direction that has these components in the frame. */
  public Vector3 turned(Vector3 local) {
    return new Vector3(
        local.x() * x.x() + local.y() * y.x() + local.z() * z.x(),
        local.x() * x.y() + local.y() * y.y() + local.z() * z.y(),
        local.x() * x.z() + local.y() * y.z() + local.z() * z.z());
  }

  /** The motion that carries this frame onto another. */
  public Frame onto(Frame target) {
    return new Frame(
        target.toWorld(toLocal(Vector3.ZERO)),
        target.turned(new Vector3(x.x(), y.x(), z.x())),
        target.turned(new Vector3(x.y(), y.y(), z.y())),
        target.turned(new Vector3(x.z(), y.z(), z.z())));
  }

  /** The angle in radians by which its axes must turn to become another's. */
  public double angleTo(Frame other) {
    // The usual formula, by the trace, loses half of the digits of a small angle.
    double apart =
        new Vector3(x.distance(other.x), y.distance(other.y), z.distance(other.z)).length();
    return 2 * Math.asin(Math.min(1, apart / Math.sqrt(8)));
  }

  /** Whether another differs from it by no more than the rounding of digits. */
  public boolean isNear(@Nullable Frame other) {
    return other != null && origin.distance(other.origin) < PARALLEL && angleTo(other) < PARALLEL;
  }

  /** The same frame in another unit of length. */
  public Frame scaled(double factor) {
    return new Frame(origin.times(factor), x, y, z);
  }
}
