package org.armature.mapping.internal;

import static org.armature.schema.data.Values.Marker.UNREADABLE;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.armature.schema.data.Instance;
import org.jspecify.annotations.Nullable;

/** Reads characterizable objects, activities and identifications. */
final class AssignmentReader {
  private static final String ACTIVITY_ITEMS = "applied_action_assignment.items";
  private static final String IDENTIFIED_ITEMS = "applied_identification_assignment.items";

  private final ArmView view;
  private final MimData data;
  private final ProductReader products;
  private final ShapeReader shapes;
  private final Map<Instance, Instance> objects = new IdentityHashMap<>();
  private final Map<Instance, Instance> activities = new IdentityHashMap<>();
  private final Map<Instance, Instance> methods = new IdentityHashMap<>();

  AssignmentReader(ArmView view, ProductReader products, ShapeReader shapes) {
    this.view = view;
    this.products = products;
    this.shapes = shapes;
    data = view.data;
  }

  void readAll() {
    view.index.all(MimIndex.Role.OBJECT).forEach(this::object);
    view.index.all(MimIndex.Role.ACTIVITY).forEach(this::activity);
    view.index.all(MimIndex.Role.ACTIVITY_ASSIGNMENT).forEach(this::activityAssignment);
    view.index.all(MimIndex.Role.IDENTIFICATION).forEach(this::identification);
  }

  /** Reads an instance that nothing need use, if it is a method. */
  void readAlone(Instance mim) {
    method(mim);
  }

  private void object(Instance mim) {
    Instance arm =
        view.make(mim, "Characterizable_object")
            .set("name", data.text(mim, "characterized_object.name"))
            .set("description", data.optionalText(mim, "characterized_object.description"));
    shapes.attach(arm, mim);
    objects.put(mim, arm);
  }

  private void activity(Instance mim) {
    Instance arm = view.make(mim, "Activity");
    arm.set("id", Objects.requireNonNullElse(view.sideValue(arm, mim, MimIndex.Role.ID), ""))
        .set("name", data.text(mim, "action.name"))
        .set("description", data.optionalText(mim, "action.description"))
        .set("chosen_method", method(data.get(mim, "action.chosen_method")));
    activities.put(mim, arm);
  }

  private Object method(@Nullable Object value) {
    Instance mim = data.as(value, "action_method");
    if (mim == null) {
      return UNREADABLE;
    }
    return methods.computeIfAbsent(
        mim,
        key ->
            view.make(mim, "Activity_method")
                .set("name", data.text(mim, "action_method.name"))
                .set("description", data.optionalText(mim, "action_method.description"))
                .set(
                    "consequence",
                    Conventions.optional(data.text(mim, "action_method.consequence")))
                .set("purpose", data.text(mim, "action_method.purpose")));
  }

  private void activityAssignment(Instance mim) {
    Instance activity = activities.get(data.get(mim, "action_assignment.assigned_action"));
    Object items =
        data.mapMembers(
            mim,
            ACTIVITY_ITEMS,
            item -> Objects.<Object>requireNonNullElse(objects.get(item), UNREADABLE));
    if (activity == null || items == UNREADABLE) {
      return;
    }
    Instance arm =
        view.make(mim, "Applied_activity_assignment")
            .set("assigned_activity", activity)
            .set("items", items)
            .set("role", "");
    List<Instance> links = view.index.of(mim, MimIndex.Role.ROLE);
    if (!links.isEmpty()
        && data.get(links.get(0), "role_association.role") instanceof Instance role) {
      view.ledger.carries(arm, links.get(0));
      view.ledger.carries(arm, role);
      arm.set("role", data.text(role, "object_role.name"));
    }
  }

  private void identification(Instance mim) {
    if (data.members(mim, IDENTIFIED_ITEMS).stream()
        .allMatch(item -> identified(item) == UNREADABLE)) {
      return;
    }
    Instance arm =
        view.make(mim, "Identification_assignment")
            .set("identifier", data.text(mim, "identification_assignment.assigned_id"))
            .set("items", data.mapMembers(mim, IDENTIFIED_ITEMS, this::identified))
            .set("role", UNREADABLE);
    if (data.get(mim, "identification_assignment.role") instanceof Instance role) {
      view.ledger.carries(arm, role);
      arm.set("role", data.text(role, "identification_role.name"))
          .set("description", data.optionalText(role, "identification_role.description"));
    }
  }

  private Object identified(Instance mim) {
    Instance arm = products.imageOf(mim);
    return arm != null && (Arm.is(arm, "Behaviour") || Arm.is(arm, "Behaviour_version"))
        ? arm
        : UNREADABLE;
  }
}
