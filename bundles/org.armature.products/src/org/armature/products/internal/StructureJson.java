package org.armature.products.internal;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.armature.io.JsonOutput;
import org.armature.products.ProductLabel;
import org.armature.products.ProductStructure;
import org.armature.products.ProductStructure.Section;
import org.armature.products.StructureNode;
import org.armature.products.StructureNode.Mark;
import org.armature.schema.Names;
import org.armature.schema.data.Instance;

/** The product structure as {@code show --format json} prints it. */
public final class StructureJson {
  private StructureJson() {}

  public static void write(ProductStructure structure, Writer out) throws IOException {
    Map<String, List<StructureNode>> members = new LinkedHashMap<>();
    List<StructureNode> continued = new ArrayList<>();
    for (Section section : Section.values()) {
      List<StructureNode> member =
          members.computeIfAbsent(section.jsonName(), name -> new ArrayList<>());
      for (StructureNode tree : structure.sections().getOrDefault(section, List.of())) {
        (section.jsonName().equals("roots") && tree.mark() == Mark.CONTINUED ? continued : member)
            .add(tree);
      }
    }
    members.put("continuedAssemblies", continued);
    JsonOutput json = JsonOutput.indented(out);
    json.beginObject().name("entities").beginObject();
    for (Map.Entry<String, Integer> entity : structure.entities().entrySet()) {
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
    json.strings("notes", structure.notes());
    json.endObject();
    json.finish();
  }

  private static void writeMembers(StructureNode node, JsonOutput json) throws IOException {
    ProductLabel subject = node.subject();
    if (subject != null) {
      json.name("id").value(subject.id()).name("name").value(subject.name());
      json.optional("entity", subject.entity());
      json.optional("version", subject.version());
      json.optional("view", subject.view());
      json.optional("file", subject.file());
      json.optional("lengthUnit", subject.lengthUnit());
    } else {
      json.optional("identifier", ProductData.text(node.instance(), "identifier"));
    }
    json.name("instance").value(node.instance().name());
    ProductLink link = node.link();
    if (link != null) {
      writeMembers(link, subject != null && subject.isGroup(), json);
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

  private static void writeMembers(ProductLink link, boolean toGroup, JsonOutput json)
      throws IOException {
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
    json.name(toGroup ? "elements" : "relationships").beginArray();
    for (Instance relationship : link.relationships()) {
      json.value(relationship.name());
    }
    json.endArray();
  }
}
