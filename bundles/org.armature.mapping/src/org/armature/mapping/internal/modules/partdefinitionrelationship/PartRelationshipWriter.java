package org.armature.mapping.internal.modules.partdefinitionrelationship;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.armature.mapping.internal.MimStrings;
import org.armature.mapping.internal.modules.productviewdefinitionrelationship.ViewRelationshipWriter;
import org.armature.mapping.internal.modules.values.ValueWithUnitWriter;
import org.armature.mapping.internal.write.MimDraft;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Values;
import org.jspecify.annotations.Nullable;

/** Writes make-from relationships and definitional usages. */
public final class PartRelationshipWriter {
  private static final String DEFINITIONAL = PartRelationshipReader.DEFINITIONAL;

  private final List<Instance> makeFroms = new ArrayList<>();

  public static void addRules(MimDraft mim) {
    PartRelationshipWriter writer = new PartRelationshipWriter();
    mim.mapAll("Make_from_relationship", writer::makeFrom);
    mim.mapAll("Definitional_part_view_usage", PartRelationshipWriter::definitional);
    mim.afterAll(writer::rankLast);
  }

  /** An unset priority ranks after all those that are set for the same part. */
  private void rankLast(MimDraft mim) {
    Map<@Nullable Object, BigInteger> last = new HashMap<>();
    for (Instance arm : makeFroms) {
      if (arm.get("priority") instanceof Number priority) {
        last.merge(arm.get("relating_view"), new BigInteger(priority.toString()), BigInteger::max);
      }
    }
    for (Instance arm : makeFroms) {
      BigInteger rank = last.getOrDefault(arm.get("relating_view"), BigInteger.ZERO);
      BigInteger next = rank.add(BigInteger.ONE);
      Object ranking = next.bitLength() < Long.SIZE ? (Object) next.longValue() : next;
      mim.image(arm).set("ranking", Objects.requireNonNullElse(arm.get("priority"), ranking));
    }
  }

  private void makeFrom(MimDraft mim, Instance arm) {
    makeFroms.add(arm);
    Instance made = ViewRelationshipWriter.define(mim, arm, PartRelationshipReader.MAKE_FROM);
    List<String> remarks = new ArrayList<>();
    if (arm.get("priority") == null) {
      remarks.add(PartRelationshipReader.NO_PRIORITY);
    }
    Object quantity = mim.value(arm, "quantity");
    if (quantity == null) {
      remarks.add(PartRelationshipReader.NO_QUANTITY);
      Instance unit = ValueWithUnitWriter.filler(mim, null);
      quantity = mim.share("measure_with_unit", new Values.Typed("COUNT_MEASURE", 1.0), unit);
    }
    made.set(PartRelationshipReader.RATIONALE, MimStrings.join(remarks)).set("quantity", quantity);
    ViewRelationshipWriter.connect(mim, arm);
  }

  private static void definitional(MimDraft mim, Instance arm) {
    if (arm.get("relation_type") == null) {
      ViewRelationshipWriter.define(mim, arm, "product_definition_usage")
          .set("name", PartRelationshipReader.DEFINITIONAL_NAME);
    } else {
      ViewRelationshipWriter.define(mim, arm, DEFINITIONAL);
      mim.needLaterEdition();
      mim.note(
          "A Definitional_part_view_usage with a relation_type is written as "
              + DEFINITIONAL
              + ", which the first edition of AP242 lacks.");
      String fact = "Two definitional usages have the same ends";
      mim.checkUnique(
          DEFINITIONAL + ".UR1", fact, arm.get("relating_view"), arm.get("related_view"));
    }
    ViewRelationshipWriter.connect(mim, arm);
  }
}
