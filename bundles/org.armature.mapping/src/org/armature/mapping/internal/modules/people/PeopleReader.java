package org.armature.mapping.internal.modules.people;

import static org.armature.schema.data.Values.Marker.UNREADABLE;

import java.util.List;
import java.util.Objects;
import org.armature.mapping.internal.MimStrings;
import org.armature.mapping.internal.read.ArmDraft;
import org.armature.mapping.internal.read.Backlink;
import org.armature.mapping.internal.read.MimInstance;
import org.armature.mapping.internal.read.Subjects;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Values;
import org.jspecify.annotations.Nullable;

/** Reads people, organizations and their roles. */
public final class PeopleReader {
  static final String MEMBER = "person_and_organization";
  static final String ORGANIZATION = "organization";
  static final List<String> LISTS = List.of("middle_names", "prefix_titles", "suffix_titles");

  private PeopleReader() {}

  public static void addRules(ArmDraft arm) {
    arm.mapAll("person", PeopleReader::person);
    arm.mapAll(ORGANIZATION, mim -> mim.make("Organization", "id", "name"));
    arm.mapAll(MEMBER, PeopleReader::member);
    arm.visit("applied_organization_assignment", mim -> assign(mim, ORGANIZATION));
    arm.visit("applied_person_and_organization_assignment", mim -> assign(mim, MEMBER));
    arm.visit("cc_design_person_and_organization_assignment", mim -> assign(mim, MEMBER));
  }

  /** The image of an organization, or of a person in one. */
  public static Object party(MimInstance mim) {
    return mim.is(MEMBER) ? mim.as(MEMBER).image() : mim.as(ORGANIZATION).imageIf(ORGANIZATION);
  }

  private static Instance person(MimInstance mim) {
    Instance arm = mim.make("Person", "first_name");
    if (MimStrings.isMadeUpId(mim.peek("id"))) {
      mim.get("id");
    }
    for (String list : LISTS) {
      List<@Nullable Object> names = Values.elements(mim.get(list));
      if (!names.isEmpty() && names.stream().allMatch(String.class::isInstance)) {
        arm.set(list, names.toArray());
      }
    }
    return arm.set("last_name", mim.peek("last_name") == null ? "" : mim.text("last_name"));
  }

  private static Instance member(MimInstance mim) {
    Instance arm = mim.make("Person_in_organization");
    return arm.set("concerned_person", mim.map("the_person", "person"))
        .set("containing_organization", mim.map("the_organization", ORGANIZATION))
        .set("role", Objects.requireNonNullElse(mim.sideValue(Backlink.NAME, arm), ""));
  }

  private static void assign(MimInstance mim, String party) {
    Object items = Subjects.items(mim, "organization_or_person_in_organization_item");
    if (items != UNREADABLE) {
      Instance arm = mim.make("Organization_or_person_in_organization_assignment");
      arm.set("assigned_entity", mim.map("assigned_" + party, party))
          .set("role", mim.follow("role", party + "_role").carriedBy(arm).text("name"))
          .set("items", items);
    }
  }
}
