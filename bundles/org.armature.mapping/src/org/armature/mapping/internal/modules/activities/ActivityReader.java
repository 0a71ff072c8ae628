package org.armature.mapping.internal.modules.activities;

import static org.armature.schema.data.Values.Marker.UNREADABLE;

import java.util.Objects;
import org.armature.mapping.internal.MimStrings;
import org.armature.mapping.internal.read.ArmDraft;
import org.armature.mapping.internal.read.Backlink;
import org.armature.mapping.internal.read.MimInstance;
import org.armature.schema.data.Instance;
import org.jspecify.annotations.Nullable;

/** Reads activities, their methods and their assignments. */
public final class ActivityReader {
  private static final String METHOD = "action_method";

  public static void addRules(ArmDraft arm) {
    arm.mapAll("executed_action", ActivityReader::activity);
    arm.mapAll("applied_action_assignment", ActivityReader::assignment);
    arm.mapIfWanted(METHOD, ActivityReader::method, ArmDraft.ANY);
  }

  private static Instance activity(MimInstance mim) {
    Instance arm = mim.make("Activity", "name", "description");
    return arm.set("id", Objects.requireNonNullElse(mim.sideValue(Backlink.ID, arm), ""))
        .set("chosen_method", mim.map("chosen_method", METHOD));
  }

  private static Instance method(MimInstance mim) {
    return mim.make("Activity_method", "name", "description", "purpose")
        .set("consequence", MimStrings.optional(mim.text("consequence")));
  }

  private static @Nullable Instance assignment(MimInstance mim) {
    Object activity = mim.follow("assigned_action", "executed_action").imageSoFar();
    Object items = mim.mapMembers("items", "characterized_object", MimInstance::imageSoFar);
    if (activity == UNREADABLE || items == UNREADABLE) {
      return null;
    }
    Instance arm = mim.make("Applied_activity_assignment");
    return arm.set("assigned_activity", activity)
        .set("items", items)
        .set("role", Objects.requireNonNullElse(mim.role(arm), ""));
  }
}
