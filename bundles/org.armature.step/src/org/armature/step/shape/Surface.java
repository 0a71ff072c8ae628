package org.armature.step.shape;

import org.armature.step.StepInstance;
import org.armature.step.Vector3;
import org.armature.step.internal.Surfaces;
import org.jspecify.annotations.Nullable;

/** A surface in space. One thread uses it at a time. */
public interface Surface {
  /** The kinds of surface that can be evaluated. */
  enum Kind {
    PLANE,
    CYLINDER,
    CONE,
    SPHERE,
    TORUS,
    EXTRUSION,
    REVOLUTION,
    B_SPLINE
  }

  /**
   * The surface's point that is nearest to another. The normal is that of u and v, in this order.
   *
   * @param normal zero where the parameters say nothing, as at a pole
   */
  record Foot(double u, double v, double distance, Vector3 normal) {
    public boolean isSingular() {
      return normal.dot(normal) == 0;
    }
  }

  /**
   * Null if it is degenerate, cannot be read, or is of a kind that is not supported.
   *
   * @param radians the size of the file's unit of angle, or NaN
   */
  static @Nullable Surface of(StepInstance surface, double radians) {
    return Surfaces.read(surface, radians);
  }

  Kind kind();

  /**
   * @param near the foot of a point close by, from which a search can start
   * @param enough a distance at which the search may end
   */
  Foot project(Vector3 point, @Nullable Foot near, double enough);

  /** Zero unless the surface closes on itself in this direction. */
  double uPeriod();

  double vPeriod();

  /**
   * How far a face on this surface can reach along a unit vector, beyond what its edges do. It is
   * negative infinity if a face stays within the hull of its edges.
   */
  double reach(Vector3 direction);
}
