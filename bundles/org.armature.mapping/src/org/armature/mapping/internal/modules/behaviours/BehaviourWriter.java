package org.armature.mapping.internal.modules.behaviours;

import org.armature.mapping.internal.MimStrings;
import org.armature.mapping.internal.modules.productversionrelationship.VersionRelationshipWriter;
import org.armature.mapping.internal.write.MimDraft;
import org.armature.schema.data.Instance;

/** Writes the sequences and identifications of behaviours. */
public final class BehaviourWriter {
  public static void addRules(MimDraft mim) {
    mim.mapAll("Behaviour_version_sequence", BehaviourWriter::sequence);
    mim.mapAll("Identification_assignment", BehaviourWriter::identification);
  }

  private static void sequence(MimDraft mim, Instance arm) {
    VersionRelationshipWriter.define(mim, arm, "", MimStrings.required(arm.get("relation_type")));
  }

  private static void identification(MimDraft mim, Instance arm) {
    Instance role = mim.share("identification_role", arm.get("role"), arm.get("description"));
    mim.copy(arm, "applied_identification_assignment", "items")
        .set("assigned_id", arm.get("identifier"))
        .set("role", role);
  }
}
