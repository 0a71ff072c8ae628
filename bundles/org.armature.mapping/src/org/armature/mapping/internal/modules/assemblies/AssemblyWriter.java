package org.armature.mapping.internal.modules.assemblies;

import org.armature.mapping.internal.MimStrings;
import org.armature.mapping.internal.modules.productviewdefinitionrelationship.ViewRelationshipWriter;
import org.armature.mapping.internal.write.MimDraft;
import org.armature.schema.data.Instance;

/** Writes the usages of components in assemblies. */
public final class AssemblyWriter {
  public static void addRules(MimDraft mim) {
    mim.mapAll("Next_assembly_usage", AssemblyWriter::usage);
  }

  private static void usage(MimDraft mim, Instance arm) {
    String entity = AssemblyReader.OCCURRENCE;
    Instance made =
        arm.get("quantity") == null
            ? mim.copy(arm, entity)
            : mim.copy(arm, entity + " & " + AssemblyReader.QUANTIFIED, "quantity");
    made.set("id", mim.madeUpId()).set("name", "");
    Object place = arm.get("location_indicator");
    if (place != null) {
      made.set("reference_designator", MimStrings.required(place));
      String fact = "Two components of one assembly have the same location_indicator";
      mim.checkUnique(entity + ".UR1", fact, place, arm.get("relating_view"));
    }
    ViewRelationshipWriter.connect(mim, arm);
  }
}
