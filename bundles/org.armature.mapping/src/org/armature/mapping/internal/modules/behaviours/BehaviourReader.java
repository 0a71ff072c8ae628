package org.armature.mapping.internal.modules.behaviours;

import static org.armature.schema.data.Values.Marker.UNREADABLE;

import java.util.List;
import org.armature.mapping.internal.ArmEntities;
import org.armature.mapping.internal.MimStrings;
import org.armature.mapping.internal.modules.productversionrelationship.VersionRelationshipReader;
import org.armature.mapping.internal.read.ArmDraft;
import org.armature.mapping.internal.read.MimInstance;
import org.armature.schema.data.Instance;
import org.jspecify.annotations.Nullable;

/** Reads the sequences and identifications of behaviours. */
public final class BehaviourReader {
  private static final String VERSION = VersionRelationshipReader.VERSION;

  public static void addRules(ArmDraft arm) {
    arm.specialise(VersionRelationshipReader.RELATIONSHIP, BehaviourReader::sequence);
    arm.mapAll("applied_identification_assignment", BehaviourReader::identification);
  }

  private static @Nullable Instance sequence(MimInstance mim) {
    MimInstance from = mim.follow("relating_" + VERSION, VERSION);
    Object relating = from.checked().image();
    Object related = mim.map("related_" + VERSION, VERSION);
    Object type = mim.text("name");
    // Where the schema has an entity for the sequence, a relationship that is not of it is none.
    boolean sequence =
        mim.is("behaviour_definition_formation_sequence")
            ? ArmEntities.mayBe(relating, "Behaviour_version")
                && ArmEntities.mayBe(related, "Behaviour_version")
            : ArmEntities.is(relating, "Behaviour_version")
                && ArmEntities.is(related, "Behaviour_version")
                && !from.is("behaviour_definition_formation")
                && !VersionRelationshipReader.isSupplied(type);
    return sequence && !mim.has("id", VersionRelationshipReader.PLAIN)
        ? VersionRelationshipReader.make(
            mim, "Behaviour_version_sequence", MimStrings.optional(type))
        : null;
  }

  private static @Nullable Instance identification(MimInstance mim) {
    List<MimInstance> items = mim.members("items", "product");
    if (items.stream().allMatch(item -> identified(item) == UNREADABLE)) {
      return null;
    }
    Instance arm = mim.make("Identification_assignment");
    MimInstance role = mim.follow("role", "identification_role").carriedBy(arm);
    return arm.set("identifier", mim.text("assigned_id"))
        .set("items", mim.mapMembers("items", items, BehaviourReader::identified))
        .set("role", role.text("name"))
        .set("description", role.exists() ? role.optionalText("description") : null);
  }

  private static Object identified(MimInstance item) {
    Object arm = (item.is("product") ? item : item.as(VERSION)).imageSoFar();
    return ArmEntities.isAny(arm, "Behaviour", "Behaviour_version") ? arm : UNREADABLE;
  }
}
