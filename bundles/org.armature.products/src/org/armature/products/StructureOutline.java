package org.armature.products;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.armature.schema.data.Instance;

/**
 * A line of the product structure as a report shows it. It refers to no instance, so a run over
 * many files can keep it without keeping their data.
 *
 * @param keys what {@link FindingIndex} knows the line's instances by
 */
public record StructureOutline(String label, Set<Object> keys, List<StructureOutline> children) {
  /** One line for each section, with its trees below it. */
  public static List<StructureOutline> of(ProductStructure structure) {
    return structure.sections().entrySet().stream()
        .map(
            section ->
                new StructureOutline(section.getKey().title(), Set.of(), of(section.getValue())))
        .toList();
  }

  private static List<StructureOutline> of(List<StructureNode> nodes) {
    List<StructureOutline> lines = new ArrayList<>(nodes.size());
    for (StructureNode node : nodes) {
      ProductLabel subject = node.subject();
      List<Instance> shown = new ArrayList<>(node.relationships());
      shown.addAll(subject == null ? List.of() : subject.instances());
      lines.add(new StructureOutline(node.label(), FindingIndex.keys(shown), of(node.children())));
    }
    return lines;
  }
}
