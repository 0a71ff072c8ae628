package org.armature.mapping.internal.modules.values;

import java.util.Objects;
import org.armature.mapping.internal.ArmEntities;
import org.armature.mapping.internal.write.MimDraft;
import org.armature.model.bundled.BundledSchemas;
import org.armature.schema.Symbol;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Values;
import org.armature.step.SiName;
import org.jspecify.annotations.Nullable;

/** Writes values and their units. */
public final class ValueWithUnitWriter {
  private final UnitDimensions dimensions = new UnitDimensions();

  public static void addRules(MimDraft mim) {
    ValueWithUnitWriter writer = new ValueWithUnitWriter();
    mim.mapAll("Value_with_unit", ValueWithUnitWriter::measure);
    mim.mapAll("Unit", writer::unit);
    mim.mapAll("Derived_unit_element", writer::element);
  }

  /** Part 21 wants a decimal point where the ARM text may have none. */
  public static @Nullable Object real(@Nullable Object value) {
    if (Values.isAggregate(value)) {
      return Values.aggregate(
          Values.elements(value).stream().map(ValueWithUnitWriter::real).toList());
    }
    return ValueWithUnitReader.real(value) instanceof Double real ? real : value;
  }

  /** A nameless unit for a value that has none in the ARM. */
  public static Instance filler(MimDraft mim, @Nullable UnitKind kind) {
    return mim.share(
        kind == null ? "named_unit" : kind.unit, exponents(mim, UnitDimensions.ofKind(kind)));
  }

  private static void measure(MimDraft mim, Instance arm) {
    UnitKind kind = UnitKind.of(arm.get("unit"));
    boolean uncertainty = ArmEntities.is(arm, "Uncertainty_with_unit");
    boolean duration = ArmEntities.is(arm, "Duration");
    boolean plain = !uncertainty && !duration;
    String entity = uncertainty ? ValueWithUnitReader.UNCERTAINTY : ValueWithUnitReader.MEASURE;
    if (plain
        && kind != null
        && arm.get("value_component") instanceof Values.Typed given
        && kind.measure.equals(given.type())) {
      entity = kind.measure + "_WITH_UNIT";
    }
    Instance made =
        mim.copy(arm, duration ? entity + " & time_measure_with_unit" : entity)
            .set("value_component", amount(arm, plain))
            .set("unit_component", mim.value(arm, "unit"));
    if (uncertainty) {
      made.set("name", arm.get("name")).set("description", arm.get("description"));
    }
  }

  /**
   * The value_component of a value or an item, as the MIM has it.
   *
   * @param plain whether it goes into a measure_with_unit of no subtype
   */
  public static Object amount(Instance arm, boolean plain) {
    Values.Typed amount = (Values.Typed) Objects.requireNonNull(arm.get("value_component"));
    UnitKind kind = UnitKind.of(arm.get("unit"));
    String type = amount.type();
    if (type.equals("ANY_STRING_VALUE")) {
      type = "DESCRIPTIVE_MEASURE";
    } else if (type.equals("ANY_NUMBER_VALUE")) {
      // Only a plain measure_with_unit reads back as any_number_value from a type that the ARM has.
      type =
          kind != null && (plain || BundledSchemas.arm().type(kind.measure) == null)
              ? kind.measure
              : "NUMERIC_MEASURE";
    }
    boolean real =
        amount.value() instanceof Number
            && !type.equals("NUMERIC_MEASURE")
            && !type.equals("COUNT_MEASURE");
    Object number = real ? real(amount.value()) : amount.value();
    // A whole number can be too large for a real.
    return new Values.Typed(real && !(number instanceof Double) ? "NUMERIC_MEASURE" : type, number);
  }

  /** What an ARM unit is called as an si_unit; null if it cannot be one. */
  static @Nullable SiName siName(Instance unit) {
    boolean other =
        ArmEntities.isAny(unit, "Derived_unit", "Conversion_based_unit", "Context_dependent_unit");
    return !other && unit.get("si_unit") == Symbol.TRUE && unit.get("name") instanceof String name
        ? SiName.parse(name)
        : null;
  }

  private void unit(MimDraft mim, Instance arm) {
    Object name = arm.get("name");
    SiName si = siName(arm);
    if (ArmEntities.is(arm, "Derived_unit")) {
      String entity =
          ArmEntities.is(arm, "Area_unit")
              ? "area_unit"
              : ArmEntities.is(arm, "Volume_unit") ? "volume_unit" : "derived_unit";
      Instance made = mim.copy(arm, entity, "elements");
      mim.side("name", "".equals(name) ? null : name, made);
    } else if (si != null) {
      named(mim, arm, "si_unit")
          .set("prefix", si.prefix().isEmpty() ? null : Symbol.of(si.prefix()))
          .set("name", Symbol.of(si.name()));
      if (!si.spelling().equals(name)) {
        remark(mim, arm, ValueWithUnitReader.IS_CALLED + name);
      }
    } else if (ArmEntities.is(arm, "Conversion_based_unit")) {
      named(mim, arm, "conversion_based_unit")
          .set("name", name)
          .set("conversion_factor", mim.value(arm, "conversion_factor"));
    } else if (ArmEntities.is(arm, "Context_dependent_unit")) {
      named(mim, arm, "context_dependent_unit").set("name", name);
    } else if ("".equals(name)) {
      named(mim, arm, "named_unit");
    } else {
      // No other named unit of the MIM can have a free name without a conversion factor.
      named(mim, arm, "context_dependent_unit").set("name", name);
      remark(mim, arm, ValueWithUnitReader.IS_PLAIN);
    }
    if (si == null && arm.get("si_unit") == Symbol.TRUE) {
      remark(mim, arm, ValueWithUnitReader.IS_SI);
    }
  }

  private void element(MimDraft mim, Instance arm) {
    Object base = mim.value(arm, "base_unit");
    if (arm.get("base_unit") instanceof Instance unit && ArmEntities.is(unit, "Derived_unit")) {
      Instance one = mim.share("measure_with_unit", new Values.Typed("NUMERIC_MEASURE", 1.0), base);
      base =
          mim.share(
              "conversion_based_unit", exponents(mim, dimensions.of(unit)), unit.get("name"), one);
      mim.note(
          "A derived unit cannot be the base of another in AP242, so a conversion-based unit of the same size stands between them.");
    }
    mim.define(arm, "derived_unit_element", base, real(arm.get("exponent")));
  }

  private Instance named(MimDraft mim, Instance arm, String entity) {
    UnitKind kind = UnitKind.of(arm);
    Instance exponents = entity.equals("si_unit") ? null : exponents(mim, dimensions.of(arm));
    Instance made = mim.copy(arm, kind == null ? entity : entity + " & " + kind.unit);
    return exponents == null ? made : made.set("dimensions", exponents);
  }

  private static Instance exponents(MimDraft mim, double[] exponents) {
    return mim.share("dimensional_exponents", Values.elements(exponents).toArray());
  }

  /** A named unit can have no name or description attribute, but it can have a value in words. */
  private static void remark(MimDraft mim, Instance unit, String remark) {
    Object words = new Values.Typed("DESCRIPTIVE_MEASURE", ValueWithUnitReader.REMARK + remark);
    mim.add("measure_with_unit", words, mim.image(unit));
  }
}
