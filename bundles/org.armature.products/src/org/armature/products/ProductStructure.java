package org.armature.products;

import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.armature.products.internal.Sections;
import org.armature.products.internal.StructureJson;
import org.armature.schema.InstanceType;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Population;

/**
 * What {@code show} prints: the products of a file as trees. Their size is linear in the
 * population's and their depth is bounded, so they can be walked by recursion.
 *
 * @param entities the number of instances of each exact entity, by name
 * @param sections the trees of each section that has any, in the order of {@link Section}
 * @param notes sentences on what is left out, and why
 */
public record ProductStructure(
    Map<String, Integer> entities, Map<Section, List<StructureNode>> sections, List<String> notes) {
  /** The parts of the structure, in the order in which they are shown. */
  public enum Section {
    ASSEMBLIES("Assemblies", "roots"),
    SINGLE_PRODUCTS("Products in no assembly", "roots"),
    SPATIAL_STRUCTURE("Spatial structure", "roots"),
    UNPLACED_ELEMENTS("Elements in no spatial structure", "unplacedElements"),
    DOCUMENTS("Documents", "documents"),
    MADE_FROM("Made from, in order of preference", "madeFrom"),
    DEFINITIONAL_USAGES("Definitional usages", "definitionalUsages"),
    VERSION_HISTORY("Version history", "versionHistory"),
    SUPPLIED_PARTS("Supplied parts", "suppliedParts"),
    BEHAVIOURS("Behaviours", "behaviours");

    private final String title;
    private final String jsonName;

    Section(String title, String jsonName) {
      this.title = title;
      this.jsonName = jsonName;
    }

    public String jsonName() {
      return jsonName;
    }

    public String title() {
      return title;
    }
  }

  /** Takes any ARM-level population, valid or not, with what it imports. */
  public static ProductStructure of(Population arm) {
    return of(ProductFile.of(arm));
  }

  public static ProductStructure of(ProductFile file) {
    Map<InstanceType, Integer> types = new HashMap<>();
    for (Instance instance : file.arm.instances()) {
      types.merge(instance.type(), 1, Integer::sum);
    }
    types.remove(InstanceType.OPAQUE);
    Map<String, Integer> entities = new TreeMap<>();
    types.forEach((type, count) -> entities.merge(type.toString(), count, Integer::sum));
    Map<Section, List<StructureNode>> sections =
        Sections.of(file.data, file.components, file.spatial);
    return new ProductStructure(entities, sections, file.notes(sections.isEmpty()));
  }

  /** Writes and flushes, but does not close. */
  public void writeText(Writer out) throws IOException {
    String gap = "";
    for (Map.Entry<Section, List<StructureNode>> section : sections.entrySet()) {
      out.write(gap + section.getKey().title + "\n");
      for (StructureNode tree : section.getValue()) {
        writeText(tree, "  ", "  ", out);
      }
      gap = "\n";
    }
    if (!notes.isEmpty()) {
      out.write(gap + String.join("\n", notes) + "\n");
    } else if (sections.isEmpty()) {
      out.write("No products.\n");
    }
    out.flush();
  }

  /** Writes and flushes, but does not close. */
  public void writeJson(Writer out) throws IOException {
    StructureJson.write(this, out);
  }

  private static void writeText(StructureNode node, String lead, String indent, Writer out)
      throws IOException {
    out.write(lead + node.label() + "\n");
    for (Iterator<StructureNode> children = node.children().iterator(); children.hasNext(); ) {
      StructureNode child = children.next();
      boolean last = !children.hasNext();
      writeText(child, indent + (last ? "└─ " : "├─ "), indent + (last ? "   " : "│  "), out);
    }
  }
}
