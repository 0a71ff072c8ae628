package org.armature.mapping.internal;

import static org.armature.schema.data.Values.Marker.UNREADABLE;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.armature.model.bundled.BundledSchemas;
import org.armature.schema.Symbol;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Values;
import org.jspecify.annotations.Nullable;

/** Writes values and their units. */
public final class UnitWriter {
  private final MimDraft mim;
  private final Dimensions dimensions = new Dimensions();

  public UnitWriter(MimDraft mim) {
    this.mim = mim;
  }

  /** What an ARM unit is called as an si_unit; null if it cannot be one. */
  static @Nullable SiName siName(Instance unit) {
    boolean other =
        Arm.is(unit, "Derived_unit")
            || Arm.is(unit, "Conversion_based_unit")
            || Arm.is(unit, "Context_dependent_unit");
    return !other && unit.get("si_unit") == Symbol.TRUE && unit.get("name") instanceof String name
        ? SiName.parse(name)
        : null;
  }

  /** A nameless unit for a value that has none in the ARM. */
  Instance filler(@Nullable Quantity kind) {
    return mim.share(kind == null ? "named_unit" : kind.unit(), exponents(Dimensions.of(kind)));
  }

  public void measure(Instance arm) {
    Values.Typed amount = (Values.Typed) Objects.requireNonNull(arm.get("value_component"));
    Quantity kind = Quantity.of(arm.get("unit"));
    List<String> entities = new ArrayList<>();
    if (Arm.is(arm, "Duration")) {
      entities.add("time_measure_with_unit");
    }
    if (Arm.is(arm, "Uncertainty_with_unit")) {
      entities.add("uncertainty_measure_with_unit");
    }
    String type = amount.type();
    if (type.equals("ANY_STRING_VALUE")) {
      type = "DESCRIPTIVE_MEASURE";
    } else if (type.equals("ANY_NUMBER_VALUE")) {
      // Only a plain measure_with_unit reads back as any_number_value from a type that the ARM has.
      type =
          kind != null && (entities.isEmpty() || BundledSchemas.arm().type(kind.measure()) == null)
              ? kind.measure()
              : "NUMERIC_MEASURE";
    } else if (entities.isEmpty() && kind != null && kind.measure().equals(type)) {
      entities.add(type + "_WITH_UNIT");
    }
    entities.add("measure_with_unit");
    boolean real =
        amount.value() instanceof Number
            && !type.equals("NUMERIC_MEASURE")
            && !type.equals("COUNT_MEASURE");
    Object number = real ? MimData.real(amount.value()) : amount.value();
    Instance made =
        mim.define(arm, entities)
            .set(
                "value_component",
                number == UNREADABLE
                    ? new Values.Typed("NUMERIC_MEASURE", amount.value())
                    : new Values.Typed(type, number))
            .set("unit_component", mim.value(arm, "unit"));
    if (Arm.is(arm, "Uncertainty_with_unit")) {
      made.set("name", arm.get("name")).set("description", arm.get("description"));
    }
  }

  public void unit(Instance arm) {
    Quantity kind = Quantity.of(arm);
    Object name = arm.get("name");
    SiName si = siName(arm);
    if (Arm.is(arm, "Derived_unit")) {
      String entity =
          Arm.is(arm, "Area_unit")
              ? "area_unit"
              : Arm.is(arm, "Volume_unit") ? "volume_unit" : "derived_unit";
      Instance made = mim.define(arm, List.of(entity)).set("elements", mim.value(arm, "elements"));
      mim.side("name", "".equals(name) ? null : name, made);
    } else if (si != null) {
      named(arm, kind, "si_unit").set("prefix", si.prefix()).set("name", si.name());
      if (!si.spelling().equals(name)) {
        remark(arm, Conventions.UNIT_IS_CALLED + name);
      }
    } else if (Arm.is(arm, "Conversion_based_unit")) {
      named(arm, kind, "conversion_based_unit")
          .set("name", name)
          .set("conversion_factor", mim.value(arm, "conversion_factor"));
    } else if (Arm.is(arm, "Context_dependent_unit")) {
      named(arm, kind, "context_dependent_unit").set("name", name);
    } else if ("".equals(name)) {
      named(arm, kind, "named_unit");
    } else {
      // No other named unit of the MIM can have a free name without a conversion factor.
      named(arm, kind, "context_dependent_unit").set("name", name);
      remark(arm, Conventions.UNIT_IS_PLAIN);
    }
    if (si == null && arm.get("si_unit") == Symbol.TRUE) {
      remark(arm, Conventions.UNIT_IS_SI);
    }
  }

  public void element(Instance arm) {
    Object base = mim.value(arm, "base_unit");
    if (arm.get("base_unit") instanceof Instance unit && Arm.is(unit, "Derived_unit")) {
      Instance one = mim.share("measure_with_unit", new Values.Typed("NUMERIC_MEASURE", 1.0), base);
      base =
          mim.share("conversion_based_unit", exponents(dimensions.of(unit)), unit.get("name"), one);
      mim.note(
          "A derived unit cannot be the base of another in AP242, so a conversion-based unit of the same size stands between them.");
    }
    mim.define(arm, "derived_unit_element", base, ShapeWriter.real(arm.get("exponent")));
  }

  private Instance named(Instance arm, @Nullable Quantity kind, String entity) {
    Instance exponents = entity.equals("si_unit") ? null : exponents(dimensions.of(arm));
    Instance made = mim.define(arm, List.of(entity, kind == null ? entity : kind.unit()));
    return exponents == null ? made : made.set("dimensions", exponents);
  }

  private Instance exponents(double[] exponents) {
    return mim.share("dimensional_exponents", Values.elements(exponents).toArray());
  }

  /** A named unit can have no name or description attribute, but it can have a value in words. */
  private void remark(Instance unit, String remark) {
    mim.add(
        "measure_with_unit",
        new Values.Typed("DESCRIPTIVE_MEASURE", Conventions.UNIT_REMARK + remark),
        mim.image(unit));
  }
}
