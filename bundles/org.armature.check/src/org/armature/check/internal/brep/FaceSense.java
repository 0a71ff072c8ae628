package org.armature.check.internal.brep;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.armature.step.StepInstance;
import org.armature.step.shape.BrepEdge;
import org.armature.step.shape.BrepFace;
import org.armature.step.shape.Surface;
import org.jspecify.annotations.Nullable;

/** What the boundary of a face says of the side that it faces. */
enum FaceSense {
  /** It runs anticlockwise about the face's normal. */
  SOUND,
  /** It runs the other way, or one of its holes does. */
  REVERSED,
  /** It goes round a cylinder or a torus without coming back, and so bounds nothing. */
  UNBOUNDED,
  UNDECIDED;

  /**
   * A loop in the plane of the parameters.
   *
   * @param doubt how far the area may be from the true one, since the edges are known at points
   */
  private record Turn(double area, double doubt, long uTurns, long vTurns) {}

  static FaceSense of(FaceOutline outline) {
    Surface surface = outline.surface();
    List<Turn> turns = new ArrayList<>();
    for (List<Surface.Foot[]> loop :
        outline.isClear() ? outline.loops() : List.<List<Surface.Foot[]>>of()) {
      Turn turn = measure(loop, outline);
      if (turn == null) {
        return UNDECIDED;
      }
      turns.add(turn);
    }
    double area = 0;
    double doubt = 0;
    long uTurns = 0;
    long vTurns = 0;
    boolean winds = false;
    for (Turn turn : turns) {
      area += turn.area;
      doubt += turn.doubt;
      uTurns += turn.uTurns;
      vTurns += turn.vTurns;
      winds |= turn.uTurns != 0 || turn.vTurns != 0;
    }
    Surface.Kind kind = surface.kind();
    if (Math.abs(uTurns) > 1 || Math.abs(vTurns) > 1) {
      return UNBOUNDED;
    } else if ((uTurns != 0 || vTurns != 0) && kind != Surface.Kind.CONE) {
      // On other surfaces such a loop may go round a pole.
      boolean tube =
          kind == Surface.Kind.CYLINDER
              || kind == Surface.Kind.EXTRUSION
              || kind == Surface.Kind.TORUS && isRing(outline.face());
      return tube ? UNBOUNDED : UNDECIDED;
    } else if (Math.abs(area) <= doubt
        || surface.uPeriod() > 0
            && surface.vPeriod() > 0
            && (winds || hasOneVertex(outline.face()))) {
      return UNDECIDED;
    } else if (area > 0) {
      return kind == Surface.Kind.PLANE && hasReversedHole(outline, turns) ? REVERSED : SOUND;
    }
    return winds || !mayBeTheRest(outline) ? REVERSED : UNDECIDED;
  }

  /** The two seams of a whole torus meet at one vertex, so systems list them in any order. */
  private static boolean hasOneVertex(BrepFace face) {
    return face.loops().stream()
        .anyMatch(
            loop ->
                loop.uses().size() > 1
                    && loop.uses().stream().map(use -> use.head().instance()).distinct().count()
                        == 1);
  }

  private static boolean isRing(BrepFace face) {
    StepInstance torus = face.instance().ref("face_geometry");
    return torus.number("major_radius") > 1.001 * torus.number("minor_radius");
  }

  /**
   * On a closed surface, loops that run clockwise may be the holes in a face that is all the rest.
   */
  private static boolean mayBeTheRest(FaceOutline outline) {
    Surface surface = outline.surface();
    List<BrepEdge.Use> uses = outline.face().uses();
    boolean hasSeam = uses.stream().map(BrepEdge.Use::edge).distinct().count() < uses.size();
    return !hasSeam
        && switch (surface.kind()) {
          case PLANE, CYLINDER, CONE, EXTRUSION -> false;
          case SPHERE -> true;
          default ->
              (surface.uPeriod() > 0 || surface.vPeriod() > 0)
                  && (uses.size() < 3 || !hasOuterBound(outline.face()));
        };
  }

  private static boolean hasOuterBound(BrepFace face) {
    return face.instance().refs("bounds").stream().anyMatch(bound -> bound.is("face_outer_bound"));
  }

  /** Null if the loop cannot be followed: it meets a pole, or its points lie too far apart. */
  private static @Nullable Turn measure(List<Surface.Foot[]> loop, FaceOutline outline) {
    Surface surface = outline.surface();
    boolean cone = surface.kind() == Surface.Kind.CONE;
    boolean flat = surface.kind() == Surface.Kind.PLANE;
    Surface.Foot[] lastEdge = loop.get(loop.size() - 1);
    Surface.Foot previous = lastEdge[lastEdge.length - 1];
    // The area is taken against the axis along which the surface closes, if it does.
    boolean alongV = surface.vPeriod() > 0 && surface.uPeriod() == 0;
    double u = previous.u();
    double v = previous.v();
    double area = 0;
    double doubt = 0;
    double length = 0;
    double uSum = 0;
    double vSum = 0;
    for (Surface.Foot[] feet : loop) {
      double lastDu = 0;
      double lastDv = 0;
      for (int i = 0; i < feet.length; i++) {
        double du = shortest(feet[i].u() - previous.u(), surface.uPeriod());
        double dv = shortest(feet[i].v() - previous.v(), surface.vPeriod());
        if (feet[i].isSingular() || previous.isSingular()) {
          // Only an edge that runs straight into the apex of a cone is known to add no area.
          if (!cone || feet.length > 3 || feet[1].isSingular()) {
            return null;
          }
          du = 0;
        } else if (isLong(du, surface.uPeriod()) || isLong(dv, surface.vPeriod())) {
          return null;
        }
        area += alongV ? (u + du / 2) * dv : -(v + dv / 2) * du;
        if (i == 0) {
          doubt += Math.abs(du * dv) + (flat ? Math.abs(du) + Math.abs(dv) : 0) * outline.gap();
        } else if (i % 2 == 0) {
          // Two steps and their chord make a triangle, and the curve bulges a third of it further.
          double triangle = (lastDu * dv - lastDv * du) / 2;
          area += triangle / 3;
          doubt += Math.abs(triangle) / 2;
        }
        length += Math.abs(du) + Math.abs(dv);
        u += du;
        v += dv;
        uSum += du;
        vSum += dv;
        lastDu = du;
        lastDv = dv;
        previous = feet[i];
      }
    }
    return new Turn(
        outline.face().sameSense() ? area : -area,
        doubt + (flat ? length * (outline.gap() + 1e-6 * length) : 1e-9 * length * length),
        surface.uPeriod() > 0 ? Math.round(uSum / surface.uPeriod()) : 0,
        surface.vPeriod() > 0 ? Math.round(vSum / surface.vPeriod()) : 0);
  }

  private static double shortest(double step, double period) {
    return period > 0 ? step - period * Math.rint(step / period) : step;
  }

  private static boolean isLong(double step, double period) {
    return period > 0 && Math.abs(step) > period / 3;
  }

  /** Two loops that run anticlockwise may bound two islands, unless one lies within the other. */
  private static boolean hasReversedHole(FaceOutline outline, List<Turn> turns) {
    int outer = turns.indexOf(Collections.max(turns, Comparator.comparingDouble(Turn::area)));
    for (int i = 0; i < turns.size(); i++) {
      if (i != outer && turns.get(i).area > turns.get(i).doubt) {
        Surface.Foot inside = outline.loops().get(i).get(0)[1];
        int around = 0;
        for (int other = 0; other < turns.size(); other++) {
          around += other != i && encloses(outline.loops().get(other), inside) ? 1 : 0;
        }
        return around % 2 == 1;
      }
    }
    return false;
  }

  private static boolean encloses(List<Surface.Foot[]> loop, Surface.Foot point) {
    boolean inside = false;
    Surface.Foot[] lastEdge = loop.get(loop.size() - 1);
    Surface.Foot from = lastEdge[lastEdge.length - 1];
    for (Surface.Foot[] feet : loop) {
      for (Surface.Foot to : feet) {
        inside ^=
            from.v() > point.v() != to.v() > point.v()
                && point.u()
                    < from.u() + (to.u() - from.u()) * (point.v() - from.v()) / (to.v() - from.v());
        from = to;
      }
    }
    return inside;
  }
}
