package org.armature.step.internal;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import org.armature.step.Frame;
import org.armature.step.StepInstance;
import org.armature.step.Vector3;
import org.armature.step.shape.Curve;
import org.jspecify.annotations.Nullable;

/** Reads curves. */
public final class Curves {
  private static final int MOST_WRAPPERS = 4;
  private static final double TURN = 2 * Math.PI;
  private static final int STEPS_IN_A_TURN = 12;

  private Curves() {}

  public static @Nullable Curve read(StepInstance given) {
    StepInstance curve = given;
    boolean reversed = false;
    for (int i = 0; i < MOST_WRAPPERS; i++) {
      if (curve.is("surface_curve")) {
        curve = curve.ref("curve_3d");
      } else if (curve.is("trimmed_curve")) {
        reversed ^= curve.isFalse("sense_agreement");
        curve = curve.ref("basis_curve");
      }
    }
    Curve basis = basis(curve);
    return basis != null && reversed ? new Reversed(basis) : basis;
  }

  private static @Nullable Curve basis(StepInstance curve) {
    if (curve.is("line")) {
      Vector3 point = Vector3.ofPoint(curve.ref("pnt"));
      Vector3 direction = Vector3.ofDirection(curve.ref("dir").ref("orientation"));
      return point == null || direction == null || direction.length() == 0
          ? null
          : new Line(point, direction.unit());
    } else if (curve.is("b_spline_curve") || curve.is("polyline")) {
      return SplineCurve.read(curve);
    }
    Frame frame = Frame.of(curve.ref("position"));
    return frame == null ? null : conic(curve, frame);
  }

  private static @Nullable Curve conic(StepInstance curve, Frame frame) {
    if (curve.is("circle") || curve.is("ellipse")) {
      double a = curve.number(curve.is("circle") ? "radius" : "semi_axis_1");
      double b = curve.is("circle") ? a : curve.number("semi_axis_2");
      return a > 0 && b > 0 ? new Ellipse(frame, a, b) : null;
    } else if (curve.is("hyperbola")) {
      double a = curve.number("semi_axis");
      double b = curve.number("semi_imag_axis");
      return a > 0 && b > 0
          ? new OpenConic(frame, t -> new Vector3(a * Math.hypot(1, t), b * t, 0))
          : null;
    }
    double focus = curve.is("parabola") ? curve.number("focal_dist") : 0;
    return Math.abs(focus) > 0
        ? new OpenConic(frame, t -> new Vector3(focus * t * t, 2 * focus * t, 0))
        : null;
  }

  /** The straight line through two points that differ. */
  public static Curve through(Vector3 start, Vector3 end) {
    return new Line(start, end.minus(start).unit());
  }

  /** Parameters that cover a whole curve closely enough for a search to start from. */
  static double[] grid(Curve curve) {
    if (curve instanceof Reversed reversed) {
      return Arrays.stream(grid(reversed.basis)).map(t -> -t).sorted().toArray();
    } else if (curve instanceof SplineCurve spline) {
      return spline.grid();
    }
    double[] grid = new double[curve.period() > 0 ? 4 * STEPS_IN_A_TURN + 1 : 161];
    // The steps along an endless curve grow with the distance from its origin.
    Arrays.setAll(
        grid,
        i -> curve.period() > 0 ? TURN * i / (grid.length - 1) : Math.sinh((i - 80) / 4.0) / 100);
    return grid;
  }

  static boolean isEndless(Curve curve) {
    return curve instanceof Reversed reversed
        ? isEndless(reversed.basis)
        : curve instanceof Line || curve instanceof OpenConic;
  }

  private record Line(Vector3 point, Vector3 direction) implements Curve {
    @Override
    public Vector3 at(double parameter) {
      return point.plus(parameter, direction);
    }

    @Override
    public double nearest(Vector3 other) {
      return other.minus(point).dot(direction);
    }

    @Override
    public double period() {
      return 0;
    }

    @Override
    public int steps(double from, double to) {
      return 2;
    }
  }

  private record Ellipse(Frame frame, double a, double b) implements Curve {
    @Override
    public Vector3 at(double angle) {
      return frame
          .origin()
          .plus(a * Math.cos(angle), frame.x())
          .plus(b * Math.sin(angle), frame.y());
    }

    @Override
    public double nearest(Vector3 point) {
      Vector3 local = frame.toLocal(point);
      double angle = Math.atan2(local.y() / b, local.x() / a);
      return a == b || at(angle).distance(point) < 1e-9 * (a + b)
          ? angle
          : new NearestPoint(this::at, grid(this), TURN).to(point);
    }

    @Override
    public double period() {
      return TURN;
    }

    @Override
    public int steps(double from, double to) {
      return (int) Math.ceil(Math.abs(to - from) / TURN * STEPS_IN_A_TURN - 1e-6);
    }
  }

  private record OpenConic(Frame frame, DoubleFunction<Vector3> local) implements Curve {
    @Override
    public Vector3 at(double parameter) {
      return frame.toWorld(local.apply(parameter));
    }

    @Override
    public double nearest(Vector3 point) {
      return new NearestPoint(this::at, grid(this), 0).to(point);
    }

    @Override
    public double period() {
      return 0;
    }

    @Override
    public int steps(double from, double to) {
      return STEPS_IN_A_TURN;
    }
  }

  private record Reversed(Curve basis) implements Curve {
    @Override
    public Vector3 at(double parameter) {
      return basis.at(-parameter);
    }

    @Override
    public double nearest(Vector3 point) {
      return -basis.nearest(point);
    }

    @Override
    public double period() {
      return basis.period();
    }

    @Override
    public int steps(double from, double to) {
      return basis.steps(-to, -from);
    }
  }
}
