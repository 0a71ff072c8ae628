package org.armature.check.damage;

import static org.armature.check.damage.Damage.pick;
import static org.armature.check.damage.Part21Text.numbers;
import static org.armature.check.damage.Part21Text.real;
import static org.armature.check.damage.Part21Text.references;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Damage to topology, geometry and meshes. */
final class ShapeDamage {
  private static final String FACE = "ADVANCED_FACE";
  private static final String BOUND = "FACE_(OUTER_)?BOUND";
  private static final String SPLINE = "B_SPLINE_(CURVE|SURFACE)_WITH_KNOTS";

  /** The share of a solid's size by which something is moved. */
  private static final double MOVE = 0.02;

  static final List<Damage> ALL =
      List.of(
          new Damage(
              "face removed", "topology-open-shell", (f, r) -> f.delete(inShell(f, FACE, r))),
          new Damage(
              "edge removed from a loop",
              "topology-.*",
              (f, r) -> {
                String loop =
                    pick(
                        f.below(shells(f), "EDGE_LOOP").stream()
                            .filter(id -> references(f.get(id)).size() > 1),
                        r);
                f.delete(pick(references(f.get(loop)), r));
              }),
          new Damage(
              "edge turned in its loop",
              "topology-.*",
              (f, r) -> f.flip(inShell(f, "ORIENTED_EDGE", r), 4)),
          new Damage(
              "edge led to another vertex",
              "topology-broken-loop",
              (f, r) -> {
                String shell = pick(shells(f), r);
                String edge = pick(f.below(List.of(shell), "EDGE_CURVE"), r);
                f.set(
                    edge,
                    2,
                    pick(
                        f.below(List.of(shell), "VERTEX_POINT").stream()
                            .filter(id -> !id.equals(f.value(edge, 2))),
                        r));
              }),
          new Damage(
              "loop reversed",
              "topology-.*",
              (f, r) ->
                  f.flip(
                      pick(
                          f.below(shells(f), BOUND).stream()
                              .filter(id -> f.is(f.value(id, 1), "EDGE_LOOP")),
                          r),
                      2)),
          new Damage(
              "face reversed", "topology-reversed-face", (f, r) -> f.flip(inShell(f, FACE, r), 3)),
          new Damage(
              "arc reversed",
              "topology-reversed-.*",
              (f, r) -> f.flip(edgeOn(f, "CIRCLE|ELLIPSE", r), 4)),
          new Damage(
              "straight edge reversed",
              "topology-reversed-edge",
              (f, r) -> f.flip(edgeOn(f, "LINE", r), 4)),
          new Damage(
              "solid turned inside out",
              "topology-.*",
              (f, r) -> {
                List<String> shell = List.of(f.value(pick(f.all("MANIFOLD_SOLID_BREP"), r), 1));
                f.below(shell, FACE).forEach(face -> f.flip(face, 3));
                f.below(shell, BOUND).forEach(bound -> f.flip(bound, 2));
              }),
          new Damage(
              "vertex moved",
              "geometry-vertex-off-curve",
              (f, r) -> {
                String shell = pick(shells(f), r);
                String vertex = pick(f.below(List.of(shell), "VERTEX_POINT"), r);
                f.set(vertex, 1, moved(f, f.value(vertex, 1), MOVE * size(f, shell), r));
              }),
          new Damage(
              "circle widened by a fifth",
              "geometry-vertex-off-curve",
              (f, r) -> scale(f, curve(f, edgeOn(f, "CIRCLE", r)), 2, 1.2)),
          new Damage(
              "cylinder or sphere widened by a fifth",
              "geometry-edge-off-surface",
              (f, r) -> scale(f, inShell(f, "(CYLINDRICAL|SPHERICAL)_SURFACE", r), 2, 1.2)),
          new Damage(
              "surface moved",
              "geometry-edge-off-surface",
              (f, r) -> {
                String shell = pick(shells(f), r);
                String surface =
                    pick(
                        f.below(List.of(shell), "PLANE|(CYLINDRICAL|CONICAL|TOROIDAL)_SURFACE"), r);
                String placement = f.add(f.get(f.value(surface, 1)));
                f.set(placement, 1, moved(f, f.value(placement, 1), MOVE * size(f, shell), r));
                f.set(surface, 1, placement);
              }),
          new Damage(
              "B-spline surface moved",
              "geometry-edge-off-surface",
              (f, r) -> {
                String shell =
                    pick(
                        shells(f).stream()
                            .filter(
                                id ->
                                    !f.below(List.of(id), "B_SPLINE_SURFACE_WITH_KNOTS").isEmpty()),
                        r);
                String surface = pick(f.below(List.of(shell), "B_SPLINE_SURFACE_WITH_KNOTS"), r);
                double distance = MOVE * size(f, shell);
                long direction = r.nextLong();
                for (String point : new LinkedHashSet<>(references(f.get(surface)))) {
                  String other = moved(f, point, distance, new Random(direction));
                  while (references(f.get(surface)).contains(point)) {
                    f.replace(surface, point + "\\b", other);
                  }
                }
              }),
          new Damage(
              "B-spline edge bent",
              "geometry-.*",
              (f, r) -> {
                String edge = edgeOn(f, "B_SPLINE_CURVE_WITH_KNOTS", r);
                String shell =
                    pick(
                        shells(f).stream()
                            .filter(id -> f.below(List.of(id), "EDGE_CURVE").contains(edge)),
                        r);
                List<String> points = references(f.get(curve(f, edge)));
                String middle = points.get(points.size() / 2);
                f.replace(
                    curve(f, edge), middle + "\\b", moved(f, middle, MOVE * size(f, shell), r));
              }),
          new Damage(
              "direction of no length",
              "geometry-degenerate-axis",
              (f, r) -> f.set(inShell(f, "DIRECTION", r), 1, "(0.,0.,0.)")),
          new Damage(
              "parallel axes",
              "geometry-degenerate-axis",
              (f, r) -> {
                String placement =
                    pick(
                        f.below(shells(f), "AXIS2_PLACEMENT_3D").stream()
                            .filter(id -> !f.value(id, 2).equals("$")),
                        r);
                f.set(placement, 3, f.add(f.get(f.value(placement, 2))));
              }),
          new Damage(
              "radius of zero or less",
              "geometry-degenerate-size",
              (f, r) ->
                  scale(
                      f, inShell(f, "CIRCLE|CYLINDRICAL_SURFACE", r), 2, r.nextBoolean() ? 0 : -1)),
          new Damage(
              "knots out of order",
              "geometry-b-spline",
              (f, r) ->
                  f.replace(
                      inShell(f, SPLINE, r),
                      "\\),\\((-?\\d+\\.[^,()]*),(-?\\d+\\.[^,()]*)(?=[^()]*\\),\\.)",
                      "),($2,$1")),
          new Damage(
              "multiplicity changed",
              "geometry-b-spline",
              (f, r) -> f.replace(inShell(f, SPLINE, r), "\\((\\d+)(?=(,\\d+)+\\))", "(1$1")),
          new Damage(
              "weight of zero",
              "geometry-b-spline",
              (f, r) ->
                  f.replace(
                      inShell(f, "RATIONAL_B_SPLINE_(CURVE|SURFACE)", r),
                      "(RATIONAL_B_SPLINE_\\w+\\(+)[^,]+",
                      "$10.")),
          new Damage(
              "mesh index out of range",
              "mesh-index",
              (f, r) ->
                  f.replace(
                      pick(f.all("TESSELLATED_CURVE_SET|(COMPLEX_)?TRIANGULATED_\\w+"), r),
                      "\\d+(?=\\)\\)(,\\(\\))?\\)$)",
                      r.nextBoolean() ? "0" : "9999999")),
          new Damage(
              "mesh point lost",
              "mesh-.*",
              (f, r) ->
                  f.replace(pick(f.all("COORDINATES_LIST"), r), ",\\([^()]*\\)(?=\\)\\)$)", "")));

  private ShapeDamage() {}

  private static List<String> shells(Part21Text file) {
    return file.all("CLOSED_SHELL");
  }

  private static String inShell(Part21Text file, String entities, Random random) {
    return pick(file.below(shells(file), entities), random);
  }

  private static String curve(Part21Text file, String edge) {
    String curve = file.value(edge, 3);
    return file.get(curve).matches("(SURFACE|SEAM|TRIMMED)_CURVE.*") ? file.value(curve, 1) : curve;
  }

  private static String edgeOn(Part21Text file, String curves, Random random) {
    return pick(
        file.below(shells(file), "EDGE_CURVE").stream()
            .filter(edge -> file.is(curve(file, edge), curves)),
        random);
  }

  private static void scale(Part21Text file, String id, int position, double factor) {
    file.set(id, position, real(factor * numbers(file.value(id, position))[0]));
  }

  /** The diagonal of the box around its vertices. */
  private static double size(Part21Text file, String shell) {
    List<double[]> points =
        file.below(List.of(shell), "VERTEX_POINT|POLY_LOOP").stream()
            .flatMap(id -> references(file.get(id)).stream())
            .map(point -> numbers(file.value(point, 1)))
            .toList();
    double square = 0;
    for (int axis : new int[] {0, 1, 2}) {
      var range = points.stream().mapToDouble(point -> point[axis]).summaryStatistics();
      square += Math.pow(range.getMax() - range.getMin(), 2);
    }
    return Math.sqrt(square);
  }

  /** A new point at a distance from an old one, in a random direction. */
  static String moved(Part21Text file, String point, double distance, Random random) {
    double[] from = numbers(file.value(point, 1));
    double[] step = {random.nextGaussian(), random.nextGaussian(), random.nextGaussian()};
    double length = Math.sqrt(Arrays.stream(step).map(value -> value * value).sum());
    return file.add(
        IntStream.range(0, 3)
            .mapToObj(axis -> real(from[axis] + distance * step[axis] / length))
            .collect(
                Collectors.joining(",", "CARTESIAN_POINT(" + file.value(point, 0) + ",(", "))")));
  }
}
