package org.armature.products.internal.pmi;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.armature.products.internal.Phrase;
import org.armature.schema.Names;
import org.armature.schema.Symbol;
import org.armature.schema.data.Values;
import org.armature.step.StepInstance;
import org.jspecify.annotations.Nullable;

/** A dimension as a drawing shows it, such as {@code ∅35 +0.2/0}. */
final class DimensionText {
  private final StepInstance dimension;
  private final StepInstance value;
  private final StepInstance nominal;
  private final StepInstance limitation;
  private final Figures figures;
  private final List<Object> words = new ArrayList<>();

  DimensionText(StepInstance dimension) {
    this.dimension = dimension;
    value = dimension.ref("dimension_value");
    nominal = value.is("value_with_unit") ? value : value.ref("limited_value");
    limitation = value.ref("defined_by");
    figures =
        new Figures(
            Stream.of(value.ref("lower_range"), value.ref("upper_range"))
                .filter(StepInstance::exists)
                .findFirst()
                .orElse(nominal));
  }

  String kind() {
    String form = dimension.item("geometry_type");
    if (!form.isEmpty()) {
      return form.replace("circular_or_cylindrical_", "");
    } else if (dimension.is("angular_size") || dimension.is("angular_location")) {
      return "angle";
    } else if (dimension.is("dimensional_location")) {
      return dimension.is("curved_distance") ? "curved_distance" : "linear_distance";
    } else if (dimension.is("machining_feature_size")) {
      String name = Names.lower(dimension.text("considered_attribute")).replace(' ', '_');
      return name.isEmpty() ? "size" : name;
    }
    return dimension.is("curved_size") ? "curve_length" : "thickness";
  }

  Callout.Numbers numbers() {
    Double size = figures.number(nominal);
    return new Callout.Numbers(size, limit(size, "lower"), limit(size, "upper"), figures.unit());
  }

  private @Nullable Double limit(@Nullable Double size, String side) {
    Double deviation = figures.number(limitation.ref(side + "_bound"));
    if (size != null && deviation != null && Double.isFinite(size + deviation)) {
      return Phrase.clean(size + deviation).doubleValue();
    }
    return qualifiers().contains(side.equals("lower") ? "minimum" : "maximum")
        ? size
        : figures.number(value.ref(side + "_range"));
  }

  private List<String> qualifiers() {
    return Figures.qualifiers(nominal).stream()
        .map(qualifier -> qualifier.text("name"))
        .filter(name -> !name.isEmpty())
        .sorted()
        .toList();
  }

  Phrase phrase() {
    List<String> modifiers = new ArrayList<>(Symbols.items(dimension, "modifiers"));
    boolean basic = dimension.value("theoretical_exact") == Symbol.TRUE;
    boolean reference = dimension.value("auxiliary") == Symbol.TRUE;
    words.add((reference ? "(" : "") + (basic ? "[" : "") + prefix(modifiers));
    addValue();
    words.add((basic ? "]" : "") + (reference ? ")" : ""));
    modifiers.addAll(qualifiers());
    Values.elements(dimension.value("notes")).stream()
        .map(String::valueOf)
        .sorted()
        .forEach(modifiers::add);
    modifiers.add(dimension.item("tolerance_principle"));
    modifiers.removeAll(List.of("default", ""));
    modifiers.forEach(modifier -> words.add(" " + Symbols.of(modifier)));
    if (dimension.value("directed") == Symbol.TRUE) {
      words.add(" (from origin)");
    }
    return new Phrase(words);
  }

  /** Takes from the modifiers those that stand before the number. */
  private String prefix(List<String> modifiers) {
    String kind = kind();
    String sign =
        kind.endsWith("diameter")
            ? "∅"
            : kind.endsWith("radius") ? "R" : kind.startsWith("curve") ? "⌒" : "";
    return (modifiers.remove("square") ? "□" : "")
        + (modifiers.remove("controlled_radius") ? "C" : "")
        + (kind.startsWith("spherical_") ? "S" : "")
        + sign;
  }

  private void addValue() {
    StepInstance lower = value.ref("lower_range");
    StepInstance upper = value.ref("upper_range");
    if (lower.exists() && upper.exists()) {
      int places = Math.max(figures.exactPlaces(lower), figures.exactPlaces(upper));
      words.addAll(
          List.of(figures.word(lower, places, ""), " - ", figures.word(upper, places, "")));
    } else if (lower.exists() || upper.exists()) {
      words.addAll(
          List.of(figures.exact(lower.exists() ? lower : upper), lower.exists() ? " MIN" : " MAX"));
    } else {
      words.add(
          nominal.exists() ? figures.word(nominal, figures.places(nominal), "") : "? (no value)");
      addTolerance();
    }
  }

  private void addTolerance() {
    if (limitation.is("limits_and_fits")) {
      words.add(" " + limitation.text("deviation") + limitation.text("grade"));
    } else if (limitation.exists()) {
      StepInstance lower = limitation.ref("lower_bound");
      StepInstance upper = limitation.ref("upper_bound");
      int places = Math.max(figures.exactPlaces(lower), figures.exactPlaces(upper));
      Double below = figures.number(lower);
      Double above = figures.number(upper);
      words.addAll(
          below != null && above != null && above > 0 && above == -below
              ? List.of(" ±", figures.word(upper, places, ""))
              : List.of(
                  " ", figures.word(upper, places, "+"), "/", figures.word(lower, places, "+")));
    }
  }
}
