package org.armature.mapping.internal.modules.activities;

import org.armature.mapping.internal.MimStrings;
import org.armature.mapping.internal.write.MimDraft;
import org.armature.schema.data.Instance;

/** Writes activities, their methods and their assignments. */
public final class ActivityWriter {
  public static void addRules(MimDraft mim) {
    mim.mapAll("Activity_method", ActivityWriter::method);
    mim.mapAll("Activity", ActivityWriter::activity);
    mim.mapAll("Applied_activity_assignment", ActivityWriter::assignment);
  }

  private static void method(MimDraft mim, Instance arm) {
    mim.copy(arm, "action_method", "name", "description", "purpose")
        .set("consequence", MimStrings.required(arm.get("consequence")));
  }

  private static void activity(MimDraft mim, Instance arm) {
    Instance made = mim.copy(arm, "executed_action", "name", "description", "chosen_method");
    mim.side("id", arm.get("id"), made);
  }

  private static void assignment(MimDraft mim, Instance arm) {
    Instance made = mim.copy(arm, "applied_action_assignment", "items");
    made.set("assigned_action", mim.value(arm, "assigned_activity"));
    mim.role(arm.get("role"), made);
  }
}
