package org.armature.mapping.internal.modules.shapes;

import static org.armature.schema.data.Values.Marker.UNREADABLE;

import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.armature.mapping.internal.MimStrings;
import org.armature.mapping.internal.loss.LossAccount;
import org.armature.mapping.internal.modules.values.ValueWithUnitReader;
import org.armature.mapping.internal.read.ArmDraft;
import org.armature.mapping.internal.read.Backlink;
import org.armature.mapping.internal.read.MimInstance;
import org.armature.schema.Names;
import org.armature.schema.Symbol;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Values;
import org.armature.step.shape.Faces;
import org.jspecify.annotations.Nullable;

/** Reads shapes, as far as the items that a representation lists itself. */
public final class ShapeReader {
  static final String ALTERNATIVE = "alternative shape representation";
  static final String VERSION_ROLE = "version";
  static final String EXTENT_ASSOCIATION = "model extent association";
  static final String EXTENT_REPRESENTATION = "model extent representation";
  static final String EXTENT_VALUE = "model extent value";
  static final String STANDS_FOR = Faces.STANDS_FOR;
  static final String GEOMETRIC = "geometric_representation_context";
  static final String WITH_UNITS = "global_unit_assigned_context";
  static final String WITH_ACCURACIES = "global_uncertainty_assigned_context";
  public static final String REPRESENTATION = "representation";
  public static final String CONTEXT = "representation_context";
  public static final String ITEM = "representation_item";
  static final String IN_PLANE = "axis2_placement_2d";
  static final String IN_SPACE = "axis2_placement_3d";

  private static final Backlink SHAPES = new Backlink("product_definition_shape", "definition");
  private static final Backlink MODELS =
      new Backlink("shape_definition_representation", "definition");
  private static final Backlink EXTENTS =
      new Backlink("representation_relationship", "rep_1", ShapeReader::isExtent);

  private final Map<Instance, MimInstance> versionIds = new IdentityHashMap<>();

  public static void addRules(ArmDraft arm) {
    ShapeReader reader = new ShapeReader();
    for (MimInstance id : arm.instancesOf("applied_identification_assignment")) {
      if (id.follow("role", "identification_role").hasMark("name", VERSION_ROLE)) {
        id.members("items", REPRESENTATION)
            .forEach(item -> reader.versionIds.putIfAbsent(item.instance(), id));
      }
    }
    arm.mapIfWanted(REPRESENTATION, reader::representation, ArmDraft.ANY);
    arm.mapIfUsed(CONTEXT, ShapeReader::context);
    arm.mapIfWanted(
        ITEM,
        ShapeReader::item,
        mim -> isPoint(mim) || mim.is("direction") || isPlacement(mim) || isStandIn(mim));
    arm.visit("context_dependent_shape_representation", PlaceholderReader::passOverPlacement);
  }

  /** Sets the three shape attributes of the ARM instance for an owner of shapes, and returns it. */
  public static Instance attach(MimInstance owner, Instance arm) {
    List<MimInstance> shapes = owner.users(SHAPES);
    if (shapes.isEmpty()) {
      return arm;
    }
    Instance primary = null;
    boolean inDoubt = owner.mayLackUsers(SHAPES) || owner.mayLackUsers(MODELS);
    Set<Instance> auxiliary = new LinkedHashSet<>();
    for (MimInstance shape : shapes) {
      // The three enumerations of shape types have the same one item.
      Symbol type = MimStrings.item("product_shape_type_enumeration", shape.peek("name"));
      if (type != null) {
        shape.carriedBy(arm).get("name");
        arm.set("shape_type", type);
      }
      for (MimInstance link : shape.users(MODELS)) {
        if (PlaceholderReader.passesOverShape(shape, link)) {
          continue;
        }
        MimInstance name = link.user(Backlink.NAME);
        boolean alternative = name.hasMark("attribute_value", ALTERNATIVE);
        if (name.exists() && !alternative || !(modelOf(link) instanceof Instance model)) {
          inDoubt |= !alternative;
          continue;
        }
        List.of(shape, link, name).forEach(source -> source.carriedBy(model));
        if (primary == null && !alternative) {
          primary = model;
        } else if (primary != model || alternative) {
          auxiliary.add(model);
        }
      }
    }
    boolean lost = primary == null && inDoubt && !auxiliary.isEmpty();
    return arm.set("primary_shape_representation", lost ? UNREADABLE : primary)
        .set("auxiliary_shape_representations", auxiliary.isEmpty() ? null : auxiliary.toArray());
  }

  private static Object modelOf(MimInstance link) {
    return model(link.follow("used_representation", REPRESENTATION));
  }

  /** The Geometric_model that a representation is, or unreadable. */
  public static Object model(MimInstance representation) {
    MimInstance mim = representation.as("shape_representation").checked();
    return isModel(mim) ? mim.as(REPRESENTATION).image() : UNREADABLE;
  }

  /** Whether an item is a number or words, and no geometry. */
  public static boolean isValue(MimInstance item) {
    return item.is("measure_representation_item")
        || item.is("value_representation_item")
        || item.is("descriptive_representation_item")
        || item.is("literal_number")
        || item.is("boolean_literal");
  }

  /** The image of an item where only geometry can stand. */
  public static Object geometry(MimInstance item) {
    return isValue(item) ? item.image("value as geometry", ShapeReader::unmapped) : item.image();
  }

  /** Whether a relationship between representations only gives a shape its extent. */
  public static boolean isExtent(MimInstance relationship) {
    return relationship.has("name", EXTENT_ASSOCIATION);
  }

  private static boolean isModel(MimInstance mim) {
    return mim.is("shape_representation") && mim.peekAt("context_of_items", CONTEXT).is(GEOMETRIC);
  }

  private Instance representation(MimInstance mim) {
    boolean model = isModel(mim);
    Instance arm = mim.make(model ? "Geometric_model" : "Representation");
    Object name = mim.text("name");
    // A plain representation must have a name, so there an empty one stays.
    arm.set("id", mim.sideValue(Backlink.ID, arm))
        .set("name", model ? MimStrings.optional(name) : name)
        .set("description", mim.sideValue(Backlink.DESCRIPTION, arm))
        .set("context_of_items", mim.map("context_of_items", CONTEXT));
    List<MimInstance> items = mim.members("items", ITEM);
    if (items.size() > 1) {
      items.removeIf(PlaceholderReader::passesOverItem);
    }
    arm.set(
        "items",
        mim.mapMembers("items", items, model ? ShapeReader::geometry : MimInstance::image));
    MimInstance versionId = versionIds.get(mim.instance());
    if (model && versionId != null) {
      versionId.follow("role", "identification_role").carriedBy(arm);
      arm.set("version_id", versionId.carriedBy(arm).text("assigned_id"));
    }
    return model ? arm.set("model_extent", extent(mim)) : arm;
  }

  private static @Nullable Object extent(MimInstance mim) {
    for (MimInstance link : mim.users(EXTENTS)) {
      MimInstance holder = link.peekAt("rep_2", REPRESENTATION);
      if (holder.has("name", EXTENT_REPRESENTATION)) {
        for (MimInstance item : holder.members("items", ITEM)) {
          String entity = item.is("measure_with_unit") ? "measure_with_unit" : "value_" + ITEM;
          if (item.has("name", EXTENT_VALUE)
              && item.as(entity).peek("value_component") instanceof Values.Typed typed) {
            link.imply();
            holder.imply();
            ValueWithUnitReader.imply(item);
            return ValueWithUnitReader.real(typed.value());
          }
        }
      }
    }
    return null;
  }

  private static Instance context(MimInstance mim) {
    boolean numerical = mim.is(WITH_UNITS) || mim.is(WITH_ACCURACIES);
    String otherwise = numerical ? "Numerical_representation_context" : "Representation_context";
    Instance arm = mim.make(mim.is(GEOMETRIC) ? "Geometric_coordinate_space" : otherwise);
    if (mim.is(GEOMETRIC)) {
      arm.set("dimension_count", mim.as(GEOMETRIC).integer("coordinate_space_dimension"));
    }
    if (mim.is(WITH_UNITS)) {
      arm.set("units", mim.as(WITH_UNITS).mapMembers("units", "unit", ValueWithUnitReader::unit));
    }
    if (mim.is(WITH_ACCURACIES)) {
      Function<MimInstance, Object> accuracy = one -> one.imageIf("uncertainty_measure_with_unit");
      arm.set(
          "accuracies",
          mim.as(WITH_ACCURACIES).mapMembers("uncertainty", "measure_with_unit", accuracy));
    }
    return arm.set("id", mim.text("context_identifier")).set("kind", mim.text("context_type"));
  }

  private static @Nullable Instance item(MimInstance mim) {
    Instance arm;
    if (mim.instance().index() < 0) {
      return null;
    } else if (isPoint(mim)) {
      Object coordinates = reals(mim.as("cartesian_point").get("coordinates"), 1);
      arm = mim.make("Cartesian_point").set("coordinates", coordinates);
    } else if (mim.is("direction")) {
      Object ratios = reals(mim.as("direction").get("direction_ratios"), 2);
      arm = mim.make("Direction").set("direction_ratios", ratios);
    } else if (isPlacement(mim)) {
      arm = placement(mim.as(mim.is(IN_PLANE) ? IN_PLANE : IN_SPACE));
    } else {
      return unmapped(mim);
    }
    return arm.set("name", MimStrings.optional(mim.text("name")));
  }

  private static Instance placement(MimInstance mim) {
    Instance arm = mim.make("Axis_placement");
    return arm.set("location", mim.follow("location", ITEM).image())
        .set("axis", mim.is(IN_PLANE) ? null : direction(mim, "axis"))
        .set("ref_direction", direction(mim, "ref_direction"));
  }

  private static @Nullable Object direction(MimInstance placement, String attribute) {
    MimInstance mim = placement.follow(attribute, ITEM);
    return placement.peek(attribute) == null ? null : mim.imageIf("direction");
  }

  private static Instance unmapped(MimInstance mim) {
    if (isStandIn(mim) && mim.get("name") instanceof String text) {
      String[] parts = text.substring(STANDS_FOR.length()).split(": ", 2);
      return mim.make("Unmapped_geometry")
          .set("mim_entity", parts[0])
          .set("name", parts.length > 1 ? parts[1] : null);
    }
    Object name = mim.checked().peek("name") instanceof String text ? text : null;
    return mim.standIn("Unmapped_geometry")
        .set("mim_entity", Names.lower(LossAccount.entityName(mim.instance().type())))
        .set("name", MimStrings.optional(name));
  }

  /** A subtype that derives its coordinates, such as a polar point, is not one to the ARM. */
  private static boolean isPoint(MimInstance mim) {
    return mim.is("cartesian_point")
        && mim.as("cartesian_point").peek("coordinates") != Values.Marker.DERIVED;
  }

  private static boolean isPlacement(MimInstance mim) {
    MimInstance location = mim.as("placement").peekAt("location", ITEM);
    return (mim.is(IN_SPACE) || mim.is(IN_PLANE)) && (!location.exists() || isPoint(location));
  }

  private static boolean isStandIn(MimInstance mim) {
    return mim.isExactly(ITEM)
        && mim.peek("name") instanceof String name
        && name.startsWith(STANDS_FOR);
  }

  /** A list of the wrong size has been reported, and must not fail a rule as well. */
  private static Object reals(@Nullable Object value, int least) {
    List<Object> reals = Values.elements(value).stream().map(ValueWithUnitReader::real).toList();
    boolean fits = reals.size() >= least && reals.size() <= 3 && !reals.contains(UNREADABLE);
    return fits ? Values.aggregate(reals) : UNREADABLE;
  }
}
