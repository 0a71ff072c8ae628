package org.armature.mapping.internal.modules.shapes;

import java.util.List;
import org.armature.mapping.internal.read.MimInstance;
import org.armature.schema.data.Instance;

/** Recognises what {@link PlaceholderWriter} writes, which is no ARM data and no loss. */
public final class PlaceholderReader {
  static final String NO_SHAPE = "shape not stated";
  static final String NOT_PLACED = "place not stated";

  private PlaceholderReader() {}

  /** Whether a relationship between representations, or its transformation, is a placeholder. */
  public static boolean isNotPlaced(MimInstance link) {
    return link.has("name", NOT_PLACED);
  }

  static void passOverPlacement(MimInstance placement) {
    MimInstance link = placement.peekAt("representation_relation", "representation_relationship");
    if (isNotPlaced(link)) {
      placement.imply();
      link.imply();
      placement.imply("represented_product_relation");
      link.as("representation_relationship_with_transformation").imply("transformation_operator");
    }
  }

  /** Whether a shape_definition_representation gives a shape the empty model. */
  static boolean passesOverShape(MimInstance shape, MimInstance link) {
    MimInstance model = link.peekAt("used_representation", "representation");
    boolean empty =
        model.has("name", NO_SHAPE)
            && model.peek("items") instanceof Object[] items
            && items.length == 1
            && items[0] instanceof Instance
            && passesOverItem(model.members("items", "representation_item").get(0));
    if (empty) {
      MimInstance space = model.peekAt("context_of_items", "global_unit_assigned_context");
      List.of(shape, link, model, space).forEach(MimInstance::imply);
      space.imply("units");
    }
    return empty;
  }

  /** Whether an item is the origin at which the components stand. */
  static boolean passesOverItem(MimInstance item) {
    boolean origin = item.is("axis2_placement_3d") && item.has("name", NOT_PLACED);
    if (origin) {
      item.imply();
      item.as("placement").imply("location");
    }
    return origin;
  }
}
