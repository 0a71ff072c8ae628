package org.armature.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.armature.model.bundled.BundledSchemas;
import org.armature.schema.InstanceType;
import org.armature.schema.Schema;
import org.armature.schema.data.Envelope;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Population;
import org.armature.schema.data.SchemaChoice;
import org.armature.schema.data.Values;

/** Builds ARM populations, with only the values that the product structure is read from. */
public final class Products {
  private final Schema schema = BundledSchemas.arm();
  private final Population population = new Population(SchemaChoice.of(schema), new Envelope());

  /** An assembly with something for each section of {@code show}. */
  public static Products gearbox() {
    Products data = new Products();
    Instance gearbox = data.part("GB-1", "Gearbox");
    Instance shaft = data.part("SH-1", "Shaft");
    Instance cover = data.part("CV-1", "Couvercle à vis \\ 盖");
    Instance bolt = data.part("M6", "M6");
    Instance kilogram = data.add("Mass_unit", "name", "kilogram");
    data.use(gearbox, shaft);
    data.use(gearbox, cover);
    data.use(gearbox, shaft)
        .set("quantity", data.quantity(2L, data.add("Context_dependent_unit", "name", "each")));
    Instance grease = data.part("GR-1", "Grease");
    data.use(gearbox, grease).set("quantity", data.quantity(0.1, kilogram));
    data.use(gearbox, grease).set("quantity", data.quantity(0.2, kilogram));
    data.use(cover, bolt);
    data.use(cover, grease)
        .set("quantity", data.quantity("a little", data.add("Unit", "name", "")));
    data.relate("Make_from_relationship", shaft, data.part("SC-1", "Scrap"));
    data.relate("Make_from_relationship", shaft, data.part("FG-1", "Forging")).set("priority", 10L);
    data.relate("Make_from_relationship", shaft, data.part("BAR-1", "Bar"))
        .set("priority", 9L)
        .set("quantity", data.quantity(1.5, kilogram));
    Instance outline =
        data.add(
            "Part_view_definition",
            "id",
            "outline",
            "defined_version",
            cover.get("defined_version"));
    data.relate("Definitional_part_view_usage", cover, outline);
    Instance first = (Instance) shaft.get("defined_version");
    Instance second = data.add("Part_version", "id", "B", "of_product", first.get("of_product"));
    data.add(
        "Product_version_relationship",
        "relation_type",
        "sequence",
        "relating_version",
        first,
        "related_version",
        second);
    data.add(
        "Supplied_part_relationship",
        "relation_type",
        "supplied item",
        "relating_version",
        bolt.get("defined_version"),
        "related_version",
        data.part("ISO-4017", "Screw").get("defined_version"));
    data.add("Document", "id", "DOC-1", "name", "Manual");
    Instance shifting = data.add("Behaviour", "id", "B-1", "name", "Shifting");
    Instance old = data.add("Behaviour_version", "id", "1", "of_product", shifting);
    data.add(
        "Behaviour_version_sequence",
        "relating_version",
        data.add("Behaviour_version", "id", "2", "of_product", shifting),
        "related_version",
        old);
    data.add(
        "Identification_assignment",
        "identifier",
        "SHIFT",
        "role",
        "alias",
        "items",
        new Object[] {shifting});
    return data;
  }

  /** Layers of views in which each uses every view of the next layer. */
  public static Products layers(String usage, int depth, int width) {
    Products data = new Products();
    List<Instance> above = List.of();
    for (int layer = 0; layer < depth; layer++) {
      List<Instance> views = new ArrayList<>();
      for (int i = 0; i < width; i++) {
        Instance view = data.part("P" + layer + "-" + i, null);
        above.forEach(user -> data.relate(usage, user, view));
        views.add(view);
      }
      above = views;
    }
    return data;
  }

  public Population population() {
    return population;
  }

  /** Takes attribute names and values in turn. The instance is numbered by its place. */
  public Instance add(String entity, Object... attributes) {
    InstanceType instanceType = schema.instanceType(schema.entity(entity));
    Instance instance = new Instance(population.instances().size() + 1);
    instance.define(instanceType, new Object[instanceType.size()]);
    for (int i = 0; i < attributes.length; i += 2) {
      instance.set((String) attributes[i], attributes[i + 1]);
    }
    return population.add(instance);
  }

  /** Adds a part with a version, and gives its view. */
  public Instance part(String id, String name) {
    Instance version =
        add("Part_version", "id", "A", "of_product", add("Part", "id", id, "name", name));
    return add("Part_view_definition", "id", "design", "defined_version", version);
  }

  public Instance use(Object assembly, Object component) {
    return relate("Next_assembly_usage", assembly, component);
  }

  public Instance relate(String entity, Object relating, Object related) {
    return add(entity, "relating_view", relating, "related_view", related);
  }

  private Instance quantity(Object value, Instance unit) {
    return add(
        "Value_with_unit",
        "unit",
        unit,
        "value_component",
        new Values.Typed(value instanceof String ? "ANY_STRING_VALUE" : "ANY_NUMBER_VALUE", value));
  }

  /** Puts values of any kind in a fifth of the places. */
  public Products damage(Random random) {
    List<Instance> all = population.instances();
    for (Instance instance : all) {
      for (int slot = 0; slot < instance.values().length; slot++) {
        if (random.nextInt(5) == 0) {
          Instance other = all.get(random.nextInt(all.size()));
          Object[] wrong = {
            null,
            other,
            other,
            instance,
            new Object[] {other},
            7L,
            1e308,
            Runs.HOSTILE,
            new Values.Unresolved("x"),
            Values.Marker.UNREADABLE
          };
          instance.values()[slot] = wrong[random.nextInt(wrong.length)];
        }
      }
    }
    return this;
  }
}
