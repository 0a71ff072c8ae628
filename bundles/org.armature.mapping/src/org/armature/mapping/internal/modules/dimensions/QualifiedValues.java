package org.armature.mapping.internal.modules.dimensions;

import static org.armature.schema.data.Values.Marker.UNREADABLE;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.armature.mapping.internal.ArmEntities;
import org.armature.mapping.internal.modules.assignedproperties.ValueItemReader;
import org.armature.mapping.internal.modules.shapes.ShapeReader;
import org.armature.mapping.internal.modules.values.ValueWithUnitReader;
import org.armature.mapping.internal.read.Backlink;
import org.armature.mapping.internal.read.MimInstance;
import org.armature.schema.Names;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Values;
import org.jspecify.annotations.Nullable;

/** Reads the values in dimensions and tolerances, with what says how they are printed. */
public final class QualifiedValues {
  private static final String MEASURE = ValueWithUnitReader.MEASURE;
  private static final String QUALIFIED = "qualified_representation_item";
  private static final String FORMAT = "value_format_type_qualifier";
  private static final String WORD = "type_qualifier";
  private static final List<String> LIMITS = List.of("minimum", "maximum");
  private static final Backlink QUALIFICATIONS =
      new Backlink("measure_qualification", "qualified_measure");

  private QualifiedValues() {}

  /** A measure that is no item in the ARM, such as a deviation or the width of a zone. */
  public static Object value(MimInstance measure) {
    return measure
        .as(MEASURE)
        .checked()
        .image("qualified value", mim -> qualify(mim, "Value_with_unit"));
  }

  /** A Length_data_element or an Angle_data_element; unreadable for a measure of anything else. */
  public static Object lengthOrAngle(MimInstance measure) {
    MimInstance mim = measure.as(MEASURE).checked();
    MimInstance unit = mim.peekAt("unit_component", "unit");
    if (!unit.is("length_unit") && !unit.is("plane_angle_unit")) {
      return UNREADABLE;
    }
    String kind = unit.is("length_unit") ? "Length" : "Plane_angle";
    return mim.image(
        "length or angle",
        one -> {
          Instance arm =
              qualify(one, unit.is("length_unit") ? "Length_data_element" : "Angle_data_element");
          // The unit says what the number is, however the file has typed it.
          if (arm.get("value_component") instanceof Values.Typed amount
              && amount.value() instanceof Number number) {
            arm.set(
                "value_component",
                new Values.Typed(Names.upper(kind) + "_MEASURE", number.doubleValue()));
          }
          return arm;
        });
  }

  public static Object length(MimInstance measure) {
    return measure.as(MEASURE).peekAt("unit_component", "unit").is("length_unit")
        ? lengthOrAngle(measure)
        : UNREADABLE;
  }

  private static Instance qualify(MimInstance mim, String entity) {
    Instance arm = ValueWithUnitReader.fill(mim, mim.derive(entity));
    MimInstance holder = mim.is(QUALIFIED) ? mim.as(QUALIFIED) : mim.user(QUALIFICATIONS);
    if (holder.exists() && qualifiers(holder) instanceof Object[] qualifiers) {
      holder
          .derive("Measure_qualification")
          .set("name", "")
          .set("description", "")
          .set("qualified_measure", arm)
          .set("qualifiers", qualifiers);
    }
    return arm;
  }

  /** An item with qualifiers that the ARM has; null for any other item. */
  static @Nullable Instance item(MimInstance mim) {
    if (!mim.is("measure_representation_item")
        || !mim.is(QUALIFIED)
        || !(qualifiers(mim.as(QUALIFIED)) instanceof Object[] qualifiers)) {
      return null;
    }
    boolean limit = qualifiers.length == 1 && ArmEntities.is(qualifiers[0], "Type_qualifier");
    return ValueItemReader.withUnit(
            mim, limit ? "Value_limit" : "Qualified_numerical_item_with_unit")
        .set("qualifiers", qualifiers);
  }

  /** The words on an item for which the ARM has no qualifier, such as 'average'. */
  static List<String> otherWords(MimInstance item) {
    return item.step().refs("qualifiers").stream()
        .filter(qualifier -> qualifier.is(WORD))
        .map(qualifier -> qualifier.text("name"))
        .filter(word -> !LIMITS.contains(word))
        .toList();
  }

  private static Object qualifiers(MimInstance holder) {
    return holder.mapMembers(
        "qualifiers", WORD, one -> one.image("qualifier", QualifiedValues::qualifier));
  }

  private static @Nullable Instance qualifier(MimInstance mim) {
    if (mim.is(FORMAT)) {
      return mim.make("Value_format_type_qualifier")
          .set("value_format_type", mim.as(FORMAT).text("format_type"));
    }
    return mim.peek("name") instanceof String word && LIMITS.contains(word)
        ? mim.make("Pre_defined_type_qualifier", "name")
        : null;
  }

  /**
   * The measures among a representation's items, by their names in lower case. The ARM wants each
   * in a representation, and would take this one for a shape, so they get one of their own.
   */
  public static Map<String, Object> measuresOf(MimInstance representation) {
    Map<String, Object> measures = new LinkedHashMap<>();
    for (MimInstance item : representation.members("items", ShapeReader.ITEM)) {
      if (item.is("measure_representation_item")) {
        measures.computeIfAbsent(
            Names.lower(item.step().text("representation_item.name")), name -> item.image());
      }
    }
    if (!measures.isEmpty()) {
      representation.image(
          "measures",
          mim ->
              mim.derive("Representation")
                  .set("name", mim.text("name"))
                  .set("context_of_items", mim.map("context_of_items", ShapeReader.CONTEXT))
                  .set("items", measures.values().toArray()));
    }
    return measures;
  }
}
