package org.armature.mapping.internal;

import org.armature.schema.data.Instance;
import org.armature.schema.data.Values;
import org.jspecify.annotations.Nullable;

/** Recognises what {@link ScaffoldWriter} writes, which is no ARM data and no loss. */
final class ScaffoldReader {
  private static final String PLACEMENT = "context_dependent_shape_representation.";

  private final ArmView view;
  private final MimData data;

  ScaffoldReader(ArmView view) {
    this.view = view;
    data = view.data;
  }

  void passOverPlacements() {
    for (Instance placement : view.index.all(MimIndex.Role.PLACEMENT)) {
      if (data.peek(placement, PLACEMENT + "representation_relation") instanceof Instance link
          && Conventions.NOT_PLACED.equals(data.peek(link, "representation_relationship.name"))) {
        imply(placement);
        imply(link);
        imply(data.peek(placement, PLACEMENT + "represented_product_relation"));
        imply(
            data.peek(
                link, "representation_relationship_with_transformation.transformation_operator"));
      }
    }
  }

  /** Whether a shape_definition_representation gives a shape the empty model. */
  boolean passesOverShape(Instance shape, Instance link) {
    if (!(data.peek(link, "property_definition_representation.used_representation")
            instanceof Instance model
        && Conventions.NO_SHAPE.equals(data.peek(model, "representation.name"))
        && data.peek(model, "representation.items") instanceof Object[] items
        && items.length == 1
        && passesOverItem(items[0]))) {
      return false;
    }
    imply(shape);
    imply(link);
    imply(model);
    if (data.peek(model, "representation.context_of_items") instanceof Instance space) {
      imply(space);
      imply(data.peek(space, "global_unit_assigned_context.units"));
    }
    return true;
  }

  /** Whether an item is the origin at which the components stand. */
  boolean passesOverItem(@Nullable Object value) {
    if (value instanceof Instance item
        && data.is(item, "axis2_placement_3d")
        && Conventions.NOT_PLACED.equals(data.peek(item, "representation_item.name"))) {
      imply(item);
      imply(data.peek(item, "placement.location"));
      return true;
    }
    return false;
  }

  private void imply(@Nullable Object value) {
    Values.forEachReference(value, view.ledger::implies);
  }
}
