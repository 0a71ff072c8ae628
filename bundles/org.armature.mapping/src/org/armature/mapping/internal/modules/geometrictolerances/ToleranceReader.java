package org.armature.mapping.internal.modules.geometrictolerances;

import static org.armature.schema.data.Values.Marker.UNREADABLE;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.armature.mapping.internal.ArmEntities;
import org.armature.mapping.internal.MimStrings;
import org.armature.mapping.internal.modules.datums.DatumSystems;
import org.armature.mapping.internal.modules.dimensions.DimensionReader;
import org.armature.mapping.internal.modules.dimensions.QualifiedValues;
import org.armature.mapping.internal.modules.features.FeatureReader;
import org.armature.mapping.internal.read.ArmDraft;
import org.armature.mapping.internal.read.Backlink;
import org.armature.mapping.internal.read.MimInstance;
import org.armature.mapping.internal.read.Subjects;
import org.armature.schema.Entity;
import org.armature.schema.Names;
import org.armature.schema.Slot;
import org.armature.schema.Symbol;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Values;
import org.jspecify.annotations.Nullable;

/** Reads geometric tolerances and their zones. */
public final class ToleranceReader {
  private static final String TOLERANCE = "geometric_tolerance";
  private static final String ASPECT = FeatureReader.ASPECT;
  private static final String ZONE = "tolerance_zone";
  private static final String WITH_DATUMS = TOLERANCE + "_with_datum_reference";
  private static final String PER_UNIT = TOLERANCE + "_with_defined_unit";
  private static final String PER_AREA = TOLERANCE + "_with_defined_area_unit";
  private static final String UNEQUAL = "unequally_disposed_" + TOLERANCE;
  private static final String WITH_MAXIMUM = TOLERANCE + "_with_maximum_tolerance";

  private ToleranceReader() {}

  public static void addRules(ArmDraft arm) {
    arm.mapAll(TOLERANCE, ToleranceReader::tolerance);
    arm.mapAll(TOLERANCE + "_relationship", ToleranceReader::relationship);
    arm.specialise(ASPECT, mim -> mim.is(ZONE) ? zone(mim.as(ZONE)) : null);
    arm.visit(ZONE, mim -> mim.as(ASPECT).image());
    arm.mapAll("projected_zone_definition", ToleranceReader::projection);
  }

  /** Older files give the kind as the name of a plain tolerance. */
  private static @Nullable String entityOf(MimInstance mim) {
    String byName = mim.step().text(TOLERANCE + ".name").replace(' ', '_') + "_tolerance";
    String named = null;
    for (Entity kind : ArmEntities.entity("Geometric_tolerance").subtypes()) {
      if (mim.is(Names.lower(kind.name()))) {
        return kind.name();
      }
      named = kind.name().equalsIgnoreCase(byName) ? kind.name() : named;
    }
    return named;
  }

  private static @Nullable Instance tolerance(MimInstance mim) {
    String entity = entityOf(mim);
    if (entity == null) {
      return null;
    }
    Instance arm = mim.make(entity);
    MimInstance target = mim.follow("toleranced_shape_aspect", "");
    Object dimension = DimensionReader.dimension(target);
    arm.set("id", mim.sideValue(Backlink.ID, arm))
        .set("name", mim.words("name"))
        .set("qualifying_note", mim.words("description"))
        .set("tolerance_value", QualifiedValues.value(mim.follow("magnitude", "")))
        .set(
            "applied_to",
            dimension != UNREADABLE
                ? dimension
                : Subjects.ofShape(target, "geometric_tolerance_target"))
        .set("modifiers", modifiers(mim));
    Slot datums = arm.type().slot("datum_system");
    if (datums != null && (mim.is(WITH_DATUMS) || !datums.optional())) {
      arm.set(
          "datum_system", DatumSystems.of(mim, mim.as(WITH_DATUMS).members("datum_system", "")));
    }
    addFurtherSizes(mim, arm);
    return arm;
  }

  private static Object @Nullable [] modifiers(MimInstance mim) {
    List<@Nullable Object> all =
        new ArrayList<>(Values.elements(mim.as(TOLERANCE + "_with_modifiers").get("modifiers")));
    all.add(DatumSystems.requirement(mim.as("modified_" + TOLERANCE).get("modifier")));
    all.removeIf(modifier -> !ArmEntities.hasItem(TOLERANCE + "_modifier", modifier));
    return all.isEmpty() ? null : all.stream().distinct().toArray();
  }

  private static void addFurtherSizes(MimInstance mim, Instance arm) {
    if (mim.is(PER_UNIT)) {
      arm.set(
          "first_unit_size",
          QualifiedValues.lengthOrAngle(mim.as(PER_UNIT).follow("unit_size", "")));
    }
    if (mim.is(PER_AREA)) {
      MimInstance second = mim.as(PER_AREA).follow("second_unit_size", "");
      arm.set("area_unit_type", mim.as(PER_AREA).item("area_type", "area_unit_type"))
          .set(
              "second_unit_size",
              mim.as(PER_AREA).peek("second_unit_size") == null
                  ? null
                  : QualifiedValues.lengthOrAngle(second));
    }
    if (mim.is(UNEQUAL)) {
      arm.set(
          "unequally_disposed_tolerance_zone_displacement",
          QualifiedValues.value(mim.as(UNEQUAL).follow("displacement", "")));
    }
    if (mim.is(WITH_MAXIMUM)) {
      arm.set(
          "maximum_tolerance_value",
          QualifiedValues.value(mim.as(WITH_MAXIMUM).follow("maximum_upper_tolerance", "")));
    }
  }

  private static Instance relationship(MimInstance mim) {
    return mim.make("Geometric_tolerance_relationship")
        .set("relation_type", mim.text("name"))
        .set("relating", mim.map("relating_" + TOLERANCE, TOLERANCE))
        .set("related", mim.map("related_" + TOLERANCE, TOLERANCE));
  }

  private static Instance zone(MimInstance mim) {
    Instance arm = FeatureReader.describe(mim, "Tolerance_zone");
    String form =
        Objects.toString(mim.follow("form", ZONE + "_form").carriedBy(arm).words("name"), "");
    Symbol type = MimStrings.item(ZONE + "_type", Names.lower(form).replace('-', ' '));
    // Only what is mapped already, since a faulty tolerance may apply to its own zone.
    return arm.set("form_type", type != null ? type : Symbol.of("not_known"))
        .set(
            "zone_for",
            mim.mapMembers("defining_tolerance", TOLERANCE, ToleranceReader::mappedAlready));
  }

  private static Object mappedAlready(MimInstance mim) {
    return Stream.of(TOLERANCE, DimensionReader.SIZE, DimensionReader.LOCATION)
        .map(entity -> mim.as(entity).imageSoFar())
        .filter(Instance.class::isInstance)
        .findFirst()
        .orElse(UNREADABLE);
  }

  private static Instance projection(MimInstance mim) {
    Object boundaries = mim.mapMembers("boundaries", ASPECT, one -> one.imageIf(ASPECT));
    return mim.make("Projected_zone_definition")
        .set("zone", mim.follow("zone", ASPECT).imageIf(ZONE))
        .set("boundaries", boundaries == UNREADABLE ? new Object[0] : boundaries)
        .set("projection_end", mim.map("projection_end", ASPECT))
        .set("projection_length", QualifiedValues.length(mim.follow("projected_length", "")));
  }
}
