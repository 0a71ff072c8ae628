package org.armature.mapping.internal;

import static org.armature.schema.data.Values.Marker.UNREADABLE;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.armature.model.bundled.BundledSchemas;
import org.armature.schema.Symbol;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Values;
import org.jspecify.annotations.Nullable;

/** Reads values and their units. */
final class ValueReader {
  private static final String VALUE = "measure_with_unit.value_component";
  private static final String UNIT = "measure_with_unit.unit_component";
  private static final String ANY_NUMBER = "ANY_NUMBER_VALUE";

  private final ArmView view;
  private final MimData data;
  private final Map<Instance, Instance> measures = new IdentityHashMap<>();
  private final Map<Instance, Instance> units = new IdentityHashMap<>();
  private final Map<Instance, Instance> elements = new IdentityHashMap<>();

  /** Units whose own units are still to read: a chain of them can be long, or a cycle. */
  private final Deque<Instance> unfinished = new ArrayDeque<>();

  ValueReader(ArmView view) {
    this.view = view;
    data = view.data;
  }

  /** Reads an instance that nothing need use, if it is a value or a unit. */
  void readAlone(Instance mim) {
    measure(mim);
    unit(mim);
    element(mim);
  }

  void finish() {
    for (Instance mim = unfinished.poll(); mim != null; mim = unfinished.poll()) {
      Instance unit = Objects.requireNonNull(units.get(mim));
      if (Arm.is(unit, "Conversion_based_unit")) {
        unit.set(
            "conversion_factor", measure(data.get(mim, "conversion_based_unit.conversion_factor")));
      }
      if (Arm.is(unit, "Derived_unit")) {
        // A unit that lacks one of its factors would be another unit.
        Object factors = data.mapMembers(mim, "derived_unit.elements", this::element);
        boolean whole =
            Values.elements(factors).size()
                == Values.elements(data.peek(mim, "derived_unit.elements")).size();
        unit.set("elements", whole ? factors : UNREADABLE);
      }
    }
  }

  /** Notes a value that only fills a place, with its unit. */
  void imply(Instance measure) {
    view.ledger.implies(measure);
    if (data.peek(measure, UNIT) instanceof Instance unit) {
      view.ledger.implies(unit);
      implyDimensions(unit);
    }
  }

  Object measure(@Nullable Object value) {
    Instance mim = data.as(value, "measure_with_unit");
    if (mim == null) {
      return UNREADABLE;
    }
    Instance measure = measures.get(mim);
    if (measure == null) {
      Object unit = unit(data.get(mim, UNIT));
      boolean uncertainty = data.is(mim, "uncertainty_measure_with_unit");
      String entity = uncertainty ? "Uncertainty_with_unit" : "Value_with_unit";
      boolean duration = data.is(mim, "time_measure_with_unit") && Arm.is(unit, "Time_unit");
      measure =
          view.make(
              mim,
              duration ? Arm.instanceType(List.of(entity, "Duration")) : Arm.instanceType(entity));
      measure.set("unit", unit).set("value_component", amount(mim, unit));
      if (uncertainty) {
        measure
            .set("name", data.text(mim, "uncertainty_measure_with_unit.name"))
            .set(
                "description", data.optionalText(mim, "uncertainty_measure_with_unit.description"));
      }
      measures.put(mim, measure);
    }
    return measure;
  }

  Object unit(@Nullable Object value) {
    Instance mim = data.is(value, "named_unit") ? (Instance) value : data.as(value, "derived_unit");
    return mim == null ? UNREADABLE : units.computeIfAbsent(mim, this::startUnit);
  }

  private Object amount(Instance mim, Object unit) {
    if (!(data.get(mim, VALUE) instanceof Values.Typed typed)) {
      return UNREADABLE;
    } else if (typed.value() instanceof String words) {
      return new Values.Typed("ANY_STRING_VALUE", words);
    } else if (!MimData.isNumber(typed.value())) {
      return UNREADABLE;
    } else if (typed.type().equals("COUNT_MEASURE")) {
      return typed;
    }
    Quantity kind = Quantity.of(unit);
    boolean saidByUnit =
        kind != null
            && kind.measure().equals(typed.type())
            && data.isExactly(mim.type(), "measure_with_unit");
    boolean inArm =
        typed.type().endsWith("_MEASURE") && BundledSchemas.arm().type(typed.type()) != null;
    if (saidByUnit || !inArm) {
      return new Values.Typed(ANY_NUMBER, typed.value());
    }
    Object real = MimData.real(typed.value());
    return real == UNREADABLE ? real : new Values.Typed(typed.type(), real);
  }

  private Instance startUnit(Instance mim) {
    List<Instance> remarkInstances = view.index.of(mim, MimIndex.Role.UNIT_REMARK);
    List<String> remarks = new ArrayList<>();
    for (Instance remark : remarkInstances) {
      if (data.get(remark, VALUE) instanceof Values.Typed typed
          && typed.value() instanceof String text) {
        remarks.add(text.substring(Conventions.UNIT_REMARK.length()));
      }
    }
    Instance unit =
        view.make(
            mim, Arm.instanceType(entitiesOf(mim, remarks.contains(Conventions.UNIT_IS_PLAIN))));
    remarkInstances.forEach(remark -> view.ledger.carries(unit, remark));
    unit.set("name", nameOf(mim, unit))
        .set(
            "si_unit",
            Symbol.of(data.is(mim, "si_unit") || remarks.contains(Conventions.UNIT_IS_SI)));
    for (String remark : remarks) {
      if (remark.startsWith(Conventions.UNIT_IS_CALLED)) {
        unit.set("name", remark.substring(Conventions.UNIT_IS_CALLED.length()));
      }
    }
    implyDimensions(mim);
    unfinished.add(mim);
    return unit;
  }

  private List<String> entitiesOf(Instance mim, boolean plain) {
    List<String> entities = new ArrayList<>(List.of("Unit"));
    boolean derived = data.is(mim, "derived_unit");
    for (Quantity kind : Quantity.values()) {
      // Older editions have areas and volumes as named units, which the ARM has not.
      if (entities.size() == 1 && data.is(mim, kind.unit()) && (derived || !kind.isDerived())) {
        entities.add(kind.unit());
      }
    }
    if (derived) {
      entities.add("Derived_unit");
    }
    if (data.is(mim, "conversion_based_unit")) {
      entities.add("Conversion_based_unit");
    }
    if (data.is(mim, "context_dependent_unit") && !plain) {
      entities.add("Context_dependent_unit");
    }
    return entities;
  }

  private Object nameOf(Instance mim, Instance unit) {
    if (data.is(mim, "si_unit")) {
      Object prefix = data.get(mim, "si_unit.prefix");
      return data.get(mim, "si_unit.name") instanceof Symbol name
              && (prefix == null || prefix instanceof Symbol)
          ? new SiName((Symbol) prefix, name).spelling()
          : UNREADABLE;
    } else if (data.is(mim, "conversion_based_unit")) {
      return data.text(mim, "conversion_based_unit.name");
    } else if (data.is(mim, "context_dependent_unit")) {
      return data.text(mim, "context_dependent_unit.name");
    }
    return Objects.requireNonNullElse(view.sideValue(unit, mim, MimIndex.Role.NAME), "");
  }

  private void implyDimensions(Instance unit) {
    if (data.get(unit, "named_unit.dimensions") instanceof Instance dimensions) {
      view.ledger.implies(dimensions);
    }
  }

  private Object element(Instance mim) {
    if (!data.is(mim, "derived_unit_element")) {
      return UNREADABLE;
    }
    return elements.computeIfAbsent(
        mim,
        key ->
            view.make(mim, "Derived_unit_element")
                .set("base_unit", unit(data.get(mim, "derived_unit_element.unit")))
                .set("exponent", MimData.real(data.get(mim, "derived_unit_element.exponent"))));
  }
}
