package org.armature.check.internal.brep;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.armature.check.CheckRule;
import org.armature.check.internal.Inspection;
import org.armature.schema.Phrases;
import org.armature.step.shape.BrepEdge;
import org.armature.step.shape.BrepFace;

/** Checks that vertices lie on their curves, and edges on their surfaces. */
final class ShellGeometry {
  static final CheckRule VERTEX_OFF_CURVE =
      CheckRule.error(
          "geometry-vertex-off-curve",
          "A vertex lies on the curves of its edges. A gap passes up to 0.01 mm, kept between 0.02% and 0.2% of the body's size, or up to twice the file's uncertainty if that is more. A larger one is a warning, and one above five times that an error. Receivers distort the edge, or drop the faces around it.",
          "Heal the body in the sending system, or export it with a finer tolerance.");
  static final CheckRule EDGE_OFF_SURFACE =
      CheckRule.error(
          "geometry-edge-off-surface",
          "An edge lies on the surfaces of its faces, within the same limits as a vertex on its curve. Receivers distort such a face, or leave a crack beside it.",
          "Heal the body in the sending system, or export it with a finer tolerance.");

  private final ShellReport report;
  private final Inspection file;
  private final Set<BrepEdge> misplaced = new HashSet<>();

  ShellGeometry(ShellReport report) {
    this.report = report;
    file = report.file();
  }

  /** Whether one of its vertices is off its curve, so that its course is not known. */
  boolean isMisplaced(BrepEdge edge) {
    return misplaced.contains(edge);
  }

  void checkVertices(Set<BrepFace> faulty) {
    record Miss(BrepEdge edge, BrepEdge.Vertex vertex, double gap) {}
    List<Miss> misses = new ArrayList<>();
    for (BrepEdge edge : report.shell().edges()) {
      if (edge.curve() == null) {
        file.unchecked(VERTEX_OFF_CURVE, "edges whose curve cannot be evaluated");
      }
      for (BrepEdge.Vertex vertex : List.of(edge.start(), edge.end())) {
        double gap = edge.gap(vertex);
        if (gap > report.tolerance()) {
          misplaced.add(edge);
          // An edge that ends at the wrong vertex has been reported as a broken loop.
          if (!edge.uses().stream().allMatch(use -> faulty.contains(use.face()))) {
            misses.add(new Miss(edge, vertex, gap));
          }
        }
      }
    }
    if (misses.isEmpty()) {
      return;
    }
    Miss worst = Collections.max(misses, Comparator.comparingDouble(Miss::gap));
    boolean edgeAlone =
        misses.stream()
            .filter(miss -> miss.vertex().instance().equals(worst.vertex().instance()))
            .allMatch(miss -> miss.edge() == worst.edge());
    file.report(
        VERTEX_OFF_CURVE,
        report.severityOfGap(worst.gap()),
        // A vertex that fits its other edges is not the one to move.
        edgeAlone ? worst.edge().instance() : worst.vertex().instance(),
        report.suspects(worst.edge().instance()),
        "a vertex of "
            + report.subject()
            + report.near(worst.vertex().point())
            + " lies "
            + report.show(worst.gap())
            + " off the curve of its edge"
            + Phrases.andMore(misplaced.size(), "edge")
            + ", so the faces there will be distorted or lost");
  }

  /** Reports the worst of the faces whose edges leave their surface. */
  void reportStrays(List<FaceOutline> strays) {
    if (strays.isEmpty()) {
      return;
    }
    FaceOutline worst = Collections.max(strays, Comparator.comparingDouble(FaceOutline::gap));
    file.report(
        EDGE_OFF_SURFACE,
        report.severityOfGap(worst.gap()),
        worst.face().instance(),
        report.suspects(worst.face().instance()),
        "an edge of "
            + report.subject()
            + report.near(worst.farthest())
            + " lies "
            + report.show(worst.gap())
            + " off the surface of its face"
            + Phrases.andMore(strays.size(), "face")
            + ", so the face will be distorted or leave a crack");
  }
}
