package org.armature.mapping.internal.modules.approvals;

import static org.armature.schema.data.Values.Marker.UNREADABLE;

import org.armature.mapping.internal.MimStrings;
import org.armature.mapping.internal.modules.dates.DateReader;
import org.armature.mapping.internal.modules.people.PeopleReader;
import org.armature.mapping.internal.read.ArmDraft;
import org.armature.mapping.internal.read.Backlink;
import org.armature.mapping.internal.read.MimInstance;
import org.armature.mapping.internal.read.Subjects;
import org.armature.schema.data.Instance;
import org.jspecify.annotations.Nullable;

/** Reads approvals, their dates, and who gave them. */
public final class ApprovalReader {
  static final String APPROVAL = "approval";
  static final String STATUS = "approval_status";
  static final String DATE = "approval_date_time";
  static final String APPROVER = "approval_person_organization";
  static final String RELATIONSHIP = "approval_relationship";
  static final String PLANNED = "planned";
  static final String SIGN_OFF = "sign off";
  private static final Backlink DATES = new Backlink(DATE, "dated_approval");

  private ApprovalReader() {}

  public static void addRules(ArmDraft arm) {
    arm.mapIfWanted(
        STATUS,
        mim -> mim.make("Approval_status").set("status_name", mim.text("name")),
        ArmDraft.ANY);
    arm.mapAll(APPROVAL, ApprovalReader::approval);
    arm.mapAll(APPROVER, ApprovalReader::approver);
    arm.mapAll(RELATIONSHIP, ApprovalReader::relationship);
    arm.visit("applied_approval_assignment", ApprovalReader::assign);
    arm.visit("cc_design_approval", ApprovalReader::assign);
    arm.postpone(() -> DateReader.assignments(arm).forEach(ApprovalReader::signOff));
  }

  /** A date with no role is the actual one. */
  private static Instance approval(MimInstance mim) {
    Instance arm =
        mim.make("Approval")
            .set("status", mim.map("status", STATUS))
            .set("purpose", mim.text("level"));
    for (MimInstance dated : mim.users(DATES)) {
      String attribute = PLANNED.equals(dated.role(arm)) ? "planned_date" : "actual_date";
      if (arm.get(attribute) == null) {
        arm.set(attribute, DateReader.date(dated.carriedBy(arm).follow("date_time", "")));
      }
    }
    return arm;
  }

  private static @Nullable Instance approver(MimInstance mim) {
    Object party = PeopleReader.party(mim.follow("person_organization", ""));
    if (party == UNREADABLE) {
      return null;
    }
    Instance arm = mim.make("Approving_person_organization");
    return arm.set("person_organization", party)
        .set("authorized_approval", mim.map("authorized_approval", APPROVAL))
        .set(
            "role",
            MimStrings.optional(mim.follow("role", "approval_role").carriedBy(arm).text("role")));
  }

  private static void signOff(MimInstance assignment) {
    for (MimInstance item : assignment.members("items", APPROVER)) {
      if (item.imageSoFar() instanceof Instance approver) {
        DateReader.role(assignment).carriedBy(approver).get("name");
        approver.set("approval_date", DateReader.assigned(assignment.carriedBy(approver)));
      }
    }
  }

  private static Instance relationship(MimInstance mim) {
    return mim.make("Approval_relationship", "description")
        .set("relation_type", mim.text("name"))
        .set("relating_approval", mim.map("relating_approval", APPROVAL))
        .set("related_approval", mim.map("related_approval", APPROVAL));
  }

  private static void assign(MimInstance mim) {
    Object items = Subjects.items(mim, "approval_item");
    if (items != UNREADABLE) {
      Instance arm = mim.make("Approval_assignment");
      arm.set("assigned_approval", mim.map("assigned_approval", APPROVAL))
          .set("items", items)
          .set("role", mim.role(arm));
    }
  }
}
