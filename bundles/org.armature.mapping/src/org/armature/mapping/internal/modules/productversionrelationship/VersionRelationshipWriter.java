package org.armature.mapping.internal.modules.productversionrelationship;

import org.armature.mapping.internal.ArmEntities;
import org.armature.mapping.internal.MimStrings;
import org.armature.mapping.internal.write.MimDraft;
import org.armature.schema.data.Instance;

/** Writes the relationships between versions. */
public final class VersionRelationshipWriter {
  public static void addRules(MimDraft mim) {
    mim.mapAll("Product_version_relationship", VersionRelationshipWriter::relationship);
  }

  /** Writes a Product_version_relationship, or a subtype of it. */
  public static void define(MimDraft mim, Instance arm, String id, Object name) {
    // Readers that go by the first edition of AP203 take the description to be required.
    String description = MimStrings.required(arm.get("description"));
    Object relating = mim.value(arm, "relating_version");
    Object related = mim.value(arm, "related_version");
    mim.define(
        arm, VersionRelationshipReader.RELATIONSHIP, id, name, description, relating, related);
  }

  private static void relationship(MimDraft mim, Instance arm) {
    Object type = arm.get("relation_type");
    Object relating = arm.get("relating_version");
    if (!ArmEntities.is(arm, "Supplied_part_relationship")) {
      boolean likeSubtype =
          VersionRelationshipReader.isSupplied(type)
              || ArmEntities.is(relating, "Behaviour_version")
                  && ArmEntities.is(arm.get("related_version"), "Behaviour_version");
      define(
          mim, arm, likeSubtype ? VersionRelationshipReader.PLAIN : "", type == null ? "" : type);
    } else if (type != null) {
      define(mim, arm, "", type);
    } else {
      String name =
          ArmEntities.is(relating, "Document_version")
              ? VersionRelationshipReader.SUPPLIED_DOCUMENT
              : VersionRelationshipReader.SUPPLIED_ITEM;
      define(mim, arm, VersionRelationshipReader.NO_RELATION_TYPE, name);
    }
  }
}
