package org.armature.mapping.internal.modules.productviewdefinitionrelationship;

import org.armature.mapping.internal.ArmEntities;
import org.armature.mapping.internal.MimStrings;
import org.armature.mapping.internal.modules.references.ViewReferenceReader;
import org.armature.mapping.internal.modules.shapes.ShapeReader;
import org.armature.mapping.internal.read.ArmDraft;
import org.armature.mapping.internal.read.MimInstance;
import org.armature.schema.data.Instance;

/** Reads the relationships between views. */
public final class ViewRelationshipReader {
  public static final String RELATIONSHIP = "product_definition_relationship";
  public static final String USAGE = "product_definition_usage";
  static final String RELATING = "relating_product_definition";
  static final String RELATED = "related_product_definition";

  public static void addRules(ArmDraft arm) {
    arm.mapAll(RELATIONSHIP, ViewRelationshipReader::relationship);
  }

  public static boolean endsMayBe(MimInstance mim, String entity) {
    return ArmEntities.mayBe(ViewReferenceReader.viewOrReference(mim, RELATING), entity)
        && ArmEntities.mayBe(ViewReferenceReader.viewOrReference(mim, RELATED), entity);
  }

  /** Sets the ends and the shapes. */
  public static Instance connect(MimInstance mim, Instance arm) {
    arm.set("relating_view", ViewReferenceReader.viewOrReference(mim, RELATING))
        .set("related_view", ViewReferenceReader.viewOrReference(mim, RELATED));
    return ShapeReader.attach(mim, arm);
  }

  /** Makes a View_definition_relationship, or a subtype of it, that is still to be connected. */
  public static Instance make(MimInstance mim, String entity) {
    Object id = mim.text("id");
    return mim.make(entity, "description")
        .set("id", MimStrings.isMadeUpId(id) ? null : MimStrings.optional(id))
        .set("relation_type", MimStrings.optional(mim.text("name")));
  }

  private static Instance relationship(MimInstance mim) {
    return connect(
        mim, make(mim, mim.is(USAGE) ? "View_definition_usage" : "View_definition_relationship"));
  }
}
