package org.armature.step.shape;

import org.armature.step.StepInstance;
import org.armature.step.Vector3;
import org.armature.step.internal.Curves;
import org.jspecify.annotations.Nullable;

/** A curve in space. One thread uses it at a time. */
public interface Curve {
  /** Null if it is degenerate, cannot be read, or is of a kind that is not supported. */
  static @Nullable Curve of(StepInstance curve) {
    return Curves.read(curve);
  }

  Vector3 at(double parameter);

  /** The parameter of the curve's point that is nearest to a given one. */
  double nearest(Vector3 point);

  /** The range of parameters after which a closed curve repeats; zero for an open one. */
  double period();

  /** Into how many equal steps to divide a stretch, so that the points show its shape. */
  int steps(double from, double to);
}
