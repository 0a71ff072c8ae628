package org.armature.mapping.internal.modules.references;

import org.armature.mapping.internal.modules.views.ViewWriter;
import org.armature.mapping.internal.write.MimDraft;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Values;

/** Writes references to views that are held elsewhere, and their sources. */
public final class ViewReferenceWriter {
  public static void addRules(MimDraft mim) {
    mim.mapAll(ViewReferenceReader.LOCAL_VIEW, ViewReferenceWriter::localView);
    mim.mapAll("Product_view_definition_reference", ViewReferenceWriter::reference);
    mim.mapAll("External_source_identification", ViewReferenceWriter::source);
  }

  private static void localView(MimDraft mim, Instance arm) {
    ViewWriter.view(mim, arm, "product_definition_reference_with_local_representation")
        .set("source", mim.value(arm, "source"));
  }

  private static void reference(MimDraft mim, Instance arm) {
    mim.copy(arm, ViewReferenceReader.REFERENCE, ViewReferenceReader.IDS)
        .set("source", mim.value(arm, "source"));
  }

  /** The MIM has no place for the type of a source, so it leads the description, in brackets. */
  private static void source(MimDraft mim, Instance arm) {
    Instance source =
        mim.define(arm, "external_source", new Values.Typed("IDENTIFIER", arm.get("source_id")));
    Object type = arm.get("source_type");
    Object description = arm.get("description");
    if (!"".equals(type) || description instanceof String text && text.startsWith("[")) {
      description = "[" + type + "]" + (description == null ? "" : " " + description);
    }
    mim.side("description", description, source);
  }
}
