package org.armature.step.internal;

import org.armature.step.Frame;
import org.armature.step.StepInstance;
import org.armature.step.shape.Surface;
import org.jspecify.annotations.Nullable;

/** Reads surfaces. */
public final class Surfaces {
  private Surfaces() {}

  public static @Nullable Surface read(StepInstance surface, double radians) {
    if (surface.is("rectangular_trimmed_surface")) {
      StepInstance basis = surface.ref("basis_surface");
      boolean turned = surface.isFalse("usense") != surface.isFalse("vsense");
      return turned || basis.is("rectangular_trimmed_surface") ? null : read(basis, radians);
    } else if (surface.is("b_spline_surface")) {
      return SplineSurface.read(surface);
    } else if (surface.is("swept_surface")) {
      return SweptSurface.read(surface);
    }
    Frame frame = surface.is("elementary_surface") ? Frame.of(surface.ref("position")) : null;
    if (frame == null) {
      return null;
    }
    double radius = surface.number("radius");
    if (surface.is("plane")) {
      return new ElementarySurface(Surface.Kind.PLANE, frame, 0, 0);
    } else if (surface.is("conical_surface")) {
      double angle = surface.number("semi_angle") * radians;
      return Math.abs(angle) > 0 && Math.abs(angle) < Math.PI / 2 && radius >= 0
          ? new ElementarySurface(Surface.Kind.CONE, frame, radius, angle)
          : null;
    } else if (surface.is("toroidal_surface")) {
      double major = surface.number("major_radius");
      double minor = surface.number("minor_radius");
      return minor > 0 && Math.abs(major) > 0
          ? new ElementarySurface(Surface.Kind.TORUS, frame, major, minor)
          : null;
    }
    Surface.Kind kind =
        surface.is("spherical_surface") ? Surface.Kind.SPHERE : Surface.Kind.CYLINDER;
    return radius > 0 ? new ElementarySurface(kind, frame, radius, 0) : null;
  }
}
