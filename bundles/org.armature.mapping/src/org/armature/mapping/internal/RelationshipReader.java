package org.armature.mapping.internal;

import static org.armature.schema.data.Values.Marker.UNREADABLE;

import org.armature.schema.data.Instance;
import org.armature.schema.data.Values;

/** Reads the relationships between versions, and those between views. */
final class RelationshipReader {
  private static final String OF_VERSIONS = "product_definition_formation_relationship.";
  private static final String ID = "product_definition_relationship.id";
  private static final String NAME = "product_definition_relationship.name";
  private static final String RATIONALE = "make_from_usage_option.ranking_rationale";

  private final ArmView view;
  private final MimData data;
  private final ProductReader products;
  private final ViewReader views;
  private final ShapeReader shapes;
  private final ValueReader values;

  RelationshipReader(
      ArmView view,
      ProductReader products,
      ViewReader views,
      ShapeReader shapes,
      ValueReader values) {
    this.view = view;
    this.products = products;
    this.views = views;
    this.shapes = shapes;
    this.values = values;
    data = view.data;
  }

  void readAll() {
    view.index.all(MimIndex.Role.VERSION_RELATIONSHIP).forEach(this::betweenVersions);
    view.index.all(MimIndex.Role.VIEW_RELATIONSHIP).forEach(this::betweenViews);
  }

  private void betweenVersions(Instance mim) {
    Object from = data.get(mim, OF_VERSIONS + "relating_product_definition_formation");
    Object relating = products.version(from);
    Object related =
        products.version(data.get(mim, OF_VERSIONS + "related_product_definition_formation"));
    Object id = data.peek(mim, OF_VERSIONS + "id");
    Object type = data.text(mim, OF_VERSIONS + "name");
    // Where the schema has an entity for the sequence, a relationship that is not of it is none.
    boolean sequence =
        data.is(mim, "behaviour_definition_formation_sequence")
            ? mayBe(relating, "Behaviour_version") && mayBe(related, "Behaviour_version")
            : Arm.is(relating, "Behaviour_version")
                && Arm.is(related, "Behaviour_version")
                && !data.is(from, "behaviour_definition_formation")
                && !Conventions.isSupplied(type);
    String entity = "Product_version_relationship";
    if (Conventions.PLAIN_RELATIONSHIP.equals(id)) {
      data.get(mim, OF_VERSIONS + "id");
    } else if (sequence) {
      entity = "Behaviour_version_sequence";
      type = Conventions.optional(type);
    } else if (Conventions.isSupplied(type)) {
      entity = "Supplied_part_relationship";
      if (Conventions.NO_RELATION_TYPE.equals(id)) {
        data.get(mim, OF_VERSIONS + "id");
        type = null;
      }
    }
    view.make(mim, entity)
        .set("relation_type", type)
        .set(
            "description",
            Conventions.optional(data.optionalText(mim, OF_VERSIONS + "description")))
        .set("relating_version", relating)
        .set("related_version", related);
  }

  private void betweenViews(Instance mim) {
    Object relating =
        views.end(data.get(mim, "product_definition_relationship.relating_product_definition"));
    Object related =
        views.end(data.get(mim, "product_definition_relationship.related_product_definition"));
    Instance arm =
        data.is(mim, "next_assembly_usage_occurrence")
            ? assemblyUsage(mim)
            : otherRelationship(
                mim,
                mayBe(relating, "Part_view_definition") && mayBe(related, "Part_view_definition"));
    arm.set("relating_view", relating).set("related_view", related);
    shapes.attach(arm, mim);
  }

  private Instance assemblyUsage(Instance mim) {
    Instance arm = view.make(mim, "Next_assembly_usage");
    if (Conventions.isMadeUpId(data.peek(mim, ID))) {
      data.get(mim, ID);
    }
    if (data.is(mim, "quantified_assembly_component_usage")) {
      arm.set(
          "quantity",
          values.measure(data.get(mim, "quantified_assembly_component_usage.quantity")));
    }
    // Exporters write '' for none, which would be one place for all the components.
    return arm.set(
        "location_indicator",
        Conventions.optional(
            data.optionalText(mim, "assembly_component_usage.reference_designator")));
  }

  private Instance otherRelationship(Instance mim, boolean ofParts) {
    Object type = Conventions.optional(data.text(mim, NAME));
    Instance arm;
    if (ofParts && data.is(mim, "make_from_usage_option")) {
      arm = makeFrom(mim);
    } else if (ofParts && data.is(mim, "definitional_product_definition_usage")) {
      arm = view.make(mim, "Definitional_part_view_usage");
    } else if (!data.is(mim, "product_definition_usage")) {
      arm = view.make(mim, "View_definition_relationship");
    } else if (ofParts && Conventions.DEFINITIONAL_USAGE.equals(type)) {
      arm = view.make(mim, "Definitional_part_view_usage");
      type = null;
    } else {
      arm = view.make(mim, "View_definition_usage");
    }
    Object id = data.text(mim, ID);
    return arm.set("id", Conventions.isMadeUpId(id) ? null : Conventions.optional(id))
        .set("relation_type", type)
        .set("description", data.optionalText(mim, "product_definition_relationship.description"));
  }

  private Instance makeFrom(Instance mim) {
    Instance arm = view.make(mim, "Make_from_relationship");
    Object rationale = data.peek(mim, RATIONALE);
    Object ranking = MimData.integer(data.get(mim, "make_from_usage_option.ranking"));
    Object quantity = data.get(mim, "make_from_usage_option.quantity");
    if (Conventions.says(rationale, Conventions.NO_PRIORITY)) {
      data.get(mim, RATIONALE);
    } else {
      arm.set("priority", ranking);
    }
    if (Conventions.says(rationale, Conventions.NO_QUANTITY)
        && quantity instanceof Instance measure
        && isOne(measure)) {
      data.get(mim, RATIONALE);
      values.imply(measure);
    } else {
      arm.set("quantity", values.measure(quantity));
    }
    return arm;
  }

  private boolean isOne(Instance measure) {
    return data.peek(measure, "measure_with_unit.value_component") instanceof Values.Typed typed
        && typed.value() instanceof Number number
        && number.doubleValue() == 1;
  }

  private static boolean mayBe(Object end, String entity) {
    return end == UNREADABLE || Arm.is(end, entity);
  }
}
