package org.armature.mapping.internal.modules.shapes;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.armature.mapping.internal.write.MimDraft;
import org.armature.schema.Symbol;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Values;
import org.jspecify.annotations.Nullable;

/**
 * Writes what CAD systems need before they show a product structure at all: a shape for each view
 * of a part, and a place for each component. Where the data has none, the shape is empty and the
 * place is the origin.
 */
final class PlaceholderWriter {
  private static final String LINK = "shape_representation_relationship";
  private static final String PLACING_LINK =
      LINK + " & representation_relationship_with_transformation";
  private static final String SPACE = ShapeReader.GEOMETRIC + " & " + ShapeReader.WITH_UNITS;
  private static final String NOT_PLACED = PlaceholderReader.NOT_PLACED;

  private final MimDraft mim;
  private final Map<Instance, Instance> models = new IdentityHashMap<>();
  private final Set<Instance> withOrigin = new HashSet<>();

  PlaceholderWriter(MimDraft mim) {
    this.mim = mim;
  }

  void write() {
    for (Instance view : mim.sources("Part_view_definition")) {
      Object primary = mim.value(view, "primary_shape_representation");
      models.put(view, primary instanceof Instance model ? model : emptyShape(view));
    }
    Set<@Nullable Object> placed = new HashSet<>();
    mim.sources("Contextual_shape_representation")
        .forEach(one -> placed.add(one.get("product_context")));
    mim.sources("Next_assembly_usage").stream()
        .filter(usage -> !placed.contains(usage))
        .forEach(this::place);
  }

  private Instance emptyShape(Instance view) {
    Symbol milli = Symbol.of("milli");
    Instance unit =
        mim.share("length_unit & si_unit", Values.Marker.DERIVED, milli, Symbol.of("metre"));
    Instance space = mim.add(SPACE, 3L, new Object[] {unit}, "", "3D");
    Instance model =
        mim.add("shape_representation", PlaceholderReader.NO_SHAPE, new Object[] {origin()}, space);
    mim.add("shape_definition_representation", ShapeWriter.shapeOf(mim, view), model);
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
      Instance stay = mim.add("item_defined_transformation", NOT_PLACED, null, origin(), origin());
      link = mim.add(PLACING_LINK, NOT_PLACED, null, component, assembly, stay);
    } else {
      link = mim.add(LINK, NOT_PLACED, null, component, assembly);
    }
    mim.add("context_dependent_shape_representation", link, ShapeWriter.shapeOf(mim, usage));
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
    return mim.share("axis2_placement_3d", NOT_PLACED, point, null, null);
  }

  private static boolean isInSpace(Instance model) {
    return model.get("context_of_items") instanceof Instance context
        && Long.valueOf(3).equals(context.get("coordinate_space_dimension"));
  }
}
