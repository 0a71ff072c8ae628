package org.armature.mapping.internal.modules.positioning;

import static org.armature.schema.data.Values.Marker.UNREADABLE;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.armature.mapping.internal.ArmEntities;
import org.armature.mapping.internal.MimStrings;
import org.armature.mapping.internal.modules.productviewdefinitionrelationship.ViewRelationshipReader;
import org.armature.mapping.internal.modules.shapes.PlaceholderReader;
import org.armature.mapping.internal.modules.shapes.ShapeReader;
import org.armature.mapping.internal.modules.values.ValueWithUnitReader;
import org.armature.mapping.internal.read.ArmDraft;
import org.armature.mapping.internal.read.MimInstance;
import org.armature.mapping.internal.read.Subjects;
import org.armature.schema.data.Instance;
import org.armature.step.Assembly;
import org.armature.step.Frame;
import org.armature.step.PartUsage;
import org.armature.step.PartView;
import org.armature.step.StepInstance;
import org.armature.step.UsagePlacement;
import org.armature.step.Vector3;
import org.jspecify.annotations.Nullable;

/**
 * Reads the places of components, in one form whichever way a file gives them: the component's
 * shape comes first, and a mapped item becomes a relationship.
 */
public final class PlacementReader {
  static final String LINK = "representation_relationship";
  static final String MOVING_LINK = LINK + "_with_transformation";
  static final String PAIR = "item_defined_transformation";
  static final String OPERATOR = "cartesian_transformation_operator_3d";
  static final List<String> AXES = List.of("axis1", "axis2", "axis3");
  private static final String PLACING = "context_dependent_shape_representation";
  private static final String BY_PAIR = "Geometric_relationship_with_placement_transformation";
  private static final String BY_MATRIX = "Geometric_relationship_with_operator_transformation";

  private final ArmDraft draft;
  private final Set<Instance> swapped = new HashSet<>();

  private PlacementReader(ArmDraft draft) {
    this.draft = draft;
  }

  public static void addRules(ArmDraft arm) {
    PlacementReader reader = new PlacementReader(arm);
    arm.mapIfWanted(
        LINK,
        reader::relationship,
        mim -> !PlaceholderReader.isNotPlaced(mim) && !ShapeReader.isExtent(mim));
    arm.mapIfWanted(PAIR, mim -> pair(mim, false), mim -> !PlaceholderReader.isNotPlaced(mim));
    arm.specialise(ShapeReader.ITEM, mim -> mim.is(OPERATOR) ? matrix(mim.as(OPERATOR)) : null);
    arm.mapIfWanted(OPERATOR, PlacementReader::itemImage, ArmDraft.ANY);
    arm.visit(PLACING, reader::placeByRelationship);
    arm.postpone(() -> arm.step().assembly().usages().forEach(reader::placeByMappedItem));
    arm.visit("shape_representation_relationship", reader::joinGeometry);
  }

  private static @Nullable Instance itemImage(MimInstance mim) {
    return mim.as(ShapeReader.ITEM).image() instanceof Instance image ? image : null;
  }

  private void placeByRelationship(MimInstance placing) {
    MimInstance link = placing.follow("representation_relation", LINK);
    if (PlaceholderReader.isNotPlaced(link)) {
      return;
    }
    MimInstance shape = placing.follow("represented_product_relation", "product_definition_shape");
    PartUsage usage = draft.step().assembly().usage(shape.step().ref("definition"));
    if (usage != null && UsagePlacement.of(link.step()).isSwapped(usage)) {
      swapped.add(link.instance());
    }
    Object context = Subjects.ofShape(shape, "product_context_select");
    if (context != UNREADABLE) {
      Object relationship = link.imageIf(LINK);
      placing
          .make("Contextual_shape_representation")
          .set("product_context", context)
          .set(
              "shape_representing_relationship",
              ArmEntities.is(relationship, "Geometric_model_relationship")
                  ? relationship
                  : UNREADABLE);
    }
  }

  /** A part's solid is often in a second representation, which is joined to its shape. */
  private void joinGeometry(MimInstance link) {
    Assembly assembly = draft.step().assembly();
    StepInstance step = link.step();
    PartView owner = assembly.owner(step.ref("rep_1"));
    if (owner != null
        && owner == assembly.owner(step.ref("rep_2"))
        && step.users(PLACING, null).isEmpty()) {
      link.as(LINK).image();
    }
  }

  private @Nullable Instance relationship(MimInstance mim) {
    boolean turn = swapped.contains(mim.instance());
    MimInstance first = mim.follow(turn ? "rep_2" : "rep_1", ShapeReader.REPRESENTATION);
    MimInstance second = mim.follow(turn ? "rep_1" : "rep_2", ShapeReader.REPRESENTATION);
    Instance arm;
    if (!mim.is("shape_representation_relationship") && !mim.is(MOVING_LINK)) {
      return mim.make("Representation_relationship")
          .set("relation_type", mim.text("name"))
          .set("description", Objects.requireNonNullElse(mim.get("description"), ""))
          .set("rep_1", first.checked().image())
          .set("rep_2", second.checked().image());
    } else if (mim.is(MOVING_LINK)) {
      MimInstance moving = mim.as(MOVING_LINK).follow("transformation_operator", PAIR);
      arm =
          moving.is(OPERATOR)
              ? mim.make(BY_MATRIX).set("transformation", turn ? UNREADABLE : matrixImage(moving))
              : mim.make(BY_PAIR)
                  .set(
                      "transformation",
                      turn && moving.is(PAIR)
                          ? moving.image("swapped pair", one -> pair(one, true))
                          : moving.imageIf(PAIR));
    } else {
      arm = mim.make("Geometric_model_relationship");
    }
    return mim.copyTo(arm, "description")
        .set("relation_type", MimStrings.optional(mim.text("name")))
        .set("rep_1", ShapeReader.model(first))
        .set("rep_2", ShapeReader.model(second));
  }

  private static Instance pair(MimInstance mim, boolean turn) {
    Object first = placement(mim.follow("transform_item_1", ShapeReader.ITEM));
    Object second = placement(mim.follow("transform_item_2", ShapeReader.ITEM));
    return mim.make("Axis_placement_mapping")
        .set("source", turn ? second : first)
        .set("target", turn ? first : second);
  }

  /** The Axis_placement that an item is, or unreadable. */
  public static Object placement(MimInstance item) {
    Object image = item.as(ShapeReader.ITEM).imageIf("placement");
    return ArmEntities.is(image, "Axis_placement") ? image : UNREADABLE;
  }

  private static Object matrixImage(MimInstance operator) {
    Object image = operator.as(ShapeReader.ITEM).image();
    return ArmEntities.is(image, "Cartesian_transformation_3d") ? image : UNREADABLE;
  }

  /** The MIM works out the axes that are left out, and the ARM needs all three. */
  private static @Nullable Instance matrix(MimInstance mim) {
    Frame frame = Frame.ofAxes(mim.step());
    if (frame == null) {
      return null;
    }
    List<Vector3> worked = List.of(frame.x(), frame.y(), frame.z());
    Object[] axes = new Object[AXES.size()];
    for (int i = 0; i < axes.length; i++) {
      MimInstance given = mim.follow(AXES.get(i), ShapeReader.ITEM);
      Vector3 axis = worked.get(i);
      axes[i] =
          given.is("direction")
              ? given.image()
              : mim.derive("Direction")
                  .set("direction_ratios", new double[] {axis.x(), axis.y(), axis.z()});
    }
    Object origin = mim.follow("local_origin", ShapeReader.ITEM).image();
    return mim.make("Cartesian_transformation_3d")
        .set("name", MimStrings.optional(mim.as(ShapeReader.ITEM).text("name")))
        .set("multiplication_matrix", axes)
        .set("translation", ArmEntities.is(origin, "Cartesian_point") ? origin : UNREADABLE)
        .set(
            "scale", mim.peek("scale") == null ? null : ValueWithUnitReader.real(mim.get("scale")));
  }

  private void placeByMappedItem(PartUsage usage) {
    MimInstance written = draft.instance(usage.instance(), ViewRelationshipReader.RELATIONSHIP);
    Object context =
        written.is("mapped_item")
            ? written
                .standIn("Next_assembly_usage")
                .set("relating_view", viewImage(usage.parent()))
                .set("related_view", viewImage(usage.child()))
            : written.imageSoFar();
    for (UsagePlacement placement : usage.placements()) {
      if (placement.instance().is("mapped_item")
          && ArmEntities.isAny(context, "Next_assembly_usage", "View_definition_relationship")) {
        draft
            .instance(placement.instance(), "mapped_item")
            .derive("Contextual_shape_representation")
            .set("product_context", context)
            .set("shape_representing_relationship", relationship(placement));
      }
    }
  }

  private Object viewImage(PartView view) {
    return draft.instance(view.instance(), "product_definition").imageSoFar();
  }

  private Instance relationship(UsagePlacement placement) {
    MimInstance item = draft.instance(placement.instance(), "mapped_item");
    MimInstance target = item.follow("mapping_target", ShapeReader.ITEM);
    MimInstance map = item.follow("mapping_source", "representation_map");
    Object source = placement(map.follow("mapping_origin", ShapeReader.ITEM));
    Instance arm = item.derive(target.is(OPERATOR) ? BY_MATRIX : BY_PAIR);
    if (target.is(OPERATOR)) {
      // A matrix moves the origin, so it cannot say that another placement is moved.
      boolean fromOrigin = Frame.IDENTITY.isNear(Frame.of(placement.firstItem()));
      arm.set("transformation", fromOrigin ? matrixImage(target) : UNREADABLE);
    } else {
      Instance pair = item.derive("Axis_placement_mapping");
      arm.set("transformation", pair.set("source", source).set("target", placement(target)));
    }
    MimInstance first = map.carriedBy(arm).follow("mapped_representation", "representation");
    MimInstance second = draft.instance(placement.secondShape(), "representation");
    return arm.set("rep_1", ShapeReader.model(first)).set("rep_2", ShapeReader.model(second));
  }
}
