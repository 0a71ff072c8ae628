package org.armature.mapping.internal.modules.features;

import java.util.List;
import java.util.Objects;
import org.armature.mapping.internal.ArmEntities;
import org.armature.mapping.internal.modules.shapes.ShapeWriter;
import org.armature.mapping.internal.write.MimDraft;
import org.armature.schema.Symbol;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Values;

/** Writes shape elements. Those that only serve tolerances are left behind with them. */
public final class FeatureWriter {
  private FeatureWriter() {}

  public static void addRules(MimDraft mim) {
    mim.mapAll("Shape_element", FeatureWriter::element);
    mim.mapAll("Shape_element_relationship", FeatureWriter::relationship);
    mim.mapAll("Item_identified_representation_usage", FeatureWriter::usage);
    mim.leaveBehind(
        "Datum",
        "Datum_feature",
        "Datum_target",
        "Datum_system",
        "General_datum_reference",
        "Tolerance_zone",
        "Continuous_shape_element");
  }

  private static void element(MimDraft mim, Instance arm) {
    Instance owner = (Instance) Objects.requireNonNull(arm.get("associated_definition"));
    String entity =
        ArmEntities.is(arm, "Composite_group_shape_element")
            ? "composite_group_shape_aspect"
            : ArmEntities.is(arm, "Composite_shape_element")
                ? "composite_shape_aspect"
                : FeatureReader.ASPECT;
    Instance made =
        mim.copy(arm, entity, "description")
            .set("name", arm.get("element_name"))
            .set("of_shape", ShapeWriter.shapeOf(mim, owner))
            .set(
                "product_definitional",
                Objects.requireNonNullElse(arm.get("product_definitional"), Symbol.UNKNOWN));
    mim.side("id", arm.get("id"), made);
    Values.forEachReference(
        mim.value(arm, "components"),
        member -> mim.add(FeatureReader.RELATIONSHIP, "", null, made, member));
    // The MIM names a shape with the item. A face lies deep within one, and is not among its items.
    List<Instance> shapes = ArmEntities.shapesOf(owner);
    if (arm.get("identified_item") instanceof Instance item && !shapes.isEmpty()) {
      Instance shape =
          shapes.stream()
              .filter(each -> Values.elements(each.get("items")).contains(item))
              .findFirst()
              .orElse(shapes.get(0));
      mim.add(FeatureReader.USAGE, "", null, made, mim.image(shape), mim.image(item));
    }
  }

  private static void relationship(MimDraft mim, Instance arm) {
    mim.define(
        arm,
        FeatureReader.RELATIONSHIP,
        Objects.requireNonNullElse(arm.get("relation_type"), ""),
        arm.get("description"),
        mim.value(arm, "relating"),
        mim.value(arm, "related"));
  }

  private static void usage(MimDraft mim, Instance arm) {
    Object items = mim.value(arm, "identified_item");
    mim.copy(arm, FeatureReader.USAGE, "name", "description", "definition", "used_representation")
        .set(
            "identified_item",
            items instanceof Values.Typed set
                ? new Values.Typed("SET_REPRESENTATION_ITEM", set.value())
                : items);
  }
}
