package org.armature.check.internal.product;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.armature.check.CheckRule;
import org.armature.check.internal.ExchangeCheck;
import org.armature.check.internal.Inspection;
import org.armature.check.internal.Representations;
import org.armature.step.PartView;
import org.armature.step.ShapeUnits;
import org.armature.step.StepInstance;
import org.armature.step.StepUnit;
import org.armature.validation.Severity;

/** Checks the units and the uncertainty that each shape is given. */
public final class ContextUnitsCheck implements ExchangeCheck {
  private static final CheckRule MISSING =
      CheckRule.error(
          "units-missing",
          "A shape has a unit of length and a unit of angle. Without the first, a receiver guesses the scale. A missing unit of angle is a warning, unless the file has a cone.",
          "Ask the sender which units were meant, and for an export that states them.");
  static final CheckRule AMBIGUOUS =
      CheckRule.error(
          "units-ambiguous",
          "A shape has only one unit of length and one of angle. Given two that differ, receivers disagree on which to take.",
          "Ask the sender which unit was meant, and remove the other from the context.");
  private static final CheckRule UNCERTAINTY =
      CheckRule.error(
          "units-uncertainty",
          "A shape's uncertainty is above zero and smaller than the part. Receivers merge points that lie closer than it, so a large one collapses the part. One of zero is a warning, since most receivers then take their own.",
          "Export the part again with the sending system's usual tolerance.");

  @Override
  public List<CheckRule> rules() {
    return List.of(MISSING, AMBIGUOUS, UNCERTAINTY);
  }

  @Override
  public void check(Inspection file) {
    Map<StepInstance, List<StepInstance>> byContext = new LinkedHashMap<>();
    for (StepInstance shape : file.step().all("shape_representation")) {
      StepInstance context = shape.ref("context_of_items");
      if (context.is("representation_context")
          && !shape.is("definitional_representation")
          && hasScale(shape, file)) {
        byContext.computeIfAbsent(context, key -> new ArrayList<>()).add(shape);
      }
    }
    file.checked("unit context", byContext.size());
    boolean hasCones = file.step().has("conical_surface");
    Set<StepInstance> reported = new HashSet<>();
    byContext.forEach(
        (context, shapes) -> {
          ShapeUnits units = file.units(shapes.get(0));
          String subject = "the shape" + file.ofPart(shapes.get(0));
          if (context.isBroken()
              || !context.refs("units").stream().allMatch(StepInstance::isKnown)) {
            file.unchecked(MISSING, "contexts with a unit that cannot be read");
          } else {
            checkPresent(units, subject, shapes, hasCones, file);
          }
          checkSingle(units.lengths(), "length", subject, context, file);
          checkSingle(units.angles(), "angle", subject, context, file);
          checkUncertainty(units, shapes, reported, file);
        });
  }

  /** Whether anything in it would change with the unit. */
  private static boolean hasScale(StepInstance shape, Inspection file) {
    PartView owner = file.assembly().owner(shape);
    boolean places = owner != null && !owner.children().isEmpty() && owner.shapes().contains(shape);
    return shape.refs("items").stream()
        .anyMatch(
            item ->
                item.isKnown() && Representations.isGeometry(item)
                    || places && item.is("placement"));
  }

  private static void checkPresent(
      ShapeUnits units,
      String subject,
      List<StepInstance> shapes,
      boolean hasCones,
      Inspection file) {
    if (units.lengths().isEmpty()) {
      file.report(
          MISSING,
          Severity.ERROR,
          units.context(),
          List.of(StepUnit.Dimension.LENGTH),
          subject + " has no unit of length, so a receiver will guess its size");
    } else if (units.angles().isEmpty()
        && shapes.stream()
            .flatMap(shape -> shape.refs("items").stream())
            .anyMatch(Representations::isGeometry)) {
      file.report(
          MISSING,
          hasCones ? Severity.ERROR : Severity.WARNING,
          units.context(),
          List.of(StepUnit.Dimension.ANGLE),
          subject + " has no unit of angle, so a receiver will guess between degrees and radians");
    }
  }

  private static void checkSingle(
      List<StepInstance> given,
      String quantity,
      String subject,
      StepInstance context,
      Inspection file) {
    List<StepUnit> units = given.stream().map(StepUnit::of).filter(Objects::nonNull).toList();
    for (StepUnit other : units) {
      double ratio = other.factor() / units.get(0).factor();
      if (Math.abs(ratio - 1) > 1e-6) {
        file.report(
            AMBIGUOUS,
            Severity.ERROR,
            context,
            given,
            subject
                + " has two units of "
                + quantity
                + ", "
                + units.get(0).symbol()
                + " and "
                + other.symbol()
                + ", so it may arrive wrong by a factor of "
                + ShapeUnits.rounded(Math.max(ratio, 1 / ratio)));
        return;
      }
    }
  }

  private static void checkUncertainty(
      ShapeUnits units, List<StepInstance> shapes, Set<StepInstance> reported, Inspection file) {
    double uncertainty = units.uncertainty();
    if (Double.isNaN(uncertainty)) {
      return;
    }
    StepInstance largest =
        Collections.max(shapes, Comparator.comparingDouble(file.sizes()::diagonal));
    double size = file.sizes().diagonal(largest);
    StepInstance measure =
        units.context().refs("uncertainty").stream()
            .filter(each -> !Double.isNaN(StepUnit.inSi(each, StepUnit.Dimension.LENGTH)))
            .findFirst()
            .orElse(units.context());
    String said = "the uncertainty" + file.ofPart(largest) + " is " + units.show(uncertainty);
    if (uncertainty <= 0 && reported.add(measure)) {
      file.report(
          UNCERTAINTY,
          Severity.WARNING,
          measure,
          List.of(UNCERTAINTY),
          said + ", so a receiver that takes it at its word will join no faces");
    } else if (size > 0 && uncertainty >= size && reported.add(measure)) {
      file.report(
          UNCERTAINTY,
          Severity.ERROR,
          measure,
          List.of(UNCERTAINTY),
          said + ", but the part is only " + units.show(size) + " across, so it may collapse");
    }
  }
}
