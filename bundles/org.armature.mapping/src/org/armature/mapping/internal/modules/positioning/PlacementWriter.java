package org.armature.mapping.internal.modules.positioning;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.armature.mapping.internal.ArmEntities;
import org.armature.mapping.internal.MimStrings;
import org.armature.mapping.internal.modules.shapes.ShapeWriter;
import org.armature.mapping.internal.modules.values.ValueWithUnitWriter;
import org.armature.mapping.internal.write.MimDraft;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Values;
import org.jspecify.annotations.Nullable;

/** Writes relationships between representations, and the places of components. */
public final class PlacementWriter {
  private PlacementWriter() {}

  public static void addRules(MimDraft mim) {
    mim.mapAll("Representation_relationship", PlacementWriter::relationship);
    mim.mapAll("Axis_placement_mapping", PlacementWriter::pair);
    mim.mapAll("Cartesian_transformation_3d", PlacementWriter::matrix);
    mim.mapAll("Contextual_shape_representation", PlacementWriter::place);
    mim.afterAll(PlacementWriter::listPlacements);
  }

  private static void relationship(MimDraft mim, Instance arm) {
    boolean ofShapes = ArmEntities.is(arm, "Geometric_model_relationship");
    Object transformation =
        arm.type().slot("transformation") == null ? null : mim.value(arm, "transformation");
    String entity = (ofShapes ? "shape_" : "") + PlacementReader.LINK;
    Object name = arm.get("relation_type");
    Instance made =
        mim.copy(
                arm,
                transformation == null ? entity : entity + " & " + PlacementReader.MOVING_LINK,
                "description",
                "rep_1",
                "rep_2")
            .set("name", ofShapes || name == null ? MimStrings.required(name) : name);
    if (transformation != null) {
      made.set("transformation_operator", transformation);
    }
  }

  private static void pair(MimDraft mim, Instance arm) {
    mim.define(
        arm, PlacementReader.PAIR, "", null, mim.value(arm, "source"), mim.value(arm, "target"));
  }

  private static void matrix(MimDraft mim, Instance arm) {
    Instance made =
        mim.copy(arm, PlacementReader.OPERATOR)
            .set("representation_item.name", MimStrings.required(arm.get("name")))
            .set("functionally_defined_transformation.name", "")
            .set("local_origin", mim.value(arm, "translation"))
            .set("scale", ValueWithUnitWriter.real(arm.get("scale")));
    List<@Nullable Object> axes = Values.elements(mim.value(arm, "multiplication_matrix"));
    for (int i = 0; i < axes.size(); i++) {
      made.set(PlacementReader.AXES.get(i), axes.get(i));
    }
  }

  private static void place(MimDraft mim, Instance arm) {
    Instance usage = (Instance) Objects.requireNonNull(arm.get("product_context"));
    mim.define(
        arm,
        "context_dependent_shape_representation",
        mim.value(arm, "shape_representing_relationship"),
        ShapeWriter.shapeOf(mim, usage));
  }

  /** The MIM wants each placement of a pair among the items of its shape, and the ARM does not. */
  private static void listPlacements(MimDraft mim) {
    Map<Instance, Set<@Nullable Object>> items = new LinkedHashMap<>();
    for (Instance link : mim.sources("Geometric_relationship_with_placement_transformation")) {
      Instance pair = (Instance) Objects.requireNonNull(link.get("transformation"));
      for (List<String> end : List.of(List.of("rep_1", "source"), List.of("rep_2", "target"))) {
        if (mim.value(link, end.get(0)) instanceof Instance shape
            && items
                .computeIfAbsent(
                    shape, key -> new LinkedHashSet<>(Values.elements(key.get("items"))))
                .add(mim.value(pair, end.get(1)))) {
          mim.note(
              "A placement that its shape did not list has been added to that shape's items, as AP242 requires.");
        }
      }
    }
    items.forEach((shape, all) -> shape.set("items", all.toArray()));
  }
}
