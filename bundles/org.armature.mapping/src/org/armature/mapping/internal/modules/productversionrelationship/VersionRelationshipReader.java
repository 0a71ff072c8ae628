package org.armature.mapping.internal.modules.productversionrelationship;

import org.armature.mapping.internal.MimStrings;
import org.armature.mapping.internal.read.ArmDraft;
import org.armature.mapping.internal.read.MimInstance;
import org.armature.schema.data.Instance;
import org.jspecify.annotations.Nullable;

/** Reads the relationships between versions. */
public final class VersionRelationshipReader {
  public static final String RELATIONSHIP = "product_definition_formation_relationship";
  public static final String VERSION = "product_definition_formation";

  /** The id of a relationship that would otherwise read as a subtype. */
  public static final String PLAIN = "plain relationship";

  static final String NO_RELATION_TYPE = "relation type not stated";
  static final String SUPPLIED_ITEM = "supplied item";
  static final String SUPPLIED_DOCUMENT = "supplied document";

  public static void addRules(ArmDraft arm) {
    arm.mapAll(RELATIONSHIP, VersionRelationshipReader::relationship);
  }

  public static boolean isSupplied(@Nullable Object relationType) {
    return SUPPLIED_ITEM.equals(relationType) || SUPPLIED_DOCUMENT.equals(relationType);
  }

  /** Makes a Product_version_relationship, or a subtype of it. */
  public static Instance make(MimInstance mim, String entity, @Nullable Object relationType) {
    return mim.make(entity)
        .set("relation_type", relationType)
        .set("description", MimStrings.optional(mim.optionalText("description")))
        .set("relating_version", mim.map("relating_" + VERSION, VERSION))
        .set("related_version", mim.map("related_" + VERSION, VERSION));
  }

  private static Instance relationship(MimInstance mim) {
    Object type = mim.text("name");
    return mim.hasMark("id", PLAIN) || !isSupplied(type)
        ? make(mim, "Product_version_relationship", type)
        : make(
            mim, "Supplied_part_relationship", mim.hasMark("id", NO_RELATION_TYPE) ? null : type);
  }
}
