package org.armature.check.internal.brep;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.armature.step.Vector3;
import org.armature.step.shape.BrepEdge;
import org.armature.step.shape.BrepFace;
import org.armature.step.shape.Surface;
import org.jspecify.annotations.Nullable;

/** The boundary of a face, laid onto its surface. */
final class FaceOutline {
  private final BrepFace face;
  private final Surface surface;
  private final List<List<Surface.Foot[]>> loops = new ArrayList<>();
  private double gap;
  private double length;
  private @Nullable Vector3 farthest;
  private boolean whole;

  /**
   * @param course gives the edge whose course to follow in place of each, or null if none is known
   */
  FaceOutline(
      BrepFace face,
      Surface surface,
      double tolerance,
      Function<BrepEdge, @Nullable BrepEdge> course) {
    this.face = face;
    this.surface = surface;
    whole = face.isWhole();
    Surface.Foot last = null;
    for (BrepFace.Loop loop : face.loops()) {
      List<Surface.Foot[]> edges = new ArrayList<>(loop.uses().size());
      for (BrepEdge.Use use : loop.uses()) {
        BrepEdge edge = course.apply(use.edge());
        Vector3[] points = edge == null ? new Vector3[0] : edge.points();
        whole &= points.length > 0;
        Surface.Foot[] feet = new Surface.Foot[points.length];
        for (int i = 0; i < points.length; i++) {
          Vector3 point = points[use.forward() ? i : points.length - 1 - i];
          length += i == 0 ? 0 : points[i].distance(points[i - 1]);
          last = surface.project(point, last, tolerance);
          feet[i] = last;
          if (last.distance() > gap) {
            gap = last.distance();
            farthest = point;
          }
        }
        edges.add(feet);
      }
      loops.add(edges);
    }
  }

  BrepFace face() {
    return face;
  }

  Surface surface() {
    return surface;
  }

  /** The feet of the points of each edge of each loop, in the direction in which the face runs. */
  List<List<Surface.Foot[]>> loops() {
    return loops;
  }

  /** Whether the course of every edge is known, and the face is large beside its gaps. */
  boolean isClear() {
    return whole && gap < length / 200;
  }

  /** How far the boundary strays from the surface. */
  double gap() {
    return gap;
  }

  @Nullable Vector3 farthest() {
    return farthest;
  }
}
