package org.armature.mapping.internal.modules.assemblies;

import org.armature.mapping.internal.MimStrings;
import org.armature.mapping.internal.modules.productviewdefinitionrelationship.ViewRelationshipReader;
import org.armature.mapping.internal.read.ArmDraft;
import org.armature.mapping.internal.read.MimInstance;
import org.armature.schema.data.Instance;

/** Reads the usages of components in assemblies. */
public final class AssemblyReader {
  static final String OCCURRENCE = "next_assembly_usage_occurrence";
  static final String QUANTIFIED = "quantified_assembly_component_usage";

  public static void addRules(ArmDraft arm) {
    arm.specialise(
        ViewRelationshipReader.RELATIONSHIP, mim -> mim.is(OCCURRENCE) ? usage(mim) : null);
  }

  private static Instance usage(MimInstance mim) {
    Instance arm = mim.make("Next_assembly_usage");
    if (MimStrings.isMadeUpId(mim.peek("id"))) {
      mim.get("id");
    }
    if (mim.is(QUANTIFIED)) {
      arm.set("quantity", mim.as(QUANTIFIED).map("quantity", "measure_with_unit"));
    }
    // Exporters write '' for none, which would be one place for all the components.
    Object place = MimStrings.optional(mim.as(OCCURRENCE).optionalText("reference_designator"));
    return ViewRelationshipReader.connect(mim, arm.set("location_indicator", place));
  }
}
