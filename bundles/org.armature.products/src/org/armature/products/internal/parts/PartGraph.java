package org.armature.products.internal.parts;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The parts of a file, with the content of the files that it refers to in their place.
 *
 * @param parts those of the file itself, then those that are reached in other files
 */
public record PartGraph(Path file, List<Part> parts, List<String> errors, List<String> notes) {
  /** The parts with each assembly before its components. Those on or below a cycle are missing. */
  public List<Part> topDown() {
    Map<Part, Integer> uses = new HashMap<>();
    parts.forEach(part -> part.usages.forEach(usage -> uses.merge(usage.child(), 1, Integer::sum)));
    List<Part> order = new ArrayList<>(parts);
    order.removeIf(uses::containsKey);
    for (int i = 0; i < order.size(); i++) {
      for (Usage usage : order.get(i).usages) {
        if (uses.merge(usage.child(), -1, Integer::sum) == 0) {
          order.add(usage.child());
        }
      }
    }
    return order;
  }

  /** The parts that no assembly uses. */
  public List<Part> roots() {
    Set<Part> used = new HashSet<>();
    parts.forEach(part -> part.usages.forEach(usage -> used.add(usage.child())));
    return parts.stream().filter(part -> !used.contains(part)).toList();
  }
}
