package org.armature.mapping.internal.modules.datums;

import static org.armature.schema.data.Values.Marker.UNREADABLE;

import java.util.List;
import java.util.Map;
import org.armature.mapping.internal.ArmEntities;
import org.armature.mapping.internal.modules.dimensions.QualifiedValues;
import org.armature.mapping.internal.modules.features.FeatureReader;
import org.armature.mapping.internal.modules.positioning.PlacementReader;
import org.armature.mapping.internal.modules.shapes.ShapeReader;
import org.armature.mapping.internal.read.ArmDraft;
import org.armature.mapping.internal.read.Backlink;
import org.armature.mapping.internal.read.MimInstance;
import org.armature.model.bundled.BundledSchemas;
import org.armature.schema.Entity;
import org.armature.schema.Names;
import org.armature.schema.data.Instance;
import org.jspecify.annotations.Nullable;

/** Reads datums, and the features and targets that set them up. */
public final class DatumReader {
  private static final String ASPECT = FeatureReader.ASPECT;
  private static final String TARGET = "datum_target";
  private static final Backlink DATUM_LINKS =
      new Backlink(
          FeatureReader.RELATIONSHIP,
          "relating_shape_aspect",
          link ->
              !link.is("dimensional_location")
                  && link.peekAt("related_shape_aspect", ASPECT).is("datum"));
  private static final Map<String, String> PLACED =
      Map.of(
          "point", "Target_point",
          "line", "Target_straight_line",
          "rectangle", "Target_rectangle",
          "circle", "Target_circle",
          "circular curve", "Target_circular_curve");

  private final FeatureReader features;

  private DatumReader(ArmDraft draft) {
    features = new FeatureReader(draft);
  }

  public static void addRules(ArmDraft arm) {
    arm.specialise(ASPECT, new DatumReader(arm)::element);
    arm.specialise(ASPECT, DatumSystems::system);
    for (String entity : List.of("datum", "datum_feature", TARGET)) {
      arm.visit(entity, mim -> mim.as(ASPECT).image());
    }
  }

  /** A feature or a target that has no datum is a plain element. */
  private @Nullable Instance element(MimInstance mim) {
    if (mim.is("datum")) {
      return datum(mim);
    } else if (!mim.is("datum_feature") && !mim.is(TARGET)) {
      return null;
    }
    MimInstance link = mim.user(DATUM_LINKS);
    if (!link.exists()) {
      return null;
    }
    Instance arm = mim.is(TARGET) ? target(mim) : features.element(mim, "Datum_feature");
    return arm.set("of_datum", link.carriedBy(arm).follow("related_shape_aspect", ASPECT).image());
  }

  /** A description names the datum's form, if it says anything. */
  private Instance datum(MimInstance mim) {
    String form = "Datum_" + mim.step().text("shape_aspect.description").replace(' ', '_');
    Entity entity = BundledSchemas.arm().entity(form);
    boolean classified = entity != null && entity.isA(ArmEntities.entity("Datum"));
    Instance arm = features.element(mim, classified ? form : "Unclassified_datum");
    return (classified ? arm.set("description", null) : arm)
        .set("identification", mim.as("datum").text("identification"));
  }

  private Instance target(MimInstance mim) {
    String form = Names.lower(mim.step().text("shape_aspect.description"));
    String placed = PLACED.get(form);
    Instance arm =
        features.element(
            mim, placed != null ? placed : form.equals("curve") ? "Target_curve" : "Target_area");
    if (placed == null) {
      arm.set("is_defined_by", arm);
    } else {
      arm.set("defined_in", UNREADABLE).set("parameter_reference", UNREADABLE);
      size(arm, Map.of());
      FeatureReader.shapesOf(mim).forEach(shape -> place(arm, shape));
    }
    return arm.set("target_id", mim.as(TARGET).text("target_id"));
  }

  private static void place(Instance target, MimInstance shape) {
    for (MimInstance item : shape.carriedBy(target).members("items", ShapeReader.ITEM)) {
      if (item.is("placement")) {
        Object space = shape.map("context_of_items", ShapeReader.CONTEXT);
        target
            .set("parameter_reference", PlacementReader.placement(item))
            .set(
                "defined_in",
                ArmEntities.is(space, "Geometric_coordinate_space") ? space : UNREADABLE);
        size(target, QualifiedValues.measuresOf(shape));
      } else if (item.is("direction")) {
        target.set("movement_direction", item.image());
      }
    }
  }

  private static void size(Instance target, Map<String, Object> measures) {
    for (String attribute : List.of("diameter", "target_length", "target_width")) {
      if (target.type().slot(attribute) != null) {
        target.set(
            attribute,
            measures.getOrDefault("target " + attribute.replace("target_", ""), UNREADABLE));
      }
    }
  }
}
