package org.armature.mapping.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.armature.schema.Symbol;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Values;
import org.jspecify.annotations.Nullable;

/**
 * Writes what CAD systems need before they show a product structure at all: a shape for each view
 * of a part, and a place for each component. The shapes are empty, and every place is the origin.
 */
public final class ScaffoldWriter {
  private final MimDraft mim;
  private final ShapeWriter shapes;
  private final Map<Instance, Instance> models = new IdentityHashMap<>();
  private final Set<Instance> withOrigin = new HashSet<>();

  public ScaffoldWriter(MimDraft mim, ShapeWriter shapes) {
    this.mim = mim;
    this.shapes = shapes;
  }

  /** Comes last, when every main instance is defined. */
  public void write(List<Instance> all) {
    for (Instance view : all) {
      if (Arm.is(view, "Part_view_definition")) {
        models.put(
            view,
            mim.value(view, "primary_shape_representation") instanceof Instance model
                ? model
                : emptyShape(view));
      }
    }
    for (Instance usage : all) {
      if (Arm.is(usage, "Next_assembly_usage")) {
        place(usage);
      }
    }
  }

  private Instance emptyShape(Instance view) {
    Instance millimetre =
        mim.share(
            List.of("length_unit", "si_unit"),
            Values.Marker.DERIVED,
            Symbol.of("milli"),
            Symbol.of("metre"));
    Instance space =
        mim.add(
            List.of("geometric_representation_context", "global_unit_assigned_context"),
            3L,
            new Object[] {millimetre},
            "",
            "3D");
    Instance model =
        mim.add("shape_representation", Conventions.NO_SHAPE, new Object[] {origin()}, space);
    mim.add("shape_definition_representation", shapes.shapeOf(view), model);
    withOrigin.add(model);
    return model;
  }

  private void place(Instance usage) {
    Instance component = models.get(usage.get("related_view"));
    Instance assembly = models.get(usage.get("relating_view"));
    if (component == null || assembly == null) {
      return;
    }
    Instance link;
    if (isInSpace(component)
        && isInSpace(assembly)
        && component.get("context_of_items") != assembly.get("context_of_items")) {
      giveOrigin(component);
      giveOrigin(assembly);
      Instance stay =
          mim.add("item_defined_transformation", Conventions.NOT_PLACED, null, origin(), origin());
      link =
          mim.add(
              List.of(
                  "representation_relationship_with_transformation",
                  "shape_representation_relationship"),
              Conventions.NOT_PLACED,
              null,
              component,
              assembly,
              stay);
    } else {
      link =
          mim.add(
              "shape_representation_relationship",
              Conventions.NOT_PLACED,
              null,
              component,
              assembly);
    }
    mim.add("context_dependent_shape_representation", link, shapes.shapeOf(usage));
  }

  private void giveOrigin(Instance model) {
    if (withOrigin.add(model)) {
      List<@Nullable Object> items = new ArrayList<>(Values.elements(model.get("items")));
      items.add(origin());
      model.set("items", items.toArray());
    }
  }

  private Instance origin() {
    Instance point = mim.share("cartesian_point", "", new double[3]);
    return mim.share("axis2_placement_3d", Conventions.NOT_PLACED, point, null, null);
  }

  private static boolean isInSpace(Instance model) {
    return model.get("context_of_items") instanceof Instance context
        && Long.valueOf(3).equals(context.get("coordinate_space_dimension"));
  }
}
