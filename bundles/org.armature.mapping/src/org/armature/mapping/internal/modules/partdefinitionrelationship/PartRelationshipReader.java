package org.armature.mapping.internal.modules.partdefinitionrelationship;

import org.armature.mapping.internal.MimStrings;
import org.armature.mapping.internal.modules.productviewdefinitionrelationship.ViewRelationshipReader;
import org.armature.mapping.internal.modules.values.ValueWithUnitReader;
import org.armature.mapping.internal.read.ArmDraft;
import org.armature.mapping.internal.read.MimInstance;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Values;
import org.jspecify.annotations.Nullable;

/** Reads make-from relationships and definitional usages. */
public final class PartRelationshipReader {
  static final String MAKE_FROM = "make_from_usage_option";
  static final String DEFINITIONAL = "definitional_product_definition_usage";
  static final String DEFINITIONAL_NAME = "definitional part view usage";
  static final String NO_PRIORITY = "priority not stated";
  static final String NO_QUANTITY = "quantity not stated";
  static final String RATIONALE = "ranking_rationale";

  public static void addRules(ArmDraft arm) {
    arm.specialise(ViewRelationshipReader.RELATIONSHIP, PartRelationshipReader::usage);
  }

  private static @Nullable Instance usage(MimInstance mim) {
    boolean named = mim.has("name", DEFINITIONAL_NAME) && mim.is(ViewRelationshipReader.USAGE);
    if (!(named || mim.is(MAKE_FROM) || mim.is(DEFINITIONAL))
        || !ViewRelationshipReader.endsMayBe(mim, "Part_view_definition")) {
      return null;
    } else if (mim.is(MAKE_FROM)) {
      Instance arm = ViewRelationshipReader.make(mim, "Make_from_relationship");
      return ViewRelationshipReader.connect(mim, makeFrom(mim.as(MAKE_FROM), arm));
    }
    Instance arm = ViewRelationshipReader.make(mim, "Definitional_part_view_usage");
    return ViewRelationshipReader.connect(
        mim, mim.is(DEFINITIONAL) ? arm : arm.set("relation_type", null));
  }

  private static Instance makeFrom(MimInstance mim, Instance arm) {
    Object ranking = mim.integer("ranking");
    MimInstance quantity = mim.follow("quantity", ValueWithUnitReader.MEASURE);
    boolean noPriority = MimStrings.says(mim.peek(RATIONALE), NO_PRIORITY);
    boolean noQuantity = MimStrings.says(mim.peek(RATIONALE), NO_QUANTITY) && isOne(quantity);
    if (noPriority || noQuantity) {
      mim.get(RATIONALE);
    }
    if (noQuantity) {
      ValueWithUnitReader.imply(quantity);
    }
    return arm.set("priority", noPriority ? null : ranking)
        .set("quantity", noQuantity ? null : quantity.checked().image());
  }

  private static boolean isOne(MimInstance measure) {
    return measure.peek("value_component") instanceof Values.Typed typed
        && typed.value() instanceof Number number
        && number.doubleValue() == 1;
  }
}
