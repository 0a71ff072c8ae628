package org.armature.check.internal.pmi;

import java.util.List;
import org.armature.check.CheckRule;
import org.armature.check.internal.ExchangeCheck;
import org.armature.check.internal.Inspection;
import org.armature.step.ShapeUnits;
import org.armature.step.StepInstance;
import org.armature.step.StepUnit;
import org.armature.validation.Severity;

/** Checks the order of the limits of dimensions. */
public final class LimitsCheck implements ExchangeCheck {
  private static final CheckRule REVERSED =
      CheckRule.error(
          "pmi-reversed-limits",
          "The lower limit of a dimension is not above its upper one, and a geometric tolerance is not below zero. No part can meet limits that are reversed.",
          "Correct the limits in the sending system. A lower deviation is signed: 0.1 under the nominal size is -0.1.");

  @Override
  public List<CheckRule> rules() {
    return List.of(REVERSED);
  }

  @Override
  public void check(Inspection file) {
    for (StepInstance range : file.step().all("tolerance_value")) {
      compare(range, range.ref("lower_bound"), range.ref("upper_bound"), file);
    }
    for (StepInstance values : file.step().all("shape_dimension_representation")) {
      compare(values, named(values, "lower limit"), named(values, "upper limit"), file);
    }
    for (StepInstance tolerance : file.step().all("geometric_tolerance")) {
      StepInstance magnitude = tolerance.ref("magnitude");
      if (magnitude.number("value_component") < 0) {
        file.report(
            REVERSED,
            Severity.ERROR,
            tolerance,
            List.of(magnitude),
            "a tolerance"
                + file.ofPart(tolerance)
                + " has a zone "
                + show(magnitude)
                + " wide, so no part can meet it");
      }
    }
  }

  private static StepInstance named(StepInstance values, String name) {
    return values.refs("items").stream()
        .filter(item -> item.text("representation_item.name").equalsIgnoreCase(name))
        .findFirst()
        .orElse(values.file().instance(null));
  }

  private static void compare(
      StepInstance holder, StepInstance lower, StepInstance upper, Inspection file) {
    if (!lower.exists() || !upper.exists()) {
      return;
    }
    StepUnit unit = StepUnit.of(lower.ref("unit_component"));
    double low = unit == null ? Double.NaN : StepUnit.inSi(lower, unit.dimension());
    double high = unit == null ? Double.NaN : StepUnit.inSi(upper, unit.dimension());
    if (unit == null || unit.factor() <= 0 || Double.isNaN(low - high)) {
      file.unchecked(REVERSED, "limits whose units cannot be compared");
    } else if (low - high > 1e-9 * Math.abs(low)) {
      file.report(
          REVERSED,
          Severity.ERROR,
          holder,
          List.of(lower, upper),
          "a dimension"
              + file.ofPart(holder)
              + " has a lower limit of "
              + show(lower)
              + " and an upper one of "
              + show(upper)
              + ", so no part can meet it");
    }
  }

  private static String show(StepInstance measure) {
    StepUnit unit = StepUnit.of(measure.ref("unit_component"));
    return ShapeUnits.rounded(measure.number("value_component"))
        + (unit == null ? "" : " " + unit.symbol());
  }
}
