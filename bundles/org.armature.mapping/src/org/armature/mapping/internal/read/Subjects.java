package org.armature.mapping.internal.read;

import static org.armature.schema.data.Values.Marker.UNREADABLE;

import java.util.List;
import java.util.Objects;
import org.armature.mapping.internal.ArmEntities;
import org.armature.model.bundled.BundledSchemas;
import org.armature.schema.SelectType;
import org.armature.schema.data.Instance;

/** Finds the ARM instance that a property, an approval or the like is about. */
public final class Subjects {
  /** The entities that earlier modules have mapped in full. */
  private static final List<String> MAPPED =
      List.of(
          "product",
          "product_definition_formation",
          "product_definition",
          "product_definition_relationship",
          "document",
          "characterized_object");

  private Subjects() {}

  /** The image of a MIM instance if a select of the ARM takes it, and else unreadable. */
  public static Object of(MimInstance mim, String select) {
    SelectType type =
        (SelectType) Objects.requireNonNull(BundledSchemas.arm().type(select), select);
    for (String entity : MAPPED) {
      if (mim.is(entity) && mim.as(entity).imageSoFar() instanceof Instance image) {
        return type.selects(image.type()) ? image : UNREADABLE;
      }
    }
    return type.selects(ArmEntities.instanceType("Shape_element"))
        ? mim.as("shape_aspect").imageIf("shape_aspect")
        : UNREADABLE;
  }

  /** As {@link #of}; a product_definition_shape stands for what it is the shape of. */
  public static Object ofShape(MimInstance mim, String select) {
    String shape = "product_definition_shape";
    Object subject = of(mim.is(shape) ? mim.as(shape).follow("definition", "") : mim, select);
    if (mim.is(shape) && subject instanceof Instance image) {
      mim.carriedBy(image);
    }
    return subject;
  }

  /**
   * The subjects among the items of an assignment; unreadable if there is none.
   *
   * @param assignment read as the entity that declares the items
   */
  public static Object items(MimInstance assignment, String select) {
    return assignment.mapMembers("items", "", item -> of(item, select));
  }
}
