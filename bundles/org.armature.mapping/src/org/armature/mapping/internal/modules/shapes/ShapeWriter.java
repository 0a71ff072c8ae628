package org.armature.mapping.internal.modules.shapes;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.armature.mapping.internal.ArmEntities;
import org.armature.mapping.internal.MimStrings;
import org.armature.mapping.internal.modules.values.UnitKind;
import org.armature.mapping.internal.modules.values.ValueWithUnitWriter;
import org.armature.mapping.internal.write.MimDraft;
import org.armature.schema.Symbol;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Values;
import org.jspecify.annotations.Nullable;

/** Writes representations, their contexts and items, and the shapes of their owners. */
public final class ShapeWriter {
  public static void addRules(MimDraft mim) {
    mim.mapAll("Representation", ShapeWriter::representation);
    mim.mapAll("Representation_context", ShapeWriter::context);
    mim.mapAll("Representation_item", ShapeWriter::item);
    mim.afterAll(draft -> new PlaceholderWriter(draft).write());
  }

  /** Writes the three shape attributes of an owner. */
  public static void attach(MimDraft mim, Instance owner) {
    List<Instance> models = ArmEntities.shapesOf(owner);
    if (owner.get("shape_type") == null && models.isEmpty()) {
      return;
    }
    Instance shape = shapeOf(mim, owner);
    boolean alternative = owner.get("primary_shape_representation") == null;
    for (Instance model : models) {
      Instance link = mim.add("shape_definition_representation", shape, mim.image(model));
      mim.side("name", alternative ? ShapeReader.ALTERNATIVE : null, link);
      alternative = true;
      if (!Values.elements(model.get("items")).stream().allMatch(ShapeWriter::isPlacementInSpace)) {
        mim.note(
            "A shape with other items than placements in space is written as a plain shape_representation, where AP242 asks for a subtype (ap242_subtype_mandatory_shape_representation.WR1).");
      }
    }
  }

  /** The one product_definition_shape of an owner. */
  public static Instance shapeOf(MimDraft mim, Instance owner) {
    String type = owner.get("shape_type") instanceof Symbol item ? MimStrings.words(item) : "";
    return mim.share("product_definition_shape", type, null, mim.image(owner));
  }

  public static void representation(MimDraft mim, Instance arm) {
    boolean model = ArmEntities.is(arm, "Geometric_model");
    Object name = arm.get("name");
    Instance made =
        mim.copy(
                arm, model ? "shape_representation" : "representation", "items", "context_of_items")
            .set("name", model || name == null ? MimStrings.required(name) : name);
    mim.side("id", arm.get("id"), made);
    mim.side("description", arm.get("description"), made);
    if (model && arm.get("version_id") instanceof String id) {
      Instance role = mim.share("identification_role", ShapeReader.VERSION_ROLE, null);
      mim.add("applied_identification_assignment", id, role, new Object[] {made});
    }
    if (model
        && arm.get("model_extent") != null
        && arm.get("context_of_items") instanceof Instance context) {
      Object[] items = {extentItem(mim, arm.get("model_extent"), context)};
      Instance extent =
          mim.add("representation", ShapeReader.EXTENT_REPRESENTATION, items, mim.image(context));
      mim.add("representation_relationship", ShapeReader.EXTENT_ASSOCIATION, null, made, extent);
    }
  }

  private static Instance extentItem(MimDraft mim, @Nullable Object extent, Instance context) {
    Object length = new Values.Typed("LENGTH_MEASURE", ValueWithUnitWriter.real(extent));
    if (context.get("units") != null) {
      return mim.add("value_representation_item", ShapeReader.EXTENT_VALUE, length);
    }
    Instance unit = ValueWithUnitWriter.filler(mim, UnitKind.LENGTH);
    return mim.add("measure_representation_item", ShapeReader.EXTENT_VALUE, length, unit);
  }

  private static void context(MimDraft mim, Instance arm) {
    Map<String, Object> values = new HashMap<>();
    String entity = ShapeReader.CONTEXT;
    if (arm.get("dimension_count") instanceof Number count) {
      entity += " & " + ShapeReader.GEOMETRIC;
      values.put("coordinate_space_dimension", count);
    }
    if (mim.value(arm, "units") instanceof Object[] all) {
      entity += " & " + ShapeReader.WITH_UNITS;
      values.put("units", all);
    }
    if (mim.value(arm, "accuracies") instanceof Object[] all) {
      entity += " & " + ShapeReader.WITH_ACCURACIES;
      values.put("uncertainty", all);
    }
    values.forEach(mim.copy(arm, entity)::set);
    mim.image(arm).set("context_identifier", arm.get("id")).set("context_type", arm.get("kind"));
  }

  private static void item(MimDraft mim, Instance arm) {
    String name = MimStrings.required(arm.get("name"));
    if (ArmEntities.is(arm, "Cartesian_point")) {
      mim.define(arm, "cartesian_point", name, ValueWithUnitWriter.real(arm.get("coordinates")));
    } else if (ArmEntities.is(arm, "Direction")) {
      mim.define(arm, "direction", name, ValueWithUnitWriter.real(arm.get("direction_ratios")));
    } else if (isPlacementInSpace(arm)) {
      mim.copy(arm, "axis2_placement_3d", "location", "axis", "ref_direction").set("name", name);
    } else if (ArmEntities.is(arm, "Axis_placement")) {
      mim.copy(arm, "axis2_placement_2d", "location", "ref_direction").set("name", name);
    } else if (ArmEntities.is(arm, "Point")) {
      mim.define(arm, "point", name);
    } else {
      String ownName = arm.get("name") == null ? "" : ": " + arm.get("name");
      mim.define(arm, ShapeReader.ITEM, ShapeReader.STANDS_FOR + arm.get("mim_entity") + ownName);
      mim.note(
          "An Unmapped_geometry is written as a bare item that names what it stands for and holds no geometry.");
    }
  }

  private static boolean isPlacementInSpace(@Nullable Object item) {
    return item instanceof Instance placement
        && placement.get("location") instanceof Instance point
        && Values.elements(point.get("coordinates")).size() != 2;
  }
}
