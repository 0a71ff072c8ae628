package org.armature.step.shape;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.armature.schema.data.Values;
import org.armature.step.StepInstance;
import org.armature.step.Vector3;

/** Counts the content of tessellated geometry. */
public final class Meshes {
  private Meshes() {}

  /** The triangles in these items and in what they hold, each once; -1 if one cannot be read. */
  public static long triangles(Collection<StepInstance> items) {
    Set<StepInstance> seen = new HashSet<>(items);
    Deque<StepInstance> open = new ArrayDeque<>(seen);
    long count = 0;
    while (!open.isEmpty()) {
      StepInstance item = open.remove();
      if (item.exists() && !item.isKnown() || item.isBroken()) {
        return -1;
      } else if (item.is("tessellated_item")) {
        Stream.of("items", "children")
            .flatMap(name -> item.refs(name).stream())
            .filter(seen::add)
            .forEach(open::add);
        count += Values.elements(item.value("triangles")).size();
        for (String attribute : List.of("triangle_strips", "triangle_fans")) {
          for (Object run : Values.elements(item.value(attribute))) {
            count += trianglesOf(StepInstance.numbersOf(run), attribute.equals("triangle_fans"));
          }
        }
      }
    }
    return count;
  }

  /** The points of the tessellated solids and shells among these items. */
  public static List<Vector3> points(Collection<StepInstance> items) {
    return items.stream()
        .filter(item -> item.is("tessellated_solid") || item.is("tessellated_shell"))
        .flatMap(body -> body.refs("items").stream())
        .map(face -> face.ref("coordinates"))
        .distinct()
        .flatMap(list -> Values.elements(list.value("position_coords")).stream())
        .map(StepInstance::numbersOf)
        .filter(point -> point.length == 3)
        .map(point -> new Vector3(point[0], point[1], point[2]))
        .toList();
  }

  /** A strip may repeat a corner to jump elsewhere, which makes no triangle. */
  private static int trianglesOf(double[] corners, boolean fan) {
    int count = 0;
    for (int i = 2; i < corners.length; i++) {
      double first = corners[fan ? 0 : i - 2];
      count +=
          first != corners[i - 1] && first != corners[i] && corners[i - 1] != corners[i] ? 1 : 0;
    }
    return count;
  }
}
