package org.armature.mapping.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.armature.schema.Symbol;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Values;
import org.jspecify.annotations.Nullable;

/** Writes representations, their contexts and items, and the shapes of their owners. */
public final class ShapeWriter {
  private final MimDraft mim;
  private final UnitWriter units;

  public ShapeWriter(MimDraft mim, UnitWriter units) {
    this.mim = mim;
    this.units = units;
  }

  /** Part 21 wants a decimal point where the ARM text may have none. */
  static @Nullable Object real(@Nullable Object value) {
    if (Values.isAggregate(value)) {
      return Values.aggregate(Values.elements(value).stream().map(ShapeWriter::real).toList());
    }
    return MimData.real(value) instanceof Double real ? real : value;
  }

  /** The one product_definition_shape of an owner. */
  Instance shapeOf(Instance owner) {
    String type = owner.get("shape_type") instanceof Symbol item ? Conventions.words(item) : "";
    return mim.share("product_definition_shape", type, null, mim.image(owner));
  }

  /** Writes the three shape attributes of an owner. */
  void attach(Instance owner) {
    if (owner.get("shape_type") == null && Arm.shapesOf(owner).isEmpty()) {
      return;
    }
    Instance shape = shapeOf(owner);
    Object primary = mim.value(owner, "primary_shape_representation");
    if (primary != null) {
      mim.add("shape_definition_representation", shape, primary);
    }
    for (Object model : Values.elements(mim.value(owner, "auxiliary_shape_representations"))) {
      mim.side(
          "name",
          Conventions.ALTERNATIVE_SHAPE,
          mim.add("shape_definition_representation", shape, model));
    }
    for (Instance model : Arm.shapesOf(owner)) {
      if (!Values.elements(model.get("items")).stream().allMatch(ShapeWriter::isPlacementInSpace)) {
        mim.note(
            "A shape with other items than placements in space is written as a plain shape_representation, where AP242 asks for a subtype (ap242_subtype_mandatory_shape_representation.WR1).");
      }
    }
  }

  public void representation(Instance arm) {
    boolean model = Arm.is(arm, "Geometric_model");
    Object name = arm.get("name");
    Instance made =
        mim.define(
            arm,
            model ? "shape_representation" : "representation",
            model || name == null ? Conventions.required(name) : name,
            mim.value(arm, "items"),
            mim.value(arm, "context_of_items"));
    mim.side("id", arm.get("id"), made);
    mim.side("description", arm.get("description"), made);
    if (model && arm.get("version_id") != null) {
      mim.add(
          "applied_identification_assignment",
          arm.get("version_id"),
          mim.share("identification_role", Conventions.VERSION_ROLE, null),
          new Object[] {made});
    }
    if (model
        && arm.get("model_extent") != null
        && arm.get("context_of_items") instanceof Instance context) {
      Object length = new Values.Typed("LENGTH_MEASURE", real(arm.get("model_extent")));
      Instance item =
          context.get("units") != null
              ? mim.add("value_representation_item", Conventions.EXTENT_VALUE, length)
              : mim.add(
                  "measure_representation_item",
                  Conventions.EXTENT_VALUE,
                  length,
                  units.filler(Quantity.LENGTH));
      Instance extent =
          mim.add(
              "representation",
              Conventions.EXTENT_REPRESENTATION,
              new Object[] {item},
              mim.image(context));
      mim.add("representation_relationship", Conventions.EXTENT_ASSOCIATION, null, made, extent);
    }
  }

  public void context(Instance arm) {
    Map<String, Object> values = new LinkedHashMap<>();
    List<String> entities = new ArrayList<>(List.of("representation_context"));
    if (arm.get("dimension_count") instanceof Number count) {
      entities.add("geometric_representation_context");
      values.put("coordinate_space_dimension", count);
    }
    if (mim.value(arm, "units") instanceof Object[] all) {
      entities.add("global_unit_assigned_context");
      values.put("units", all);
    }
    if (mim.value(arm, "accuracies") instanceof Object[] all) {
      entities.add("global_uncertainty_assigned_context");
      values.put("uncertainty", all);
    }
    Instance made =
        mim.define(arm, entities)
            .set("context_identifier", arm.get("id"))
            .set("context_type", arm.get("kind"));
    values.forEach(made::set);
  }

  public void item(Instance arm) {
    String name = Conventions.required(arm.get("name"));
    if (Arm.is(arm, "Cartesian_point")) {
      mim.define(arm, "cartesian_point", name, real(arm.get("coordinates")));
    } else if (Arm.is(arm, "Direction")) {
      mim.define(arm, "direction", name, real(arm.get("direction_ratios")));
    } else if (isPlacementInSpace(arm)) {
      mim.define(
          arm,
          "axis2_placement_3d",
          name,
          mim.value(arm, "location"),
          mim.value(arm, "axis"),
          mim.value(arm, "ref_direction"));
    } else if (Arm.is(arm, "Axis_placement")) {
      mim.define(
          arm,
          "axis2_placement_2d",
          name,
          mim.value(arm, "location"),
          mim.value(arm, "ref_direction"));
    } else {
      String ownName = arm.get("name") == null ? "" : ": " + arm.get("name");
      mim.define(
          arm, "representation_item", Conventions.STANDS_FOR + arm.get("mim_entity") + ownName);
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
