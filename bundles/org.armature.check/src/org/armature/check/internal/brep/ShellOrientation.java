package org.armature.check.internal.brep;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.armature.check.CheckRule;
import org.armature.check.internal.Inspection;
import org.armature.schema.Phrases;
import org.armature.step.StepInstance;
import org.armature.step.Vector3;
import org.armature.step.shape.BrepEdge;
import org.armature.step.shape.BrepFace;
import org.armature.step.shape.BrepShell;
import org.armature.step.shape.Curve;
import org.armature.step.shape.Surface;
import org.armature.validation.Severity;
import org.jspecify.annotations.Nullable;

/** Lays each face's boundary onto its surface, and tells a reversed face from a reversed arc. */
final class ShellOrientation {
  static final CheckRule REVERSED_FACE =
      CheckRule.error(
          "topology-reversed-face",
          "A face's boundary runs anticlockwise about its normal, and its holes the other way. Otherwise a receiver turns the face inside out, or keeps the wrong part of its surface. In an open shell this is a warning.",
          "Run the sending system's geometry check on the body, mend the face, and export it again.");
  static final CheckRule REVERSED_EDGE =
      CheckRule.error(
          "topology-reversed-edge",
          "An edge runs along its curve the way that its same_sense says. A reversed arc goes round the other side of its circle, and spoils both of its faces. On an open curve most receivers go by the vertices, so there it is a warning.",
          "Run the sending system's geometry check on the body, mend the edge, and export it again.");
  static final CheckRule INSIDE_OUT =
      CheckRule.error(
          "topology-inside-out",
          "The faces of a solid point away from its material. Otherwise it has a negative volume, and a receiver that does not turn it takes it for a hole in endless material. For the faces of a cavity, which most receivers turn, this is a warning.",
          "Reverse the body in the sending system, and export it again. Mirrored bodies are the usual cause.");

  /** Each trial lays two faces out again. */
  private static final int MOST_TRIALS = 200;

  private static final int MOST_SUPPORTS_TRIED = 8;

  /** The cosine beyond which two faces are tangent. */
  private static final double TANGENT = 0.99;

  private final ShellReport report;
  private final ShellGeometry geometry;
  private final Inspection file;
  private final Map<BrepFace, FaceSense> senses = new LinkedHashMap<>();
  private final Map<BrepFace, FaceOutline> strays = new LinkedHashMap<>();
  private int trials;

  ShellOrientation(ShellReport report, ShellGeometry geometry) {
    this.report = report;
    this.geometry = geometry;
    file = report.file();
  }

  /**
   * @param faulty the faces whose boundary has been reported already
   */
  void check(Set<BrepFace> faulty) {
    for (BrepFace face : report.shell().faces()) {
      FaceOutline outline = outline(face, null);
      if (outline == null) {
        file.unchecked(ShellGeometry.EDGE_OFF_SURFACE, "faces whose surface cannot be evaluated");
      } else if (outline.gap() > report.tolerance()) {
        strays.put(face, outline);
      }
      boolean clear = outline != null && !strays.containsKey(face) && !faulty.contains(face);
      senses.put(face, outline != null && clear ? FaceSense.of(outline) : FaceSense.UNDECIDED);
    }
    checkEdges();
    geometry.reportStrays(List.copyOf(strays.values()));
    List<BrepFace> reversed = new ArrayList<>();
    for (BrepFace face : report.shell().faces()) {
      FaceSense sense =
          senses.get(face) == FaceSense.UNDECIDED ? byNeighbours(face) : senses.get(face);
      if (sense == FaceSense.UNDECIDED) {
        file.unchecked(REVERSED_FACE, "faces whose side cannot be told from their boundary");
      } else if (sense != FaceSense.SOUND && !faulty.contains(face)) {
        reversed.add(face);
      }
    }
    if (!reversed.isEmpty()) {
      reportFaces(reversed);
    } else if (faulty.isEmpty()) {
      checkSide(report.shell().instance());
    }
  }

  private @Nullable FaceOutline outline(BrepFace face, @Nullable BrepEdge turned) {
    Surface surface = face.surface();
    return surface == null
        ? null
        : new FaceOutline(
            face,
            surface,
            report.tolerance(),
            edge -> geometry.isMisplaced(edge) ? null : edge == turned ? edge.complement() : edge);
  }

  private boolean isWrong(BrepFace face) {
    return strays.containsKey(face)
        || senses.get(face) == FaceSense.REVERSED
        || senses.get(face) == FaceSense.UNBOUNDED;
  }

  private void checkEdges() {
    List<BrepEdge> arcs = new ArrayList<>();
    List<BrepEdge> open = new ArrayList<>();
    for (BrepEdge edge : report.shell().edges()) {
      Vector3[] points = edge.points();
      if (edge.contradictsItsSense()
          && !geometry.isMisplaced(edge)
          && points[0].distance(points[points.length - 1]) > report.tolerance()) {
        open.add(edge);
      } else if (isReversedArc(edge)) {
        arcs.add(edge);
        for (BrepEdge.Use use : edge.uses()) {
          strays.remove(use.face());
          senses.put(use.face(), FaceSense.SOUND);
        }
      }
    }
    if (!arcs.isEmpty()) {
      file.report(
          REVERSED_EDGE,
          Severity.ERROR,
          arcs.get(0).instance(),
          report.suspects(arcs.get(0).instance()),
          "an arc of "
              + report.subject()
              + report.near(arcs.get(0).start().point())
              + " goes the wrong way round its curve"
              + Phrases.andMore(arcs.size(), "arc")
              + ", so the faces on both sides will be wrong or lost");
    } else if (!open.isEmpty()) {
      file.report(
          REVERSED_EDGE,
          Severity.WARNING,
          open.get(0).instance(),
          report.suspects(open.get(0).instance()),
          "an edge of "
              + report.subject()
              + report.near(open.get(0))
              + " runs against the sense that it states"
              + Phrases.andMore(open.size(), "edge")
              + ", so some receivers will drop its faces");
    }
  }

  /** Whether going the other way round would mend its faces, and turning one face would not. */
  private boolean isReversedArc(BrepEdge edge) {
    Curve curve = edge.curve();
    if (curve == null || curve.period() == 0) {
      return false;
    }
    int wrong = 0;
    boolean beyondTurning = false;
    for (BrepEdge.Use use : edge.uses()) {
      wrong += isWrong(use.face()) ? 1 : 0;
      beyondTurning |= isWrong(use.face()) && senses.get(use.face()) != FaceSense.REVERSED;
    }
    if (!beyondTurning && wrong < 2 || trials++ > MOST_TRIALS) {
      return false;
    }
    for (BrepEdge.Use use : edge.uses()) {
      FaceOutline outline = outline(use.face(), edge);
      FaceSense sense = outline == null ? FaceSense.UNDECIDED : FaceSense.of(outline);
      if (outline != null && outline.gap() > report.tolerance()
          || sense == FaceSense.REVERSED
          || sense == FaceSense.UNBOUNDED) {
        return false;
      }
    }
    return true;
  }

  /** A face that blends into its neighbours points their way, or else is folded back on them. */
  private FaceSense byNeighbours(BrepFace face) {
    int folded = 0;
    int shared = 0;
    for (BrepEdge.Use use : strays.containsKey(face) ? List.<BrepEdge.Use>of() : face.uses()) {
      List<BrepEdge.Use> both = use.edge().uses();
      BrepFace other = both.get(both.get(0).face() == face ? both.size() - 1 : 0).face();
      if (both.size() == 2 && other != face && !isWrong(other)) {
        double cosine = normal(face, use.edge()).dot(normal(other, use.edge()));
        if (cosine > TANGENT) {
          return FaceSense.SOUND;
        }
        shared++;
        folded += cosine < -TANGENT && senses.get(other) == FaceSense.SOUND ? 1 : 0;
      }
    }
    // One knife edge among several others is a shape that people do make.
    boolean reversed = folded >= 2 || folded == 1 && shared <= 2;
    Surface surface = face.surface();
    // A flat face is in doubt only if it is a sliver, and those lie at knife edges.
    return reversed && surface != null && surface.kind() != Surface.Kind.PLANE
        ? FaceSense.REVERSED
        : FaceSense.UNDECIDED;
  }

  /** At the middle of an edge; zero if it is not known. */
  private Vector3 normal(BrepFace face, BrepEdge edge) {
    Surface surface = face.surface();
    Vector3[] points = edge.points();
    return surface == null || points.length == 0
        ? Vector3.ZERO
        : surface
            .project(points[points.length / 2], null, report.tolerance())
            .normal()
            .times(face.sameSense() ? 1 : -1);
  }

  private void reportFaces(List<BrepFace> reversed) {
    BrepFace first = reversed.get(0);
    file.report(
        REVERSED_FACE,
        report.severityOfSense(),
        first.instance(),
        report.suspects(first.instance()),
        "a face of "
            + report.subject()
            + report.near(first)
            + (senses.get(first) == FaceSense.UNBOUNDED
                ? " has a boundary that goes round its surface and encloses nothing"
                : " points the opposite way to what its boundary says")
            + Phrases.andMore(reversed.size(), "face")
            + ", so it may arrive inside out or as the wrong part of its surface");
  }

  private void checkSide(StepInstance shell) {
    if (!shell.users("manifold_solid_brep", "outer").isEmpty()) {
      BrepFace face = outermostFace();
      if (face != null && pointsInwards(face)) {
        file.report(
            INSIDE_OUT,
            shell,
            report.subject()
                + " is inside out: its faces point into the material, as the one"
                + report.near(face)
                + " shows, so it has a negative volume and may be refused");
      }
    }
    for (StepInstance cavity : shell.users("oriented_closed_shell", "closed_shell_element")) {
      BrepFace face = cavity.users("brep_with_voids", "voids").isEmpty() ? null : outermostFace();
      if (face != null && pointsInwards(face) == cavity.isFalse("orientation")) {
        file.report(
            INSIDE_OUT,
            Severity.WARNING,
            cavity,
            List.of(INSIDE_OUT),
            "a cavity in "
                + report.subject()
                + report.near(face)
                + " is inside out, so a receiver that does not turn it will take it for material");
      }
    }
  }

  /** Whether the shell lies in front of an outermost face. */
  private boolean pointsInwards(BrepFace face) {
    BrepEdge edge = face.loops().get(0).uses().get(0).edge();
    Vector3 normal = normal(face, edge);
    return report.shell().reach(normal) - edge.points()[0].dot(normal) > report.tolerance() / 2;
  }

  /** A flat face that has the whole shell on one side; one that points away from it if any does. */
  private @Nullable BrepFace outermostFace() {
    BrepShell shell = report.shell();
    Set<Vector3> tried = new HashSet<>();
    for (BrepFace face : shell.faces()) {
      Vector3 axis = isFlat(face) ? normal(face, face.uses().get(0).edge()) : Vector3.ZERO;
      if (axis.length() == 0 || tried.size() >= 2 * MOST_SUPPORTS_TRIED || !tried.add(axis)) {
        continue;
      }
      tried.add(axis.times(-1));
      double high = shell.reach(axis);
      double low = -shell.reach(axis.times(-1));
      BrepFace inwards = null;
      for (BrepFace other : high - low > report.tolerance() ? shell.faces() : List.<BrepFace>of()) {
        BrepEdge edge = isFlat(other) ? other.loops().get(0).uses().get(0).edge() : null;
        double along = edge == null ? 0 : normal(other, edge).dot(axis);
        if (edge != null && Math.abs(along) > 1 - 1e-9) {
          double level = edge.points()[0].dot(axis);
          if (Math.abs(level - (along > 0 ? high : low)) < report.tolerance() / 100) {
            return other;
          } else if (Math.abs(level - (along > 0 ? low : high)) < report.tolerance() / 100) {
            inwards = other;
          }
        }
      }
      if (inwards != null) {
        return inwards;
      }
    }
    file.unchecked(INSIDE_OUT, "solids with no flat face on their outside");
    return null;
  }

  private boolean isFlat(BrepFace face) {
    Surface surface = face.surface();
    return surface != null
        && surface.kind() == Surface.Kind.PLANE
        && senses.get(face) == FaceSense.SOUND;
  }
}
