package org.armature.mapping.internal.modules.people;

import org.armature.mapping.internal.ArmEntities;
import org.armature.mapping.internal.write.MimDraft;
import org.armature.schema.data.Instance;

/** Writes people, organizations and their roles. */
public final class PeopleWriter {
  private PeopleWriter() {}

  public static void addRules(MimDraft mim) {
    mim.mapAll("Person", PeopleWriter::person);
    mim.mapAll(
        "Organization", (draft, arm) -> draft.copy(arm, PeopleReader.ORGANIZATION, "id", "name"));
    mim.mapAll("Person_in_organization", PeopleWriter::member);
    mim.mapAll("Organization_or_person_in_organization_assignment", PeopleWriter::assignment);
  }

  private static void person(MimDraft mim, Instance arm) {
    Instance made = mim.copy(arm, "person", "last_name", "first_name").set("id", mim.madeUpId());
    PeopleReader.LISTS.forEach(list -> made.set(list, arm.get(list)));
  }

  private static void member(MimDraft mim, Instance arm) {
    Instance made =
        mim.define(
            arm,
            PeopleReader.MEMBER,
            mim.value(arm, "concerned_person"),
            mim.value(arm, "containing_organization"));
    mim.side("name", "".equals(arm.get("role")) ? null : arm.get("role"), made);
  }

  private static void assignment(MimDraft mim, Instance arm) {
    String party =
        ArmEntities.is(arm.get("assigned_entity"), "Organization")
            ? PeopleReader.ORGANIZATION
            : PeopleReader.MEMBER;
    mim.define(
        arm,
        "applied_" + party + "_assignment",
        mim.value(arm, "assigned_entity"),
        mim.share(party + "_role", arm.get("role")),
        mim.value(arm, "items"));
  }
}
