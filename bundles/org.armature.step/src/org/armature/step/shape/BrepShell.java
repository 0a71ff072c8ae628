package org.armature.step.shape;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.armature.step.StepInstance;
import org.armature.step.Vector3;
import org.armature.step.internal.Curves;
import org.jspecify.annotations.Nullable;

/** A set of faces, with the edges that join them. One thread uses it at a time. */
public final class BrepShell {
  private final StepInstance instance;
  private final double radians;
  private final List<BrepFace> faces = new ArrayList<>();
  private final Map<Object, BrepEdge> edges = new LinkedHashMap<>();
  private final Map<StepInstance, Surface> surfaces = new HashMap<>();

  /**
   * @param radians the size of the unit of angle, or NaN
   */
  public BrepShell(StepInstance instance, double radians) {
    this.instance = instance;
    this.radians = radians;
    // A face that is listed twice is still one face.
    List<StepInstance> listed = instance.refs("cfs_faces");
    new LinkedHashSet<>(listed).forEach(this::addFace);
  }

  public StepInstance instance() {
    return instance;
  }

  public List<BrepFace> faces() {
    return faces;
  }

  public Collection<BrepEdge> edges() {
    return edges.values();
  }

  /** Whether all of its faces and their loops could be read. */
  public boolean isWhole() {
    return !faces.isEmpty() && faces.stream().allMatch(BrepFace::isWhole);
  }

  private void addFace(StepInstance listed) {
    boolean turned = listed.is("oriented_face") && listed.isFalse("orientation");
    StepInstance given = listed.is("oriented_face") ? listed.ref("face_element") : listed;
    Surface surface =
        surfaces.computeIfAbsent(given.ref("face_geometry"), key -> Surface.of(key, radians));
    BrepFace face = new BrepFace(given, surface, given.isFalse("same_sense") == turned);
    faces.add(face);
    List<StepInstance> bounds = given.refs("bounds");
    face.whole = !bounds.isEmpty();
    for (StepInstance bound : bounds) {
      StepInstance loop = bound.ref("bound");
      boolean forward = bound.isFalse("orientation") == turned;
      List<BrepEdge.Use> uses =
          loop.is("poly_loop") ? sides(loop, face, forward) : edgesOf(loop, face, forward);
      if (!uses.isEmpty()) {
        uses.forEach(use -> use.edge().uses.add(use));
        if (!forward) {
          Collections.reverse(uses);
        }
        face.loops.add(new BrepFace.Loop(loop, uses));
      } else if (!loop.is("vertex_loop")) {
        face.whole = false;
      }
    }
  }

  /** None if any cannot be read. */
  private List<BrepEdge.Use> edgesOf(StepInstance loop, BrepFace face, boolean forward) {
    List<BrepEdge.Use> uses = new ArrayList<>();
    for (StepInstance oriented : loop.refs("edge_list")) {
      StepInstance given = oriented.ref("edge_element");
      BrepEdge edge = edges.computeIfAbsent(given, key -> edge(given));
      if (edge == null) {
        return List.of();
      }
      uses.add(new BrepEdge.Use(edge, face, oriented.isFalse("orientation") != forward));
    }
    return uses;
  }

  private static @Nullable BrepEdge edge(StepInstance edge) {
    StepInstance start = edge.ref("edge_start");
    StepInstance end = edge.ref("edge_end");
    return start.is("vertex") && end.is("vertex")
        ? new BrepEdge(
            edge,
            new BrepEdge.Vertex(start, Vector3.ofPoint(start.ref("vertex_geometry"))),
            new BrepEdge.Vertex(end, Vector3.ofPoint(end.ref("vertex_geometry"))),
            Curve.of(edge.ref("edge_geometry")),
            !edge.isFalse("same_sense"))
        : null;
  }

  /** Polygons share no edges, and often no points, so their sides are matched by position. */
  private List<BrepEdge.Use> sides(StepInstance loop, BrepFace face, boolean forward) {
    List<StepInstance> corners = loop.refs("polygon");
    List<BrepEdge.Use> uses = new ArrayList<>();
    for (int i = 0; i < corners.size(); i++) {
      StepInstance next = corners.get((i + 1) % corners.size());
      Vector3 from = Vector3.ofPoint(corners.get(i));
      Vector3 to = Vector3.ofPoint(next);
      if (from == null || to == null) {
        return List.of();
      }
      // Adding zero makes -0 equal to 0.
      List<Vector3> key = List.of(from.plus(Vector3.ZERO), to.plus(Vector3.ZERO));
      BrepEdge opposite = edges.get(List.of(key.get(1), key.get(0)));
      BrepEdge.Vertex start = new BrepEdge.Vertex(corners.get(i), from);
      if (opposite != null) {
        uses.add(new BrepEdge.Use(opposite, face, !forward));
      } else if (from.distance(to) > 0) {
        BrepEdge.Vertex end = new BrepEdge.Vertex(next, to);
        BrepEdge edge =
            edges.computeIfAbsent(
                key, any -> new BrepEdge(loop, start, end, Curves.through(from, to), true));
        uses.add(new BrepEdge.Use(edge, face, forward));
      }
    }
    return uses;
  }

  /** The box around its edges; null if it has none. */
  public @Nullable BoundingBox edgeBox() {
    BoundingBox.Builder box = new BoundingBox.Builder();
    for (BrepEdge edge : edges.values()) {
      box.add(edge.start().point());
      box.add(edge.end().point());
      for (Vector3 point : edge.points()) {
        box.add(point);
      }
    }
    return box.build();
  }

  /**
   * A distance along a unit vector that none of it passes, but for the bulge of an edge between two
   * of its points. It is infinite if some of its geometry cannot be evaluated.
   */
  public double reach(Vector3 direction) {
    double reach = Double.NEGATIVE_INFINITY;
    for (BrepEdge edge : edges.values()) {
      if (edge.curve() == null) {
        return Double.POSITIVE_INFINITY;
      }
      for (Vector3 point : edge.points()) {
        reach = Math.max(reach, point.dot(direction));
      }
    }
    for (BrepFace face : faces) {
      Surface surface = face.surface();
      if (!face.isWhole() || surface == null && face.instance().is("face_surface")) {
        return Double.POSITIVE_INFINITY;
      } else if (surface != null && !isFrustum(face, surface)) {
        reach = Math.max(reach, surface.reach(direction));
      }
    }
    return reach;
  }

  /** A face of a cone leaves the hull of its edges only if it goes all round the apex. */
  private static boolean isFrustum(BrepFace face, Surface surface) {
    return surface.kind() == Surface.Kind.CONE && face.uses().size() > 3;
  }

  /** A box that holds all of it, and may be larger than need be; null if none is known. */
  public @Nullable BoundingBox outerBox() {
    Vector3 high = new Vector3(reach(Vector3.X), reach(Vector3.Y), reach(Vector3.Z));
    Vector3 low =
        new Vector3(
            -reach(Vector3.X.times(-1)), -reach(Vector3.Y.times(-1)), -reach(Vector3.Z.times(-1)));
    return Double.isFinite(high.distance(low)) ? new BoundingBox(low, high) : null;
  }
}
