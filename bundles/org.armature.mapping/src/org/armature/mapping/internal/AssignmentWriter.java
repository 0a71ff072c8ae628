package org.armature.mapping.internal;

import org.armature.schema.data.Instance;

/** Writes characterizable objects, activities and identifications. */
public final class AssignmentWriter {
  private final MimDraft mim;
  private final ShapeWriter shapes;

  public AssignmentWriter(MimDraft mim, ShapeWriter shapes) {
    this.mim = mim;
    this.shapes = shapes;
  }

  public void object(Instance arm) {
    mim.define(arm, "characterized_object", arm.get("name"), arm.get("description"));
    shapes.attach(arm);
  }

  public void method(Instance arm) {
    mim.define(
        arm,
        "action_method",
        arm.get("name"),
        arm.get("description"),
        Conventions.required(arm.get("consequence")),
        arm.get("purpose"));
  }

  public void activity(Instance arm) {
    mim.side(
        "id",
        arm.get("id"),
        mim.define(
            arm,
            "executed_action",
            arm.get("name"),
            arm.get("description"),
            mim.value(arm, "chosen_method")));
  }

  public void activityAssignment(Instance arm) {
    Instance made =
        mim.define(
            arm,
            "applied_action_assignment",
            mim.value(arm, "assigned_activity"),
            mim.value(arm, "items"));
    mim.add("role_association", mim.share("object_role", arm.get("role"), null), made);
  }

  public void identification(Instance arm) {
    Instance role = mim.share("identification_role", arm.get("role"), arm.get("description"));
    mim.define(
        arm,
        "applied_identification_assignment",
        arm.get("identifier"),
        role,
        mim.value(arm, "items"));
  }
}
