package org.armature.step.internal;

import org.armature.step.Frame;
import org.armature.step.Vector3;
import org.armature.step.shape.Surface;
import org.jspecify.annotations.Nullable;

/**
 * A plane, cylinder, cone, sphere or torus. A cone's v counts from its apex.
 *
 * @param second a cone's half angle, or a torus's minor radius
 */
record ElementarySurface(Kind kind, Frame frame, double radius, double second) implements Surface {
  @Override
  public Foot project(Vector3 point, @Nullable Foot near, double enough) {
    Vector3 local = frame.toLocal(point);
    double z = local.z();
    if (kind == Kind.PLANE) {
      return new Foot(local.x(), local.y(), Math.abs(z), frame.z());
    }
    double r = Math.sqrt(local.x() * local.x() + local.y() * local.y());
    if (kind == Kind.CYLINDER) {
      return foot(local, r, z, Math.abs(r - radius), 1, 0);
    }
    // Nearer to the axis than this, the angle around it is noise.
    double sure = r > enough ? r : 0;
    if (kind == Kind.CONE) {
      double slope = Math.tan(second);
      double cosine = Math.cos(second);
      double section = radius + z * slope;
      double distance = Math.abs(r - Math.abs(section)) * cosine;
      return foot(
          local, section > 0 ? sure : 0, section / slope, distance, cosine, -slope * cosine);
    } else if (kind == Kind.SPHERE) {
      double length = local.length();
      return foot(local, sure, Math.atan2(z, r), Math.abs(length - radius), r / length, z / length);
    }
    // A torus that crosses its axis has an inner sheet too, whose normal systems disagree on.
    double across = r - Math.abs(radius);
    double length = Math.sqrt(across * across + z * z);
    double outer = Math.abs(length - second);
    double beyond = r + Math.abs(radius);
    double inner = Math.abs(Math.sqrt(beyond * beyond + z * z) - second);
    return foot(
        local,
        radius > 0 && outer < inner ? sure : 0,
        Math.atan2(z, across),
        Math.min(outer, inner),
        across / length,
        z / length);
  }

  private Foot foot(Vector3 local, double r, double v, double distance, double out, double up) {
    Vector3 normal =
        r > 0
            ? frame.turned(new Vector3(out * local.x() / r, out * local.y() / r, up))
            : Vector3.ZERO;
    return new Foot(Math.atan2(local.y(), local.x()), v, distance, normal);
  }

  @Override
  public double uPeriod() {
    return kind == Kind.PLANE ? 0 : 2 * Math.PI;
  }

  @Override
  public double vPeriod() {
    return kind == Kind.TORUS ? 2 * Math.PI : 0;
  }

  @Override
  public double reach(Vector3 direction) {
    double centre = frame.origin().dot(direction);
    return switch (kind) {
      case CONE -> centre - radius / Math.tan(second) * frame.z().dot(direction);
      case SPHERE -> centre + radius;
      case TORUS -> centre + Math.abs(radius) * frame.z().cross(direction).length() + second;
      default -> Double.NEGATIVE_INFINITY;
    };
  }
}
