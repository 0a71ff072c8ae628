package org.armature.mapping.internal.modules.assignedproperties;

import static org.armature.schema.data.Values.Marker.UNREADABLE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.armature.mapping.internal.ArmEntities;
import org.armature.mapping.internal.modules.features.FeatureReader;
import org.armature.mapping.internal.modules.files.FileReader;
import org.armature.mapping.internal.modules.shapes.ShapeReader;
import org.armature.mapping.internal.read.ArmDraft;
import org.armature.mapping.internal.read.Backlink;
import org.armature.mapping.internal.read.MimInstance;
import org.armature.mapping.internal.read.Subjects;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Values;
import org.armature.step.StatedProperty;
import org.armature.step.StepInstance;
import org.armature.step.Vector3;
import org.jspecify.annotations.Nullable;

/** Reads properties, materials and geometric validation properties. */
public final class PropertyReader {
  static final String PROPERTY = "property_definition";
  static final String VALUE_LINK = "property_definition_representation";
  static final String KIND = "general_property";
  static final String DESIGNATION = "material_designation";
  static final String MATERIAL_PROPERTY = "material property";
  static final String MATERIAL_NAME = "material name";
  private static final Backlink VALUES = new Backlink(VALUE_LINK, "definition");
  private static final Backlink KINDS = new Backlink(KIND + "_association", "derived_definition");

  private final ArmDraft draft;

  /** The material of each pair of a name and an item. */
  private final Map<List<Object>, Instance> designated = new HashMap<>();

  private PropertyReader(ArmDraft draft) {
    this.draft = draft;
  }

  public static void addRules(ArmDraft arm) {
    PropertyReader reader = new PropertyReader(arm);
    arm.mapIfWanted(KIND, PropertyReader::kind, ArmDraft.ANY);
    arm.visit(DESIGNATION, reader::designation);
    arm.visit(PROPERTY, reader::property);
  }

  private static Instance kind(MimInstance mim) {
    return mim.make("Independent_property", "id", "description")
        .set("property_type", mim.text("name"));
  }

  private void designation(MimInstance mim) {
    Object items =
        mim.mapMembers("definitions", "", item -> Subjects.ofShape(item, "material_item_select"));
    if (items != UNREADABLE) {
      Object name = mim.text("name");
      Instance arm =
          mim.make("Material_identification").set("material_name", name).set("items", items);
      Values.forEachReference(items, item -> designated.put(List.of(name, item), arm));
    }
  }

  private void property(MimInstance mim) {
    MimInstance target = mim.peekAt("definition", "");
    if (mim.is("product_definition_shape") || mim.has("name", FileReader.EXTERNAL_DEFINITION)) {
      return;
    }
    List<MimInstance> links = new ArrayList<>(mim.users(VALUES));
    boolean hadValues = !links.isEmpty();
    // An aspect's own geometry is read with the aspect.
    links.removeIf(
        link -> link.is("shape_definition_representation") && target.is(FeatureReader.ASPECT));
    if (hadValues && links.isEmpty()
        || !(Subjects.ofShape(mim.follow("definition", ""), "property_assignment_select")
            instanceof Instance subject)) {
      return;
    }
    links.removeIf(link -> readMaterial(mim, link, subject) || readMeasured(mim, link, subject));
    if (hadValues && links.isEmpty()) {
      return;
    }
    boolean ofShape = target.is("product_definition_shape") || target.is(FeatureReader.ASPECT);
    Instance arm = assigned(mim, ofShape).set("described_element", subject);
    String entity =
        ArmEntities.is(arm, "Assigned_shape_property")
            ? "Shape_dependent_property_representation"
            : "Property_representation";
    for (MimInstance link : links) {
      Instance value = link.make(entity);
      value
          .set("name", link.sideValue(Backlink.NAME, value))
          .set("description", link.sideValue(Backlink.DESCRIPTION, value))
          .set("definition", arm)
          .set("used_representation", link.map("used_representation", ShapeReader.REPRESENTATION));
    }
  }

  private static Instance assigned(MimInstance mim, boolean ofShape) {
    MimInstance association = mim.user(KINDS);
    MimInstance kind = association.follow("base_definition", KIND);
    Instance arm;
    if (kind.is(KIND) && Objects.equals(kind.peek("name"), mim.get("name"))) {
      arm = mim.make("Applied_independent_property").set("base_independent_property", kind.image());
      association.carriedBy(arm);
    } else {
      arm = mim.make(ofShape ? "Assigned_shape_property" : "Assigned_property", "name");
    }
    return mim.copyTo(arm, "description").set("id", mim.sideValue(Backlink.ID, arm));
  }

  /** CAD systems give a material as a property whose one value is its name. */
  private boolean readMaterial(MimInstance property, MimInstance link, Instance subject) {
    StepInstance holder = link.step().ref("used_representation");
    List<StepInstance> items = holder.refs("items");
    if (!property.step().text("name").equalsIgnoreCase(MATERIAL_PROPERTY)
        || !holder.text("name").equalsIgnoreCase(MATERIAL_NAME)
            && !property.step().text("description").equalsIgnoreCase(MATERIAL_NAME)
        || items.size() != 1
        || !items.get(0).is(ValueItemReader.WORDS_ITEM)
        || !ArmEntities.isAny(subject, "Product_view_definition", "Shape_element")) {
      return false;
    }
    MimInstance item = draft.instance(items.get(0), ValueItemReader.WORDS_ITEM);
    Object name = item.text(item.words("name") == null ? "description" : "name");
    if (name.equals(item.peek("description"))) {
      item.get("description");
    }
    Instance arm =
        designated.computeIfAbsent(
            List.of(name, subject),
            key ->
                property
                    .make("Material_identification")
                    .set("material_name", name)
                    .set("items", new Object[] {subject}));
    MimInstance representation = link.follow("used_representation", ShapeReader.REPRESENTATION);
    List.of(property, link, representation, item).forEach(source -> source.carriedBy(arm));
    List.of(property, representation).forEach(source -> source.get("name"));
    property.get("description");
    representation.get("items");
    representation.follow("context_of_items", ShapeReader.CONTEXT).imply();
    return true;
  }

  /** Reads the volume, area and centroid of a whole shape, and tells if the link has no more. */
  private boolean readMeasured(MimInstance property, MimInstance link, Instance subject) {
    List<StatedProperty> stated = StatedProperty.of(link.step());
    Object model = subject.get("primary_shape_representation");
    if (stated.isEmpty()
        || !ArmEntities.is(subject, "Product_view_definition")
        || !ArmEntities.is(model, "Geometric_model")) {
      return false;
    }
    MimInstance holder = link.follow("used_representation", ShapeReader.REPRESENTATION);
    boolean whole = true;
    for (StatedProperty value : stated) {
      String name = measured(value);
      if (name == null
          || !value.representation().ref("context_of_items").is("global_unit_assigned_context")) {
        whole = false;
        continue;
      }
      Object item = draft.instance(value.item(), ShapeReader.ITEM).image();
      Instance arm = link.make("Geometric_validation_property");
      property.carriedBy(arm).get("name");
      arm.set("property_value", item)
          .set("validated_model", model)
          .set(
              "property_representation",
              stated.size() == 1 && holder.has("name", name) && !holder.is("shape_representation")
                  ? holder.image()
                  : holder
                      .derive("Representation")
                      .set("name", name)
                      .set("context_of_items", holder.map("context_of_items", ShapeReader.CONTEXT))
                      .set("items", new Object[] {item}));
    }
    if (whole) {
      holder.get("items");
    }
    return whole;
  }

  /** The name that the module has for a value, if it has one. */
  private static @Nullable String measured(StatedProperty value) {
    if (value.item().is("cartesian_point")) {
      return value.isCentroid() && Vector3.ofPoint(value.item()) != null ? "centroid" : null;
    } else if (!value.item().is(ValueItemReader.MEASURE_ITEM)) {
      return null;
    }
    return value.isVolume() ? "volume" : value.isArea() ? "surface area" : null;
  }
}
