package org.armature.products;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.armature.io.JsonOutput;
import org.armature.products.StructureNode.Mark;
import org.armature.products.internal.Sections;
import org.armature.schema.InstanceType;
import org.armature.schema.Names;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Population;

/**
 * What {@code show} prints: the products of an ARM population as trees. Their size is linear in the
 * population's and their depth is bounded, so they can be walked by recursion.
 */
public final class ProductStructure {
  /** The parts of the structure, in the order in which they are shown. */
  public enum Section {
    ASSEMBLIES("Assemblies", "roots"),
    SINGLE_PRODUCTS("Products in no assembly", "roots"),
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

    public String title() {
      return title;
    }
  }

  private final Map<String, Integer> entities = new TreeMap<>();
  private final Map<Section, List<StructureNode>> sections;

  private ProductStructure(Population arm) {
    Map<InstanceType, Integer> instanceTypes = new HashMap<>();
    for (Instance instance : arm.instances()) {
      instanceTypes.merge(instance.type(), 1, Integer::sum);
    }
    instanceTypes.remove(InstanceType.OPAQUE);
    instanceTypes.forEach(
        (instanceType, count) -> entities.merge(instanceType.toString(), count, Integer::sum));
    sections = Sections.of(new ProductData(arm));
  }

  /** Takes any ARM-level population, valid or not, with what it imports. */
  public static ProductStructure of(Population arm) {
    return new ProductStructure(arm);
  }

  /** The number of instances of each exact entity, by name. */
  public Map<String, Integer> entities() {
    return Collections.unmodifiableMap(entities);
  }

  /** The trees of each section that has any, in the order of {@link Section}. */
  public Map<Section, List<StructureNode>> sections() {
    return Collections.unmodifiableMap(sections);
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
    if (sections.isEmpty()) {
      out.write("No products.\n");
    }
    out.flush();
  }

  /** Writes and flushes, but does not close. */
  public void writeJson(Writer out) throws IOException {
    Map<String, List<StructureNode>> members = new LinkedHashMap<>();
    List<StructureNode> continued = new ArrayList<>();
    for (Section section : Section.values()) {
      List<StructureNode> member =
          members.computeIfAbsent(section.jsonName, name -> new ArrayList<>());
      for (StructureNode tree : sections.getOrDefault(section, List.of())) {
        (section == Section.ASSEMBLIES && tree.mark() == Mark.CONTINUED ? continued : member)
            .add(tree);
      }
    }
    members.put("continuedAssemblies", continued);
    JsonOutput json = JsonOutput.indented(out);
    json.beginObject().name("entities").beginObject();
    for (Map.Entry<String, Integer> entity : entities.entrySet()) {
      json.name(entity.getKey()).value(entity.getValue());
    }
    json.endObject();
    for (Map.Entry<String, List<StructureNode>> member : members.entrySet()) {
      json.name(member.getKey()).beginArray();
      for (StructureNode tree : member.getValue()) {
        json.beginLine();
        writeMembers(tree, json);
        json.endLine();
      }
      json.endArray();
    }
    json.endObject();
    json.finish();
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

  private static void writeMembers(StructureNode node, JsonOutput json) throws IOException {
    ProductLabel subject = node.subject();
    if (subject != null) {
      json.name("id").value(subject.id()).name("name").value(subject.name());
      json.optional("version", subject.version());
      json.optional("view", subject.view());
    } else {
      json.optional("identifier", ProductData.text(node.instance(), "identifier"));
    }
    json.name("instance").value(node.instance().name());
    ProductLink link = node.link();
    if (link != null) {
      writeMembers(link, json);
    }
    json.optional("mark", node.mark() == Mark.NONE ? null : Names.lower(node.mark().name()));
    json.name("children").beginArray();
    for (StructureNode child : node.children()) {
      json.beginObject();
      writeMembers(child, json);
      json.endObject();
    }
    json.endArray();
  }

  private static void writeMembers(ProductLink link, JsonOutput json) throws IOException {
    json.optional("relation", link.relation());
    UsedQuantity quantity = link.quantity();
    if (quantity != null) {
      BigDecimal amount = quantity.amount();
      if (amount == null) {
        json.name("quantity").value(quantity.toString());
      } else {
        json.name("quantity").jsonValue(UsedQuantity.spell(amount));
        json.optional("unit", quantity.unit().isEmpty() ? null : quantity.unit());
      }
    }
    if (link.priority() != null) {
      json.name("priority").value(link.priority());
    }
    json.name("relationships").beginArray();
    for (Instance relationship : link.relationships()) {
      json.value(relationship.name());
    }
    json.endArray();
  }
}
