package org.armature.step.shape;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.armature.step.StepInstance;
import org.armature.step.Vector3;
import org.jspecify.annotations.Nullable;

/** What kind of thing a face, or another piece of geometry, is. */
public final class Faces {
  /** What the name of an item starts with if it is written in place of geometry. */
  public static final String STANDS_FOR = "stands for ";

  private static final List<Map.Entry<String, String>> SURFACES =
      List.of(
          Map.entry("plane", "planar"),
          Map.entry("cylindrical_surface", "cylindrical"),
          Map.entry("conical_surface", "conical"),
          Map.entry("spherical_surface", "spherical"),
          Map.entry("toroidal_surface", "toroidal"),
          Map.entry("b_spline_surface", "spline"),
          Map.entry("surface_of_linear_extrusion", "extruded"),
          Map.entry("surface_of_revolution", "revolved"));

  private Faces() {}

  /** A noun such as {@code cylindrical face} or {@code edge}. */
  public static String kind(StepInstance item) {
    String named = standsFor(item);
    if (named != null) {
      return named.endsWith("_face")
          ? "face"
          : named.startsWith("edge_") ? "edge" : named.replace('_', ' ');
    } else if (item.is("face")) {
      StepInstance surface = item.ref("face_geometry");
      for (Map.Entry<String, String> known : SURFACES) {
        if (surface.is(known.getKey())) {
          return known.getValue() + " face";
        }
      }
      return "face";
    } else if (item.is("tessellated_face")) {
      return "tessellated face";
    }
    return Stream.of("edge", "point", "line", "circle", "plane", "curve", "placement")
        .filter(item::is)
        .findFirst()
        .orElse(item.kind());
  }

  /**
   * The entity that an Unmapped_geometry only names, or that the bare item written for one does;
   * null for any other item.
   */
  public static @Nullable String standsFor(StepInstance item) {
    if (item.is("unmapped_geometry")) {
      return item.text("mim_entity");
    }
    String name = item.text("name");
    return name.startsWith(STANDS_FOR) && item.kind().equals("representation item")
        ? name.substring(STANDS_FOR.length()).split(": ", 2)[0]
        : null;
  }

  /** The vertices of a face or an edge, by which it can be found again in another file. */
  public static List<Vector3> corners(StepInstance item) {
    Stream<StepInstance> edges =
        item.is("edge")
            ? Stream.of(item)
            : item.refs("bounds").stream()
                .flatMap(bound -> bound.ref("bound").refs("edge_list").stream())
                .map(oriented -> oriented.ref("edge_element"));
    return edges
        .flatMap(edge -> Stream.of(edge.ref("edge_start"), edge.ref("edge_end")))
        .distinct()
        .map(vertex -> Vector3.ofPoint(vertex.ref("vertex_geometry")))
        .filter(Objects::nonNull)
        .toList();
  }
}
