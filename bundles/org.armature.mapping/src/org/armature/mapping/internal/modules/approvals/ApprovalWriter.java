package org.armature.mapping.internal.modules.approvals;

import java.util.List;
import org.armature.mapping.internal.MimStrings;
import org.armature.mapping.internal.modules.dates.DateWriter;
import org.armature.mapping.internal.write.MimDraft;
import org.armature.schema.data.Instance;

/** Writes approvals, their dates, and who gave them. */
public final class ApprovalWriter {
  private ApprovalWriter() {}

  public static void addRules(MimDraft mim) {
    mim.mapAll(
        "Approval_status",
        (draft, arm) -> draft.define(arm, ApprovalReader.STATUS, arm.get("status_name")));
    mim.mapAll("Approval", ApprovalWriter::approval);
    mim.mapAll("Approving_person_organization", ApprovalWriter::approver);
    mim.mapAll("Approval_relationship", ApprovalWriter::relationship);
    mim.mapAll("Approval_assignment", ApprovalWriter::assignment);
  }

  private static void approval(MimDraft mim, Instance arm) {
    Instance made =
        mim.copy(arm, ApprovalReader.APPROVAL, "status").set("level", arm.get("purpose"));
    for (String role : List.of(ApprovalReader.PLANNED, "actual")) {
      Object date = mim.value(arm, role + "_date");
      if (date != null) {
        mim.role(role, mim.add(ApprovalReader.DATE, date, made));
      }
    }
  }

  private static void approver(MimDraft mim, Instance arm) {
    Instance made =
        mim.copy(arm, ApprovalReader.APPROVER, "person_organization", "authorized_approval")
            .set("role", mim.share("approval_role", MimStrings.required(arm.get("role"))));
    if (arm.get("approval_date") instanceof Instance date) {
      DateWriter.assign(mim, date, ApprovalReader.SIGN_OFF, made);
    }
  }

  private static void relationship(MimDraft mim, Instance arm) {
    mim.copy(
            arm,
            ApprovalReader.RELATIONSHIP,
            "description",
            "relating_approval",
            "related_approval")
        .set("name", arm.get("relation_type"));
  }

  private static void assignment(MimDraft mim, Instance arm) {
    mim.role(
        arm.get("role"),
        mim.copy(arm, "applied_approval_assignment", "assigned_approval", "items"));
  }
}
