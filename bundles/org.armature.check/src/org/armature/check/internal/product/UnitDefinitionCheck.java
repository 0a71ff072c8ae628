package org.armature.check.internal.product;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.armature.check.CheckRule;
import org.armature.check.internal.ExchangeCheck;
import org.armature.check.internal.Inspection;
import org.armature.schema.Names;
import org.armature.schema.data.Values;
import org.armature.step.ShapeUnits;
import org.armature.step.StepInstance;
import org.armature.step.StepUnit;
import org.armature.validation.Severity;

/** Checks that units are what their names say, and that measures have units of their kind. */
public final class UnitDefinitionCheck implements ExchangeCheck {
  static final CheckRule FACTOR =
      CheckRule.error(
          "units-wrong-factor",
          "A converted unit has the size that its name says: an inch is 25.4 mm, and a degree is a 180th of pi. Some receivers go by the name and some by the factor, so one of the two gets the wrong size.",
          "Ask the sender which was meant, and correct the name or the factor.");
  private static final CheckRule DIMENSION =
      CheckRule.error(
          "units-wrong-dimension",
          "A unit of length is defined by a length, and so for angles and masses; and a measure has a unit of its own kind. A measure that no shape or tolerance depends on is a warning.",
          "Give the measure a unit of the right kind, or export the file again.");

  /** Factors are often written with few digits, such as 0.01745 for a degree. */
  private static final double ROUNDING = 1e-3;

  private static final int LONGEST_CYCLE = 16;

  private record Known(StepUnit.Dimension dimension, double factor, List<String> names) {}

  private static final List<Known> KNOWN =
      List.of(
          length(0.0254, "inch", "inches", "in"),
          length(0.3048, "foot", "feet", "ft"),
          length(0.9144, "yard", "yd"),
          length(1609.344, "mile"),
          length(0.0000254, "mil", "thou"),
          length(0.0000000254, "microinch"),
          length(1e-6, "micrometre", "micron", "um"),
          length(0.001, "millimetre", "mm"),
          length(0.01, "centimetre", "cm"),
          length(1, "metre", "m"),
          length(1000, "kilometre", "km"),
          new Known(StepUnit.Dimension.ANGLE, Math.PI / 180, List.of("degree", "deg")),
          new Known(StepUnit.Dimension.ANGLE, 1, List.of("radian", "rad")),
          new Known(StepUnit.Dimension.MASS, 0.45359237, List.of("pound", "lb", "lbm")),
          new Known(StepUnit.Dimension.MASS, 0.028349523125, List.of("ounce", "oz")),
          new Known(StepUnit.Dimension.MASS, 0.001, List.of("gram", "g")),
          new Known(StepUnit.Dimension.MASS, 1, List.of("kilogram", "kg")));

  /** A quantity, by the word with which its entities and its types start. */
  private enum Quantity {
    LENGTH(StepUnit.Dimension.LENGTH, "a length"),
    PLANE_ANGLE(StepUnit.Dimension.ANGLE, "an angle"),
    MASS(StepUnit.Dimension.MASS, "a mass"),
    AREA(StepUnit.Dimension.AREA, "an area"),
    VOLUME(StepUnit.Dimension.VOLUME, "a volume");

    final StepUnit.Dimension dimension;
    final String noun;
    final String unit = Names.lower(name()) + "_unit";
    final String measure = Names.lower(name()) + "_measure_with_unit";
    final String type = name() + "_MEASURE";

    Quantity(StepUnit.Dimension dimension, String noun) {
      this.dimension = dimension;
      this.noun = noun;
    }

    static String nounOf(StepUnit.Dimension dimension) {
      return Arrays.stream(values())
          .filter(quantity -> quantity.dimension.equals(dimension))
          .map(quantity -> quantity.noun)
          .findFirst()
          .orElse("another quantity");
    }
  }

  private static Known length(double metres, String... names) {
    return new Known(StepUnit.Dimension.LENGTH, metres, List.of(names));
  }

  @Override
  public List<CheckRule> rules() {
    return List.of(FACTOR, DIMENSION);
  }

  @Override
  public void check(Inspection file) {
    Set<StepInstance> wrong = new HashSet<>();
    for (StepInstance instance : file.step().all("si_unit", "conversion_based_unit")) {
      StepUnit unit = StepUnit.of(instance);
      if (unit == null && instance.is("conversion_based_unit")) {
        checkResolvable(instance, file);
      } else if (unit != null && !wrong.contains(baseOf(instance))) {
        if (!checkKind(unit, file) || !checkFactor(unit, file)) {
          wrong.add(instance);
          file.blame(FACTOR, instance.ref("conversion_factor"));
        }
      }
    }
    Set<List<Object>> reported = new HashSet<>();
    for (StepInstance measure : file.step().all("measure_with_unit")) {
      StepInstance unit = measure.ref("unit_component");
      // A unit that is built on others may be built on the wrong one.
      if (wrong.isEmpty() || unit.is("si_unit") && !wrong.contains(unit)) {
        checkMeasure(measure, wrong, reported, file);
      }
    }
  }

  private static StepInstance baseOf(StepInstance unit) {
    return unit.ref("conversion_factor").ref("unit_component");
  }

  private static void checkResolvable(StepInstance unit, Inspection file) {
    if (Stream.iterate(baseOf(unit), UnitDefinitionCheck::baseOf)
        .limit(LONGEST_CYCLE)
        .anyMatch(unit::equals)) {
      file.report(
          FACTOR,
          Severity.ERROR,
          unit,
          List.of(FACTOR),
          subject(unit, unit.text("name"), file) + " is defined through itself, so it has no size");
    } else {
      file.unchecked(FACTOR, "units whose size cannot be worked out");
    }
  }

  private static String subject(StepInstance unit, String name, Inspection file) {
    return "the unit " + name + file.ofPart(unit);
  }

  private static boolean checkKind(StepUnit unit, Inspection file) {
    for (Quantity quantity : List.of(Quantity.LENGTH, Quantity.PLANE_ANGLE, Quantity.MASS)) {
      if (unit.instance().is(quantity.unit) && !unit.dimension().equals(quantity.dimension)) {
        file.report(
            DIMENSION,
            unit.instance(),
            subject(unit.instance(), unit.name(), file)
                + " should be "
                + quantity.noun
                + ", but is defined as "
                + Quantity.nounOf(unit.dimension())
                + ", so a receiver will guess at every value in it");
        return false;
      }
    }
    return true;
  }

  private static boolean checkFactor(StepUnit unit, Inspection file) {
    String name = Names.lower(unit.name()).replace("meter", "metre");
    String singular = name.replaceFirst("(?<=...)s$", "");
    for (Known known : KNOWN) {
      double ratio = unit.factor() / known.factor;
      if ((known.names.contains(name) || known.names.contains(singular))
          && known.dimension.equals(unit.dimension())
          && Math.abs(ratio - 1) > ROUNDING) {
        String effect =
            ratio <= 0
                ? "have no size"
                : "arrive "
                    + ShapeUnits.rounded(Math.max(ratio, 1 / ratio))
                    + " times too "
                    + (ratio > 1 ? "large" : "small");
        file.report(
            FACTOR,
            Severity.ERROR,
            unit.instance(),
            List.of(List.of(known, unit.factor())),
            subject(unit.instance(), unit.name(), file)
                + " is defined as "
                + show(unit.factor(), known.dimension)
                + " and not "
                + show(known.factor, known.dimension)
                + ", so values in it may "
                + effect);
        return false;
      }
    }
    if (unit.factor() <= 0) {
      file.report(
          FACTOR,
          unit.instance(),
          subject(unit.instance(), unit.name(), file)
              + " has a factor that is not above zero, so values in it have no size");
    }
    return unit.factor() > 0;
  }

  private static String show(double si, StepUnit.Dimension dimension) {
    return dimension.equals(StepUnit.Dimension.LENGTH)
        ? ShapeUnits.rounded(si * 1000) + " mm"
        : ShapeUnits.rounded(si) + (dimension.equals(StepUnit.Dimension.MASS) ? " kg" : " rad");
  }

  /** Many measures of one kind in one wrong unit are one finding. */
  private static void checkMeasure(
      StepInstance measure, Set<StepInstance> wrong, Set<List<Object>> reported, Inspection file) {
    String type =
        measure.value("value_component") instanceof Values.Typed typed ? typed.type() : "";
    for (Quantity quantity : Quantity.values()) {
      StepUnit unit =
          measure.is(quantity.measure) || type.endsWith(quantity.type)
              ? StepUnit.of(measure.ref("unit_component"))
              : null;
      if (unit == null
          || unit.dimension().equals(quantity.dimension)
          || unit.instance().is(quantity.unit)) {
        continue;
      }
      List<StepInstance> users = measure.users();
      file.blame(DIMENSION, measure);
      if (users.stream().anyMatch(wrong::contains)
          || !reported.add(List.of(quantity, unit.instance()))) {
        return;
      }
      boolean needed =
          users.stream()
              .anyMatch(
                  user ->
                      user.is("representation_context")
                          || user.is("geometric_tolerance")
                          || user.is("tolerance_value")
                          || user.is("shape_dimension_representation"));
      file.report(
          DIMENSION,
          needed ? Severity.ERROR : Severity.WARNING,
          measure,
          quantity.noun
              + file.ofPart(measure)
              + " is given in a unit of "
              + Quantity.nounOf(unit.dimension()).replaceFirst("^an? ", "")
              + ", so its value of "
              + ShapeUnits.rounded(measure.number("value_component"))
              + " will be dropped or misread");
      return;
    }
  }
}
