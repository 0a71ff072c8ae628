package org.armature.step;

import java.util.ArrayList;
import java.util.List;
import org.armature.schema.Names;
import org.jspecify.annotations.Nullable;

/**
 * One value of a validation property: what the sender measured, for the receiver to compare.
 *
 * @param kind the first word of the property's name, such as {@code geometric} or {@code pmi}
 * @param name the item's name in lower case, or the representation's if that holds nothing else
 * @param subject the view, usage, aspect or other instance that it describes
 */
public record StatedProperty(
    String kind,
    String name,
    StepInstance item,
    StepInstance representation,
    StepInstance subject) {
  private static final String ENDING = " validation property";

  /** In the order of the file. */
  public static List<StatedProperty> all(StepFile file) {
    List<StatedProperty> found = new ArrayList<>();
    file.all("property_definition_representation").forEach(link -> found.addAll(of(link)));
    return found;
  }

  /** The values that a property_definition_representation gives; none for other properties. */
  public static List<StatedProperty> of(StepInstance link) {
    StepInstance property = link.ref("definition");
    String kind = words(property.text("name"));
    if (!kind.endsWith(ENDING)) {
      return List.of();
    }
    List<StatedProperty> found = new ArrayList<>();
    StepInstance subject = property.ref("definition");
    StepInstance representation = link.ref("used_representation");
    List<StepInstance> items = representation.refs("items");
    for (StepInstance item : items) {
      String whole = words(representation.text("name"));
      found.add(
          new StatedProperty(
              kind.substring(0, kind.length() - ENDING.length()),
              items.size() == 1 && !whole.isEmpty()
                  ? whole
                  : words(item.text("representation_item.name")),
              item,
              representation,
              subject.is("product_definition_shape") ? subject.ref("definition") : subject));
    }
    return found;
  }

  /** Whether a property with this name holds what the sender measured or counted. */
  public static boolean isValidation(String propertyName) {
    return words(propertyName).endsWith(ENDING);
  }

  private static String words(String name) {
    return Names.lower(name).replace('_', ' ');
  }

  /** Whether it is of this kind, and its item or its representation has one of these names. */
  public boolean is(String ofKind, String... names) {
    return kind.equals(ofKind) && List.of(names).contains(name);
  }

  /** Its subject, or the view whose shape that is an aspect of. */
  public StepInstance part() {
    return subject.is("shape_aspect") ? subject.ref("of_shape").ref("definition") : subject;
  }

  public boolean isVolume() {
    return is("geometric", "volume", "volume measure");
  }

  public boolean isArea() {
    return is("geometric", "surface area", "surface area measure", "wetted area measure");
  }

  public boolean isCentroid() {
    return is("geometric", "centroid", "centre point");
  }

  /** NaN unless its value has a unit of volume. */
  public double cubicMillimetres() {
    return StepUnit.inSi(item, StepUnit.Dimension.VOLUME) * 1e9;
  }

  /** Its value as a plain number, such as a count; NaN if it is none. */
  public double number() {
    return item.number(item.is("literal_number") ? "the_value" : "value_component");
  }

  /** Its value as a point, in millimetres; null if it is none or has no unit. */
  public @Nullable Vector3 millimetres() {
    Vector3 point = Vector3.ofPoint(item);
    double scale = ShapeUnits.of(representation.ref("context_of_items")).millimetres();
    return point == null || Double.isNaN(scale) ? null : point.times(scale);
  }
}
