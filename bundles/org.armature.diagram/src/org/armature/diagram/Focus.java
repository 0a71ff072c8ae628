package org.armature.diagram;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Which part of a large graph to draw.
 *
 * @param root the name of what to start from; null for everything
 * @param depth how many links to follow; null for the diagram's own default
 */
public record Focus(@Nullable String root, @Nullable Integer depth) {
  public static final Focus ALL = new Focus(null, null);

  public int depthOr(int usual) {
    return depth == null ? usual : depth;
  }

  /** What lies within so many steps of the starts, nearest first. */
  public static <T> Set<T> around(
      Collection<T> starts, int steps, Function<T, ? extends Collection<T>> neighbours) {
    Set<T> reached = new LinkedHashSet<>();
    Collection<T> ring = starts;
    for (int step = 0; !ring.isEmpty(); step++) {
      List<T> next = new ArrayList<>();
      for (T each : ring) {
        if (reached.add(each) && step < steps) {
          next.addAll(neighbours.apply(each));
        }
      }
      ring = next;
    }
    return reached;
  }
}
