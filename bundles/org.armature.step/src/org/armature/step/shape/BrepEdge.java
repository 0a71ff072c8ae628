package org.armature.step.shape;

import java.util.ArrayList;
import java.util.List;
import org.armature.step.StepInstance;
import org.armature.step.Vector3;
import org.jspecify.annotations.Nullable;

/** An edge of a shell, or one side of a polygon. One thread uses it at a time. */
public final class BrepEdge {
  private final StepInstance instance;
  private final Vertex start;
  private final Vertex end;
  private final @Nullable Curve curve;
  private final boolean sameSense;
  private final double from;
  private final double to;
  final List<Use> uses = new ArrayList<>(2);
  private Vector3 @Nullable [] points;

  /**
   * An end of an edge.
   *
   * @param point null if it cannot be read
   */
  public record Vertex(StepInstance instance, @Nullable Vector3 point) {}

  /**
   * An edge in a loop of a face.
   *
   * @param forward whether the face runs along it from its start to its end
   */
  public record Use(BrepEdge edge, BrepFace face, boolean forward) {
    public Vertex tail() {
      return forward ? edge.start : edge.end;
    }

    public Vertex head() {
      return forward ? edge.end : edge.start;
    }
  }

  BrepEdge(
      StepInstance instance, Vertex start, Vertex end, @Nullable Curve curve, boolean sameSense) {
    this.instance = instance;
    this.start = start;
    this.end = end;
    Vector3 first = start.point();
    Vector3 last = end.point();
    this.curve = first == null || last == null ? null : curve;
    this.sameSense = sameSense;
    from = curve == null || first == null ? 0 : curve.nearest(first);
    to = curve == null || last == null ? 0 : curve.nearest(last);
  }

  public StepInstance instance() {
    return instance;
  }

  public Vertex start() {
    return start;
  }

  public Vertex end() {
    return end;
  }

  /** Null if it, or one of the vertices, cannot be evaluated. */
  public @Nullable Curve curve() {
    return curve;
  }

  public List<Use> uses() {
    return uses;
  }

  /** How far one of its two vertices lies from its curve. */
  public double gap(Vertex vertex) {
    Vector3 point = vertex.point();
    return curve == null || point == null
        ? 0
        : curve.at(vertex == start ? from : to).distance(point);
  }

  /** Whether the vertices of an open curve stand in the opposite order to what its sense says. */
  public boolean contradictsItsSense() {
    return curve != null && curve.period() == 0 && from != to && from < to != sameSense;
  }

  /** The edge that runs between the same vertices the other way round a closed curve. */
  public BrepEdge complement() {
    return new BrepEdge(instance, start, end, curve, !sameSense);
  }

  /** An odd number of points along its curve, from its start to its end; none without a curve. */
  public Vector3[] points() {
    if (points == null) {
      points = curve == null ? new Vector3[0] : sample(curve);
    }
    return points;
  }

  private Vector3[] sample(Curve along) {
    double span = to - from;
    double period = along.period();
    if (period > 0) {
      double ahead = sameSense ? span : -span;
      ahead -= period * Math.floor(ahead / period);
      span = (sameSense ? 1 : -1) * (ahead < 1e-9 * period ? period : ahead);
    }
    int steps = Math.max(1, (along.steps(from, from + span) + 1) / 2) * 2;
    Vector3[] sampled = new Vector3[steps + 1];
    for (int i = 0; i <= steps; i++) {
      sampled[i] = along.at(from + span * i / steps);
    }
    return sampled;
  }
}
