package org.armature.products.internal.parts;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.armature.products.internal.Phrase;
import org.armature.products.internal.ProductData;
import org.armature.products.internal.UsedQuantity;
import org.armature.schema.data.Values;
import org.armature.step.ShapeUnits;
import org.armature.step.StepInstance;
import org.armature.step.StepUnit;
import org.armature.step.Vector3;

/** Words the items that give a property its value. */
final class PropertyValues {
  private PropertyValues() {}

  /**
   * @param units those of the item's representation
   */
  static Phrase of(StepInstance item, ShapeUnits units) {
    Vector3 point = Vector3.ofPoint(item);
    double number = item.number("value_component");
    if (point != null) {
      return point(point, units);
    } else if (!Double.isFinite(number)) {
      String words =
          item.text(item.is("string_representation_item") ? "string_value" : "value_component");
      return Phrase.of(Objects.toString(ProductData.bounded(words), ""));
    }
    StepInstance unit =
        item.is("value_with_unit") ? StepUnit.unitOf(item) : globalUnit(item, units);
    String symbol = StepUnit.symbolOf(unit);
    String digits = UsedQuantity.spell(Phrase.clean(number));
    return Phrase.of(
        Phrase.Amount.of(number, unit, symbol.isEmpty() ? digits : digits + " " + symbol));
  }

  /** Does not exist unless the value is a length or an angle. */
  private static StepInstance globalUnit(StepInstance item, ShapeUnits units) {
    String type = item.value("value_component") instanceof Values.Typed typed ? typed.type() : "";
    List<StepInstance> fitting =
        type.endsWith("LENGTH_MEASURE")
            ? units.lengths()
            : type.endsWith("ANGLE_MEASURE") ? units.angles() : List.of();
    return fitting.isEmpty() ? item.ref("unit") : fitting.get(0);
  }

  private static Phrase point(Vector3 point, ShapeUnits units) {
    StepUnit unit = units.length();
    double metres = unit == null ? 0.001 : unit.factor();
    Function<Double, Phrase.Amount> coordinate =
        value -> new Phrase.Amount(value, metres, StepUnit.Dimension.LENGTH, true, "");
    return Phrase.of(
        new Phrase.Amount(point.x(), metres, StepUnit.Dimension.LENGTH, true, units.show(point)),
        coordinate.apply(point.y()),
        coordinate.apply(point.z()));
  }
}
