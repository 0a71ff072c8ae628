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
  /** One line for each section and each listing, with its lines below it, and one for each note. */
  public static List<StructureOutline> of(ProductFile file) {
    ProductStructure structure = ProductStructure.of(file);
    List<StructureOutline> lines = new ArrayList<>();
    structure
        .sections()
        .forEach(
            (section, trees) ->
                lines.add(new StructureOutline(section.title(), Set.of(), of(trees))));
    Contents.listings(file)
        .forEach(
            (title, listed) ->
                lines.add(
                    new StructureOutline(
                        title, Set.of(), listed.stream().map(StructureOutline::of).toList())));
    structure.notes().forEach(note -> lines.add(new StructureOutline(note, Set.of(), List.of())));
    return lines;
  }

  private static StructureOutline of(Contents.Line line) {
    return new StructureOutline(
        line.label(), FindingIndex.keys(List.of(line.instance())), List.of());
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
