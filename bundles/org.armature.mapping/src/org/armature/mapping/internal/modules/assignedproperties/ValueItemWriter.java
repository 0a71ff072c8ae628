package org.armature.mapping.internal.modules.assignedproperties;

import org.armature.mapping.internal.ArmEntities;
import org.armature.mapping.internal.MimStrings;
import org.armature.mapping.internal.modules.values.ValueWithUnitWriter;
import org.armature.mapping.internal.write.MimDraft;
import org.armature.schema.data.Instance;

/** Writes the items of a representation that are numbers or words. */
public final class ValueItemWriter {
  private static final String LIMIT =
      ValueItemReader.MEASURE_ITEM + " & qualified_representation_item";

  private ValueItemWriter() {}

  public static void addRules(MimDraft mim) {
    mim.mapAll("Numerical_item_with_unit", ValueItemWriter::withUnit);
    mim.mapAll("Numerical_item_with_global_unit", ValueItemWriter::bare);
    mim.mapAll("String_representation_item", ValueItemWriter::words);
    mim.mapAll("Type_qualifier", (draft, arm) -> draft.copy(arm, "type_qualifier", "name"));
  }

  private static void withUnit(MimDraft mim, Instance arm) {
    boolean limit = ArmEntities.is(arm, "Value_limit");
    Instance made =
        limit ? mim.copy(arm, LIMIT, "qualifiers") : mim.copy(arm, ValueItemReader.MEASURE_ITEM);
    made.set("name", MimStrings.required(arm.get("name")))
        .set("value_component", ValueWithUnitWriter.amount(arm, false))
        .set("unit_component", mim.value(arm, "unit"));
  }

  private static void bare(MimDraft mim, Instance arm) {
    mim.define(
        arm,
        ValueItemReader.BARE_ITEM,
        MimStrings.required(arm.get("name")),
        ValueWithUnitWriter.amount(arm, false));
  }

  private static void words(MimDraft mim, Instance arm) {
    mim.define(
        arm,
        ValueItemReader.WORDS_ITEM,
        MimStrings.required(arm.get("name")),
        arm.get("string_value"));
  }
}
