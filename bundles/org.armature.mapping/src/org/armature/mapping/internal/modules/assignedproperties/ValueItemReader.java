package org.armature.mapping.internal.modules.assignedproperties;

import static org.armature.schema.data.Values.Marker.UNREADABLE;

import java.util.List;
import org.armature.mapping.internal.ArmEntities;
import org.armature.mapping.internal.MimStrings;
import org.armature.mapping.internal.modules.shapes.ShapeReader;
import org.armature.mapping.internal.modules.values.ValueWithUnitReader;
import org.armature.mapping.internal.read.ArmDraft;
import org.armature.mapping.internal.read.MimInstance;
import org.armature.schema.Symbol;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Values;
import org.armature.step.StepInstance;
import org.jspecify.annotations.Nullable;

/** Reads the items of a representation that are numbers or words. */
public final class ValueItemReader {
  static final String MEASURE_ITEM = "measure_representation_item";
  static final String BARE_ITEM = "value_representation_item";
  static final String WORDS_ITEM = "descriptive_representation_item";

  private @Nullable Instance noUnit;

  private ValueItemReader() {}

  public static void addRules(ArmDraft arm) {
    arm.specialise(ShapeReader.ITEM, new ValueItemReader()::item);
    arm.refine(ShapeReader.REPRESENTATION, ValueItemReader::giveUnits);
    arm.takeOver(ValueWithUnitReader.MEASURE, mim -> !holders(mim).isEmpty());
  }

  private static List<StepInstance> holders(MimInstance item) {
    return item.step().users("representation", "items");
  }

  /** Makes a Numerical_item_with_unit of any subtype. */
  public static Instance withUnit(MimInstance mim, String entity) {
    return ValueWithUnitReader.fill(mim.as(ValueWithUnitReader.MEASURE), named(mim, entity));
  }

  private static Instance named(MimInstance mim, String entity) {
    return mim.make(entity).set("name", MimStrings.optional(mim.as(ShapeReader.ITEM).text("name")));
  }

  private @Nullable Instance item(MimInstance mim) {
    if (mim.is(MEASURE_ITEM)) {
      return withUnit(mim, "Numerical_item_with_unit");
    } else if (mim.is(WORDS_ITEM)) {
      return named(mim, "String_representation_item")
          .set("string_value", mim.as(WORDS_ITEM).text("description"));
    } else if (mim.is("boolean_literal")) {
      Object truth = mim.as("boolean_literal").get("the_value");
      return named(mim, "String_representation_item")
          .set("string_value", truth instanceof Symbol ? truth.toString() : UNREADABLE);
    } else if (mim.is("literal_number")) {
      Object number = mim.as("literal_number").get("the_value");
      return withoutUnit(
          mim,
          number instanceof Number ? new Values.Typed("ANY_NUMBER_VALUE", number) : UNREADABLE);
    } else if (!mim.is(BARE_ITEM)) {
      return null;
    }
    Object amount = ValueWithUnitReader.amount(mim.as(BARE_ITEM), UNREADABLE);
    boolean hasUnits =
        holders(mim).stream()
            .allMatch(
                holder ->
                    !holder.is("shape_representation")
                        && !holder.ref("context_of_items").refs("units").isEmpty());
    return hasUnits
        ? named(mim, "Numerical_item_with_global_unit").set("value_component", amount)
        : withoutUnit(mim, amount);
  }

  /** The ARM has no bare number, so it gets a unit with no name. */
  private Instance withoutUnit(MimInstance mim, Object amount) {
    if (noUnit == null) {
      noUnit = mim.derive("Unit").set("name", "").set("si_unit", Symbol.FALSE);
    }
    return named(mim, "Numerical_item_with_unit")
        .set("unit", noUnit)
        .set("value_component", amount);
  }

  private static void giveUnits(MimInstance mim, Instance arm) {
    if (ArmEntities.isExactly(arm, "Representation")
        && ArmEntities.is(arm.get("context_of_items"), "Numerical_representation_context")
        && Values.elements(arm.get("items")).stream()
            .anyMatch(item -> ArmEntities.is(item, "Numerical_item_with_global_unit"))) {
      ArmEntities.narrow(arm, "Property_value_representation");
    }
  }
}
