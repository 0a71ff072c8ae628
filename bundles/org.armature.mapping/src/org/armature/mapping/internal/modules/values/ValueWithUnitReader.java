package org.armature.mapping.internal.modules.values;

import static org.armature.schema.data.Values.Marker.UNREADABLE;

import java.util.List;
import java.util.Objects;
import org.armature.mapping.internal.ArmEntities;
import org.armature.mapping.internal.read.ArmDraft;
import org.armature.mapping.internal.read.Backlink;
import org.armature.mapping.internal.read.MimInstance;
import org.armature.model.bundled.BundledSchemas;
import org.armature.schema.Symbol;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Values;
import org.armature.step.SiName;
import org.jspecify.annotations.Nullable;

/** Reads values and their units. */
public final class ValueWithUnitReader {
  public static final String MEASURE = "measure_with_unit";

  static final String UNCERTAINTY = "uncertainty_measure_with_unit";
  private static final String NAMED = "named_unit";
  private static final String DERIVED = "derived_unit";
  private static final String CONVERTED = "conversion_based_unit";
  private static final String DEPENDENT = "context_dependent_unit";
  static final String REMARK = "remark on unit: ";
  static final String IS_SI = "SI";
  static final String IS_PLAIN = "not context dependent";
  static final String IS_CALLED = "called ";

  private static final String ELEMENT = "derived_unit_element";
  private static final Backlink REMARKS =
      new Backlink(MEASURE, "unit_component", mim -> remark(mim) != null);

  public static void addRules(ArmDraft arm) {
    ArmDraft.ReadingRule unit = mim -> newUnit(mim, arm);
    arm.mapIfWanted(MEASURE, ValueWithUnitReader::measure, mim -> remark(mim) == null);
    arm.mapIfWanted(NAMED, unit, ArmDraft.ANY);
    arm.mapIfWanted(DERIVED, unit, mim -> !mim.is(NAMED));
    arm.mapIfWanted(ELEMENT, ValueWithUnitReader::element, ArmDraft.ANY);
  }

  /** The image of a named or a derived unit. */
  public static Object unit(MimInstance mim) {
    return (mim.is(NAMED) ? mim.as(NAMED) : mim.as(DERIVED).checked()).image();
  }

  /** Gives a Value_with_unit of any subtype the unit and the amount of a measure. */
  public static Instance fill(MimInstance measure, Instance arm) {
    Object unit = unit(measure.follow("unit_component", "unit"));
    return arm.set("unit", unit).set("value_component", amount(measure, unit));
  }

  /** Notes a value that only fills a place, with its unit. */
  public static void imply(MimInstance measure) {
    measure.imply();
    MimInstance unit = measure.as(MEASURE).peekAt("unit_component", NAMED);
    unit.imply();
    unit.follow("dimensions", "dimensional_exponents").imply();
  }

  /** A finite number as a real; unreadable for anything else. */
  public static Object real(@Nullable Object value) {
    return value instanceof Number number && Double.isFinite(number.doubleValue())
        ? (Object) number.doubleValue()
        : UNREADABLE;
  }

  private static Instance measure(MimInstance mim) {
    Object unit = unit(mim.follow("unit_component", "unit"));
    String entity = mim.is(UNCERTAINTY) ? "Uncertainty_with_unit" : "Value_with_unit";
    boolean duration = mim.is("time_measure_with_unit") && ArmEntities.is(unit, "Time_unit");
    Instance arm = fill(mim, mim.make(duration ? entity + " & Duration" : entity));
    return mim.is(UNCERTAINTY) ? mim.as(UNCERTAINTY).copyTo(arm, "name", "description") : arm;
  }

  /** The value_component of a measure or an item, as the ARM has it. */
  public static Object amount(MimInstance mim, Object unit) {
    if (!(mim.get("value_component") instanceof Values.Typed typed)) {
      return UNREADABLE;
    } else if (typed.value() instanceof String words) {
      return new Values.Typed("ANY_STRING_VALUE", words);
    } else if (!(typed.value() instanceof Number)) {
      return UNREADABLE;
    } else if (typed.type().equals("COUNT_MEASURE")) {
      return typed;
    }
    UnitKind kind = UnitKind.of(unit);
    boolean saidByUnit =
        kind != null && kind.measure.equals(typed.type()) && mim.isExactly(MEASURE);
    boolean inArm =
        typed.type().endsWith("_MEASURE") && BundledSchemas.arm().type(typed.type()) != null;
    if (saidByUnit || !inArm) {
      return new Values.Typed("ANY_NUMBER_VALUE", typed.value());
    }
    Object real = real(typed.value());
    return real == UNREADABLE ? real : new Values.Typed(typed.type(), real);
  }

  /** What a value says about its unit, if it is a remark. */
  private static @Nullable String remark(MimInstance measure) {
    Object value =
        measure.peek("value_component") instanceof Values.Typed typed ? typed.value() : null;
    return value instanceof String text && text.startsWith(REMARK)
        ? text.substring(REMARK.length())
        : null;
  }

  private static Instance newUnit(MimInstance mim, ArmDraft draft) {
    List<MimInstance> remarks = mim.users(REMARKS);
    boolean plain = remarks.stream().anyMatch(remark -> IS_PLAIN.equals(remark(remark)));
    Instance arm = mim.make(entitiesOf(mim, plain));
    arm.set("name", nameOf(mim, arm)).set("si_unit", Symbol.of(mim.is("si_unit")));
    for (MimInstance remark : remarks) {
      remark.carriedBy(arm).get("value_component");
      String words = Objects.requireNonNull(remark(remark));
      if (words.equals(IS_SI)) {
        arm.set("si_unit", Symbol.TRUE);
      } else if (words.startsWith(IS_CALLED)) {
        arm.set("name", words.substring(IS_CALLED.length()));
      }
    }
    mim.as(NAMED).follow("dimensions", "dimensional_exponents").imply();
    draft.postpone(() -> setFactors(mim, arm));
    return arm;
  }

  private static void setFactors(MimInstance mim, Instance arm) {
    if (mim.is(CONVERTED)) {
      arm.set("conversion_factor", mim.as(CONVERTED).map("conversion_factor", MEASURE));
    }
    if (mim.is(DERIVED)) {
      // A unit that lacks one of its factors would be another unit.
      MimInstance derived = mim.as(DERIVED);
      Object factors = derived.mapMembers("elements", ELEMENT, one -> one.imageIf(ELEMENT));
      int count = Values.elements(derived.peek("elements")).size();
      arm.set("elements", Values.elements(factors).size() == count ? factors : UNREADABLE);
    }
  }

  private static String entitiesOf(MimInstance mim, boolean plain) {
    String entities = "Unit";
    for (UnitKind kind : UnitKind.values()) {
      // Older editions have areas and volumes as named units, which the ARM has not.
      if (mim.is(kind.unit)
          && (mim.is(DERIVED) || kind != UnitKind.AREA && kind != UnitKind.VOLUME)) {
        entities = kind.unit;
        break;
      }
    }
    for (String entity :
        plain ? List.of(DERIVED, CONVERTED) : List.of(DERIVED, CONVERTED, DEPENDENT)) {
      entities += mim.is(entity) ? " & " + entity : "";
    }
    return entities;
  }

  private static Object nameOf(MimInstance mim, Instance arm) {
    if (mim.is("si_unit")) {
      Object prefix = mim.as("si_unit").get("prefix");
      return mim.as("si_unit").get("name") instanceof Symbol name
              && (prefix == null || prefix instanceof Symbol)
          ? new SiName(Objects.toString(prefix, ""), name.toString()).spelling()
          : UNREADABLE;
    } else if (mim.is(CONVERTED) || mim.is(DEPENDENT)) {
      return mim.as(mim.is(CONVERTED) ? CONVERTED : DEPENDENT).text("name");
    }
    return Objects.requireNonNullElse(mim.sideValue(Backlink.NAME, arm), "");
  }

  private static Instance element(MimInstance mim) {
    return mim.make("Derived_unit_element")
        .set("base_unit", unit(mim.follow("unit", "unit")))
        .set("exponent", real(mim.get("exponent")));
  }
}
