package org.armature.mapping.internal.modules.files;

import org.armature.mapping.internal.ArmEntities;
import org.armature.mapping.internal.modules.shapes.ShapeWriter;
import org.armature.mapping.internal.write.MimDraft;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Values;

/** Writes files, where they lie, and what they describe. */
public final class FileWriter {
  private FileWriter() {}

  public static void addRules(MimDraft mim) {
    mim.mapAll(
        "Document_type", (draft, arm) -> draft.copy(arm, "document_type", "product_data_type"));
    mim.mapAll("File", FileWriter::file);
    mim.mapAll("File_location_identification", FileWriter::location);
    mim.mapAll("Document_assignment", FileWriter::assignment);
    mim.mapAll("External_geometric_model", FileWriter::model);
  }

  private static void file(MimDraft mim, Instance arm) {
    Object kind = mim.value(arm, "contained_data_type");
    Instance made =
        mim.copy(arm, "document_file", "id")
            .set("document.name", "")
            .set("characterized_object.name", "")
            .set("kind", kind != null ? kind : mim.share("document_type", ""));
    mim.add(
        FileReader.FORM, ArmEntities.is(arm, "Hardcopy") ? FileReader.PHYSICAL : "digital", made);
    if (arm.get("version") instanceof String version) {
      Instance role = mim.share("identification_role", FileReader.VERSION_ROLE, null);
      mim.add("applied_identification_assignment", version, role, new Object[] {made});
    }
  }

  private static void location(MimDraft mim, Instance arm) {
    mim.copy(arm, FileReader.LOCATION)
        .set("assigned_id", arm.get("external_id"))
        .set(
            "role",
            mim.share("identification_role", arm.get("source_type"), arm.get("description")))
        .set(
            "source",
            mim.share("external_source", new Values.Typed("IDENTIFIER", arm.get("source_id"))))
        .set("items", new Object[] {mim.value(arm, "item")});
  }

  private static void assignment(MimDraft mim, Instance arm) {
    Instance made =
        mim.copy(arm, FileReader.REFERENCE, "assigned_document")
            .set("source", "")
            .set("items", mim.value(arm, "is_assigned_to"));
    mim.role(arm.get("role"), made);
  }

  private static void model(MimDraft mim, Instance arm) {
    ShapeWriter.representation(mim, arm);
    Instance property =
        mim.add(
            "property_definition",
            FileReader.EXTERNAL_DEFINITION,
            null,
            mim.value(arm, "external_file"));
    mim.add("property_definition_representation", property, mim.image(arm));
  }
}
