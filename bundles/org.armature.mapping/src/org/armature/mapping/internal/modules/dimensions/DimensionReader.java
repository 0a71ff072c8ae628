package org.armature.mapping.internal.modules.dimensions;

import static org.armature.schema.data.Values.Marker.UNREADABLE;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.armature.mapping.internal.MimStrings;
import org.armature.mapping.internal.modules.features.FeatureReader;
import org.armature.mapping.internal.modules.positioning.PlacementReader;
import org.armature.mapping.internal.modules.shapes.ShapeReader;
import org.armature.mapping.internal.read.ArmDraft;
import org.armature.mapping.internal.read.Backlink;
import org.armature.mapping.internal.read.MimInstance;
import org.armature.schema.Names;
import org.armature.schema.Symbol;
import org.armature.schema.data.Instance;
import org.armature.step.StepInstance;
import org.jspecify.annotations.Nullable;

/** Reads sizes and locations, with their values and tolerances. */
public final class DimensionReader {
  public static final String SIZE = "dimensional_size";
  public static final String LOCATION = "dimensional_location";
  private static final String ASPECT = FeatureReader.ASPECT;
  private static final String MODIFIERS = "geometric_dimension_modifier";
  private static final Backlink VALUES =
      new Backlink("dimensional_characteristic_representation", "dimension");
  private static final Backlink TOLERANCES =
      new Backlink("plus_minus_tolerance", "toleranced_dimension");

  private final ArmDraft draft;

  private DimensionReader(ArmDraft draft) {
    this.draft = draft;
  }

  public static void addRules(ArmDraft arm) {
    DimensionReader reader = new DimensionReader(arm);
    arm.specialise(ShapeReader.ITEM, QualifiedValues::item);
    arm.mapAll(
        SIZE,
        mim -> describe(mim, reader.size(mim).set("is_applied_to", mim.map("applies_to", ASPECT))));
    arm.mapAll(LOCATION, mim -> describe(mim, ends(mim, reader.location(mim))));
  }

  /** The image of a size or a location; unreadable for anything else. */
  public static Object dimension(MimInstance mim) {
    return mim.is(SIZE) ? mim.as(SIZE).image() : mim.as(LOCATION).imageIf(LOCATION);
  }

  private static String nameOf(MimInstance mim) {
    return Names.lower(Objects.toString(mim.words("name"), "")).strip();
  }

  private Instance size(MimInstance mim) {
    String name = nameOf(mim);
    String form = name.contains(" ") ? name : "circular or cylindrical " + name;
    Symbol diameter = MimStrings.item("diameter_type", form);
    Symbol radius = MimStrings.item("radial_type", form);
    if (mim.is("angular_size")) {
      return mim.make("Angular_size")
          .set("full", Symbol.of(!name.contains("half")))
          .set("angle_selection", mim.as("angular_size").item("angle_selection", "angle_relator"));
    } else if (diameter != null) {
      return mim.make("Diameter_size").set("geometry_type", diameter);
    } else if (radius != null) {
      return mim.make("Radial_size").set("geometry_type", radius);
    } else if (name.equals("thickness")) {
      return mim.make("Thickness_size").set("used_path", path(mim));
    }
    return name.equals("curve length")
        ? mim.make("Curved_size")
        : mim.make("Machining_feature_size").set("considered_attribute", mim.text("name"));
  }

  private Instance location(MimInstance mim) {
    String name = nameOf(mim);
    if (mim.is("angular_location")) {
      return mim.make("Angular_location")
          .set(
              "angle_selection",
              mim.as("angular_location").item("angle_selection", "angle_relator"));
    } else if (name.equals("curved distance")) {
      return mim.make("Curved_distance")
          .set("used_path", Objects.requireNonNullElse(path(mim), UNREADABLE));
    }
    String ends = name.replace("linear distance ", "");
    return mim.make("Linear_distance")
        .set("diameter_qualifier", MimStrings.item("diameter_qualifier_enumeration", ends));
  }

  private static Instance ends(MimInstance mim, Instance arm) {
    return arm.set("description", mim.words("description"))
        .set("directed", Symbol.of(mim.is("directed_dimensional_location")))
        .set("origin", mim.map("relating_shape_aspect", ASPECT))
        .set("target", mim.map("related_shape_aspect", ASPECT));
  }

  private @Nullable Instance path(MimInstance dimension) {
    for (StepInstance usage :
        dimension.step().ref("path").users("geometric_item_specific_usage", "definition")) {
      Object curve =
          ShapeReader.geometry(draft.instance(usage.ref("identified_item"), ShapeReader.ITEM));
      if (curve instanceof Instance
          && ShapeReader.model(draft.instance(usage.ref("used_representation"), ""))
              instanceof Instance shape) {
        return dimension
            .derive("Measurement_path")
            .set("defined_by", curve)
            .set("defined_in", shape.get("context_of_items"));
      }
    }
    return null;
  }

  private static Instance describe(MimInstance mim, Instance arm) {
    MimInstance holder =
        mim.user(VALUES).carriedBy(arm).follow("representation", ShapeReader.REPRESENTATION);
    Set<String> words = new LinkedHashSet<>();
    for (MimInstance item : holder.members("items", ShapeReader.ITEM)) {
      words.addAll(QualifiedValues.otherWords(item));
      addWords(item, arm, words);
      item.as("compound_representation_item")
          .members("item_element", ShapeReader.ITEM)
          .forEach(member -> addWords(member, arm, words));
      if (item.is("placement") && arm.type().slot("orientation") != null) {
        arm.set("orientation", PlacementReader.placement(item));
      }
    }
    List<Symbol> modifiers = new ArrayList<>();
    words.removeIf(
        word -> {
          Symbol modifier =
              MimStrings.item(
                  MODIFIERS, word.replace("least squares association", "least square association"));
          return modifier != null && modifiers.add(modifier);
        });
    Symbol principle = MimStrings.item("tolerance_principle_type", holder.peek("name"));
    return arm.set("id", Objects.requireNonNullElse(mim.sideValue(Backlink.ID, arm), ""))
        .set("dimension_value", value(mim, QualifiedValues.measuresOf(holder)))
        .set("theoretical_exact", Symbol.of(words.remove("theoretical")))
        .set("auxiliary", Symbol.of(words.remove("auxiliary")))
        .set("notes", words.toArray())
        .set("modifiers", modifiers.toArray())
        .set("tolerance_principle", principle != null ? principle : Symbol.of("default"));
  }

  private static void addWords(MimInstance item, Instance arm, Set<String> words) {
    String entity = "descriptive_representation_item";
    String text = item.is(entity) ? item.as(entity).carriedBy(arm).words("description") : null;
    if (text != null) {
      words.add(text.strip());
    }
  }

  /** Where a file gives limits, they are the value, and its nominal value is left out. */
  private static Object value(MimInstance mim, Map<String, Object> measures) {
    Object lower = measures.getOrDefault("lower limit", measures.get("lower range"));
    Object upper = measures.getOrDefault("upper limit", measures.get("upper range"));
    if (lower != null || upper != null) {
      return mim.derive("Tolerance_range").set("lower_range", lower).set("upper_range", upper);
    }
    Object nominal =
        measures.getOrDefault(
            "nominal value", measures.values().stream().findFirst().orElse(UNREADABLE));
    MimInstance tolerance = mim.user(TOLERANCES);
    if (!tolerance.exists()) {
      return nominal;
    }
    return tolerance
        .make("Dimension_value_with_limitation")
        .set("limited_value", nominal)
        .set(
            "defined_by",
            tolerance
                .follow("range", "tolerance_value")
                .image("limitation", DimensionReader::limitation));
  }

  private static @Nullable Instance limitation(MimInstance mim) {
    if (mim.is("limits_and_fits")) {
      MimInstance fit = mim.as("limits_and_fits");
      return fit.make("Limits_and_fits", "grade")
          .set("deviation", fit.text("form_variance"))
          .set("fitting_type", fit.words("zone_variance"));
    } else if (!mim.is("tolerance_value")) {
      return null;
    }
    return mim.make("Plus_minus_bounds")
        .set("lower_bound", QualifiedValues.value(mim.follow("lower_bound", "")))
        .set("upper_bound", QualifiedValues.value(mim.follow("upper_bound", "")));
  }
}
