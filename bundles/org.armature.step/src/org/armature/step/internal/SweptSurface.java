package org.armature.step.internal;

import org.armature.step.Frame;
import org.armature.step.StepInstance;
import org.armature.step.Vector3;
import org.armature.step.shape.Curve;
import org.armature.step.shape.Surface;
import org.jspecify.annotations.Nullable;

/**
 * A curve that is moved along an axis, or turned about it. Dropping that motion from a point leaves
 * a search along a curve in a plane.
 */
final class SweptSurface implements Surface {
  private final Kind kind;
  private final Curve curve;
  private final Vector3 origin;
  private final Vector3 axis;
  private final double[] grid;
  private final NearestPoint search;
  private final boolean twoSided;

  private SweptSurface(Kind kind, Curve curve, Vector3 origin, Vector3 axis) {
    this.kind = kind;
    this.curve = curve;
    this.origin = origin;
    this.axis = axis;
    grid = Curves.grid(curve);
    search = new NearestPoint(curve::at, this::flattened, grid, curve.period());
    twoSided = kind == Kind.REVOLUTION && isOwnMirrorImage(0.37) && isOwnMirrorImage(0.71);
  }

  /**
   * Whether half a turn carries a point of the curve onto the curve again, as with a line square to
   * the axis. It then sweeps the surface twice, once for each side, and only its trim tells which.
   */
  private boolean isOwnMirrorImage(double share) {
    Vector3 point = curve.at(grid[(int) (share * grid.length)]);
    Vector3 opposite = point.plus(-2, offAxis(point));
    return curve.at(curve.nearest(opposite)).distance(opposite) <= 1e-4 * offAxis(point).length();
  }

  static @Nullable Surface read(StepInstance surface) {
    Curve curve = Curve.of(surface.ref("swept_curve"));
    Vector3 direction = Vector3.ofDirection(surface.ref("extrusion_axis").ref("orientation"));
    Frame frame = Frame.of(surface.ref("axis_position"));
    if (curve != null && direction != null && direction.length() > 0) {
      return new SweptSurface(Kind.EXTRUSION, curve, Vector3.ZERO, direction.unit());
    }
    return curve == null || frame == null
        ? null
        : new SweptSurface(Kind.REVOLUTION, curve, frame.origin(), frame.z());
  }

  private Vector3 offAxis(Vector3 point) {
    Vector3 offset = point.minus(origin);
    return offset.plus(-offset.dot(axis), axis);
  }

  private Vector3 flattened(Vector3 point) {
    return kind == Kind.EXTRUSION
        ? offAxis(point)
        : new Vector3(offAxis(point).length(), point.minus(origin).dot(axis), 0);
  }

  @Override
  public Kind kind() {
    return kind;
  }

  @Override
  public Foot project(Vector3 point, @Nullable Foot near, double enough) {
    double parameter = search.to(flattened(point));
    Vector3 onCurve = curve.at(parameter);
    double distance = flattened(onCurve).distance(flattened(point));
    double step = 1e-7 * (grid[grid.length / 2 + 1] - grid[grid.length / 2] + Math.abs(parameter));
    Vector3 tangent = curve.at(parameter + step).minus(curve.at(parameter - step)).unit();
    if (kind == Kind.EXTRUSION) {
      // The height above a level plane turns the same way as that above the curve.
      return new Foot(parameter, point.dot(axis), distance, tangent.cross(axis).unit());
    }
    Vector3 from = offAxis(onCurve).unit();
    Vector3 to = offAxis(point).unit();
    Vector3 normal =
        offAxis(point).length() > enough && !twoSided
            ? to.times(tangent.dot(axis)).plus(-tangent.dot(from), axis).unit()
            : Vector3.ZERO;
    Vector3 zero = axis.cross(Frame.areParallel(axis, Vector3.X) ? Vector3.Y : Vector3.X).unit();
    return new Foot(
        Math.atan2(zero.cross(to).dot(axis), zero.dot(to)), parameter, distance, normal);
  }

  @Override
  public double uPeriod() {
    return kind == Kind.EXTRUSION ? curve.period() : 2 * Math.PI;
  }

  @Override
  public double vPeriod() {
    return kind == Kind.EXTRUSION ? 0 : curve.period();
  }

  @Override
  public double reach(Vector3 direction) {
    if (kind == Kind.EXTRUSION) {
      return Double.NEGATIVE_INFINITY;
    }
    double reach = Curves.isEndless(curve) ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
    for (double parameter : grid) {
      Vector3 flat = flattened(curve.at(parameter));
      reach =
          Math.max(
              reach,
              origin.plus(flat.y(), axis).dot(direction)
                  + flat.x() * axis.cross(direction).length());
    }
    return reach;
  }
}
