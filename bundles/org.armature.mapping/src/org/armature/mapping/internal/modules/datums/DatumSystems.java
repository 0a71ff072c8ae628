package org.armature.mapping.internal.modules.datums;

import static org.armature.schema.data.Values.Marker.UNREADABLE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.armature.mapping.internal.ArmEntities;
import org.armature.mapping.internal.modules.dimensions.QualifiedValues;
import org.armature.mapping.internal.modules.features.FeatureReader;
import org.armature.mapping.internal.read.MimInstance;
import org.armature.schema.Names;
import org.armature.schema.Symbol;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Values;
import org.jspecify.annotations.Nullable;

/** Reads the datums that a tolerance refers to. */
public final class DatumSystems {
  private static final String ASPECT = FeatureReader.ASPECT;
  private static final String REFERENCE = "general_datum_reference";
  private static final String OLDER = "datum_reference";
  private static final String SIMPLE = "simple_datum_reference_modifier";
  private static final String WITH_VALUE = "datum_reference_modifier_with_value";
  private static final String COMPARTMENT = "Datum_reference_compartment";
  private static final String MEMBER = "Datum_reference_element";

  private DatumSystems() {}

  /** The system of a tolerance, from a datum_system or from the datum references of older files. */
  public static Object of(MimInstance tolerance, List<MimInstance> given) {
    if (given.isEmpty()) {
      return UNREADABLE;
    } else if (given.get(0).is("datum_system")) {
      return given.get(0).as(ASPECT).image();
    }
    Object[] compartments =
        given.stream()
            .sorted(Comparator.comparingDouble(reference -> reference.step().number("precedence")))
            .map(reference -> older(reference.as(OLDER)))
            .toArray();
    Object owner = ((Instance) compartments[0]).get("associated_definition");
    return unnamed(tolerance, "Datum_system", owner).set("constituents", compartments);
  }

  /** The material requirement that an older limit_condition stands for; null if there is none. */
  public static @Nullable Symbol requirement(@Nullable Object condition) {
    return condition instanceof Symbol && condition.toString().endsWith("_material_condition")
        ? Symbol.of(condition.toString().replace("_condition", "_requirement"))
        : null;
  }

  /** Files share compartments between systems, and in the ARM each system has its own. */
  static @Nullable Instance system(MimInstance mim) {
    if (!mim.is("datum_system")) {
      return null;
    }
    Object[] compartments =
        mim.as("datum_system").members("constituents", REFERENCE).stream()
            .map(one -> reference(one, COMPARTMENT))
            .toArray();
    return FeatureReader.describe(mim, "Datum_system").set("constituents", compartments);
  }

  private static Instance reference(MimInstance mim, String entity) {
    Instance arm = FeatureReader.describe(mim, entity).set("id", null);
    MimInstance base = mim.follow("base", ASPECT);
    if (base.exists() || entity.equals(MEMBER)) {
      arm.set("base", base.imageIf("datum"));
    } else {
      arm.set(
          "base",
          common(mim.members("base", REFERENCE).stream().map(member -> reference(member, MEMBER))));
    }
    List<Object> modifiers = new ArrayList<>();
    for (Object modifier : Values.elements(mim.get("modifiers"))) {
      Object item = modifier instanceof Values.Typed typed ? typed.value() : modifier;
      if (ArmEntities.hasItem(SIMPLE, item)) {
        modifiers.add(new Values.Typed(Names.upper(SIMPLE), item));
      }
    }
    for (MimInstance modifier : mim.members("modifiers", WITH_VALUE)) {
      modifiers.add(modifier.image(WITH_VALUE, DatumSystems::modifier));
    }
    return arm.set("modifiers", modifiers.isEmpty() ? null : modifiers.toArray());
  }

  private static Object common(Stream<Instance> members) {
    Object[] all = members.toArray();
    return all.length == 0 ? UNREADABLE : new Values.Typed("COMMON_DATUM_LIST", all);
  }

  private static Instance modifier(MimInstance mim) {
    return mim.make("Datum_reference_modifier_with_value")
        .set("modifier_type", mim.item("modifier_type", "datum_reference_modifier_type"))
        .set("modifier_value", QualifiedValues.length(mim.follow("modifier_value", "")));
  }

  /** A common datum of the older form is a datum itself, with a label such as A-B. */
  private static Instance older(MimInstance mim) {
    mim.get("precedence");
    Object datum = mim.follow("referenced_datum", ASPECT).imageIf("datum");
    Object owner =
        datum instanceof Instance known ? known.get("associated_definition") : UNREADABLE;
    Symbol modifier = requirement(mim.as("referenced_modified_datum").get("modifier"));
    return unnamed(mim, COMPARTMENT, owner)
        .set("base", datum)
        .set(
            "modifiers",
            modifier == null
                ? null
                : new Object[] {new Values.Typed(Names.upper(SIMPLE), modifier)});
  }

  private static Instance unnamed(MimInstance source, String entity, @Nullable Object owner) {
    return source.derive(entity).set("element_name", "").set("associated_definition", owner);
  }
}
