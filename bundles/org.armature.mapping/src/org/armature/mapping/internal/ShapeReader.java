package org.armature.mapping.internal;

import static org.armature.schema.data.Values.Marker.UNREADABLE;

import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.armature.schema.Symbol;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Values;
import org.jspecify.annotations.Nullable;

/** Reads shapes, as far as the items that a representation lists itself. */
final class ShapeReader {
  private static final String ITEMS = "representation.items";
  private static final String CONTEXT = "representation.context_of_items";
  private static final String GEOMETRIC = "geometric_representation_context";
  private static final String ITEM_NAME = "representation_item.name";
  private static final String SHAPE_NAME = "product_definition_shape.name";

  private final ArmView view;
  private final MimData data;
  private final ValueReader values;
  private final ScaffoldReader scaffold;
  private final Map<Instance, Instance> representations = new IdentityHashMap<>();
  private final Map<Instance, Instance> contexts = new IdentityHashMap<>();
  private final Map<Instance, Instance> items = new IdentityHashMap<>();
  private final Map<Instance, Instance> versionIds = new IdentityHashMap<>();

  ShapeReader(ArmView view, ValueReader values) {
    this.view = view;
    this.values = values;
    scaffold = new ScaffoldReader(view);
    data = view.data;
    for (Instance assignment : view.index.all(MimIndex.Role.IDENTIFICATION)) {
      if (data.get(assignment, "identification_assignment.role") instanceof Instance role
          && Conventions.VERSION_ROLE.equals(data.get(role, "identification_role.name"))) {
        data.members(assignment, "applied_identification_assignment.items")
            .forEach(item -> versionIds.putIfAbsent(item, assignment));
      }
    }
  }

  /** Reads an instance that nothing need use, if it is a representation or simple geometry. */
  void readAlone(Instance mim) {
    if (data.is(mim, "representation")) {
      representation(mim, isModel(mim));
    } else if (isPoint(mim) || isDirection(mim) || isPlacement(mim) || isStandIn(mim)) {
      item(mim);
    }
  }

  /** Sets the three shape attributes of an owner. */
  void attach(Instance arm, Instance owner) {
    List<Instance> shapes = view.index.of(owner, MimIndex.Role.SHAPE);
    if (shapes.isEmpty()) {
      return;
    }
    Instance primary = null;
    boolean inDoubt = view.index.areShapesInDoubt();
    Set<Instance> auxiliary = new LinkedHashSet<>();
    for (Instance shape : shapes) {
      // The three enumerations of shape types have the same one item.
      Symbol type =
          Conventions.item("product_shape_type_enumeration", data.peek(shape, SHAPE_NAME));
      if (type != null) {
        data.get(shape, SHAPE_NAME);
        view.ledger.carries(arm, shape);
        arm.set("shape_type", type);
      }
      for (Instance link : view.index.of(shape, MimIndex.Role.SHAPE_MODEL)) {
        if (scaffold.passesOverShape(shape, link)) {
          continue;
        }
        List<Instance> names = view.index.of(link, MimIndex.Role.NAME);
        boolean alternative =
            !names.isEmpty()
                && Conventions.ALTERNATIVE_SHAPE.equals(
                    data.get(names.get(0), "name_attribute.attribute_value"));
        Instance model = alternative || names.isEmpty() ? modelOf(link) : null;
        if (model == null) {
          inDoubt |= !alternative;
          continue;
        }
        view.ledger.carries(model, shape);
        view.ledger.carries(model, link);
        if (alternative) {
          view.ledger.carries(model, names.get(0));
          auxiliary.add(model);
        } else if (primary == null) {
          primary = model;
        } else if (primary != model) {
          auxiliary.add(model);
        }
      }
    }
    boolean lost = primary == null && inDoubt && !auxiliary.isEmpty();
    arm.set("primary_shape_representation", lost ? UNREADABLE : primary)
        .set("auxiliary_shape_representations", auxiliary.isEmpty() ? null : auxiliary.toArray());
  }

  private @Nullable Instance modelOf(Instance link) {
    Instance mim =
        data.as(
            data.get(link, "property_definition_representation.used_representation"),
            "shape_representation");
    return mim != null && isModel(mim) ? representation(mim, true) : null;
  }

  private boolean isModel(Instance mim) {
    return data.is(mim, "shape_representation") && data.is(data.peek(mim, CONTEXT), GEOMETRIC);
  }

  private Instance representation(Instance mim, boolean model) {
    Instance arm = representations.get(mim);
    if (arm == null) {
      arm = view.make(mim, model ? "Geometric_model" : "Representation");
      Object name = data.text(mim, "representation.name");
      // A plain representation must have a name, so there an empty one stays.
      arm.set("id", view.sideValue(arm, mim, MimIndex.Role.ID))
          .set("name", model ? Conventions.optional(name) : name)
          .set("description", view.sideValue(arm, mim, MimIndex.Role.DESCRIPTION))
          .set("context_of_items", context(data.get(mim, CONTEXT)))
          .set("items", items(mim));
      if (model) {
        arm.set("version_id", versionId(arm, mim)).set("model_extent", extent(mim));
      }
      representations.put(mim, arm);
    }
    return arm;
  }

  private Object items(Instance representation) {
    List<Instance> own = data.members(representation, ITEMS);
    if (own.size() > 1 && scaffold.passesOverItem(own.get(own.size() - 1))) {
      own.remove(own.size() - 1);
    }
    return data.mapMembers(representation, ITEMS, own, this::item);
  }

  private @Nullable Object versionId(Instance arm, Instance mim) {
    Instance assignment = versionIds.get(mim);
    if (assignment == null) {
      return null;
    }
    view.ledger.carries(arm, assignment);
    if (data.get(assignment, "identification_assignment.role") instanceof Instance role) {
      view.ledger.carries(arm, role);
    }
    return data.text(assignment, "identification_assignment.assigned_id");
  }

  private @Nullable Object extent(Instance mim) {
    for (Instance link : view.index.of(mim, MimIndex.Role.EXTENT)) {
      if (data.peek(link, "representation_relationship.rep_2") instanceof Instance holder
          && Conventions.EXTENT_REPRESENTATION.equals(data.peek(holder, "representation.name"))) {
        for (Instance item : data.members(holder, ITEMS)) {
          String attribute =
              data.is(item, "measure_with_unit")
                  ? "measure_with_unit.value_component"
                  : "value_representation_item.value_component";
          if (Conventions.EXTENT_VALUE.equals(data.peek(item, ITEM_NAME))
              && data.peek(item, attribute) instanceof Values.Typed typed) {
            view.ledger.implies(link);
            view.ledger.implies(holder);
            values.imply(item);
            return MimData.real(typed.value());
          }
        }
      }
    }
    return null;
  }

  private Object context(@Nullable Object value) {
    Instance mim = data.as(value, "representation_context");
    return mim == null ? UNREADABLE : contexts.computeIfAbsent(mim, this::newContext);
  }

  private Instance newContext(Instance mim) {
    boolean geometric = data.is(mim, GEOMETRIC);
    boolean units = data.is(mim, "global_unit_assigned_context");
    boolean accuracies = data.is(mim, "global_uncertainty_assigned_context");
    String otherwise =
        units || accuracies ? "Numerical_representation_context" : "Representation_context";
    Instance arm =
        view.make(mim, geometric ? "Geometric_coordinate_space" : otherwise)
            .set("id", data.text(mim, "representation_context.context_identifier"))
            .set("kind", data.text(mim, "representation_context.context_type"));
    if (geometric) {
      arm.set(
          "dimension_count",
          MimData.integer(data.get(mim, GEOMETRIC + ".coordinate_space_dimension")));
    }
    if (units) {
      arm.set("units", data.mapMembers(mim, "global_unit_assigned_context.units", values::unit));
    }
    if (accuracies) {
      arm.set(
          "accuracies",
          data.mapMembers(
              mim,
              "global_uncertainty_assigned_context.uncertainty",
              member ->
                  data.is(member, "uncertainty_measure_with_unit")
                      ? values.measure(member)
                      : UNREADABLE));
    }
    return arm;
  }

  private Object item(Instance mim) {
    if (mim.index() < 0) {
      return UNREADABLE;
    }
    Instance arm = items.get(mim);
    if (arm == null) {
      arm = newItem(mim);
      items.put(mim, arm);
    }
    return arm;
  }

  private Instance newItem(Instance mim) {
    Instance arm;
    if (isPoint(mim)) {
      arm =
          view.make(mim, "Cartesian_point")
              .set("coordinates", reals(data.get(mim, "cartesian_point.coordinates"), 1));
    } else if (isDirection(mim)) {
      arm =
          view.make(mim, "Direction")
              .set("direction_ratios", reals(data.get(mim, "direction.direction_ratios"), 2));
    } else if (isPlacement(mim)) {
      arm = placement(mim);
    } else {
      return unmapped(mim);
    }
    return arm.set("name", Conventions.optional(data.text(mim, ITEM_NAME)));
  }

  private Instance placement(Instance mim) {
    Instance arm = view.make(mim, "Axis_placement");
    arm.set(
        "location",
        data.get(mim, "placement.location") instanceof Instance point && isPoint(point)
            ? item(point)
            : UNREADABLE);
    if (data.is(mim, "axis2_placement_2d")) {
      return arm.set("ref_direction", direction(data.get(mim, "axis2_placement_2d.ref_direction")));
    }
    return arm.set("axis", direction(data.get(mim, "axis2_placement_3d.axis")))
        .set("ref_direction", direction(data.get(mim, "axis2_placement_3d.ref_direction")));
  }

  private @Nullable Object direction(@Nullable Object value) {
    if (value instanceof Instance mim && isDirection(mim)) {
      return item(mim);
    }
    return value == null ? null : UNREADABLE;
  }

  private Instance unmapped(Instance mim) {
    if (isStandIn(mim) && data.get(mim, ITEM_NAME) instanceof String text) {
      String[] parts = text.substring(Conventions.STANDS_FOR.length()).split(": ", 2);
      return view.make(mim, "Unmapped_geometry")
          .set("mim_entity", parts[0])
          .set("name", parts.length > 1 ? parts[1] : null);
    }
    Instance arm =
        view.standIn(mim, Arm.instanceType("Unmapped_geometry"))
            .set("mim_entity", Ledger.entityName(mim.type()));
    if (data.as(mim, "representation_item") != null
        && data.peek(mim, ITEM_NAME) instanceof String name) {
      arm.set("name", Conventions.optional(name));
    }
    return arm;
  }

  /** A subtype that derives its coordinates, such as a polar point, is not one to the ARM. */
  private boolean isPoint(Instance mim) {
    return data.is(mim, "cartesian_point")
        && data.peek(mim, "cartesian_point.coordinates") != Values.Marker.DERIVED;
  }

  private boolean isDirection(Instance mim) {
    return data.is(mim, "direction");
  }

  private boolean isPlacement(Instance mim) {
    return (data.is(mim, "axis2_placement_3d") || data.is(mim, "axis2_placement_2d"))
        && !(data.peek(mim, "placement.location") instanceof Instance location
            && !isPoint(location));
  }

  private boolean isStandIn(Instance mim) {
    return data.isExactly(mim.type(), "representation_item")
        && data.peek(mim, ITEM_NAME) instanceof String name
        && name.startsWith(Conventions.STANDS_FOR);
  }

  /** A list of the wrong size has been reported, and must not fail a rule as well. */
  private static Object reals(@Nullable Object value, int least) {
    List<@Nullable Object> elements = Values.elements(value);
    if (elements.size() < least || elements.size() > 3) {
      return UNREADABLE;
    }
    double[] reals = new double[elements.size()];
    for (int i = 0; i < reals.length; i++) {
      if (!(MimData.real(elements.get(i)) instanceof Double real)) {
        return UNREADABLE;
      }
      reals[i] = real;
    }
    return reals;
  }
}
