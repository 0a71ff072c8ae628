package org.armature.check.internal.judgement;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.armature.check.internal.Inspection;
import org.armature.step.StepInstance;
import org.armature.validation.Finding;
import org.armature.validation.ToleratedRule;
import org.armature.validation.UncheckedRule;

/**
 * What is left of a file's findings once the formal ones have been judged.
 *
 * @param findings in the order of the file
 * @param unchecked further rules that were not evaluated
 */
public record Judgement(
    List<Finding> findings, List<ToleratedRule> tolerated, List<UncheckedRule> unchecked) {
  /**
   * @param isFormal tells by a rule's id whether it is the standard's, and not ours or the user's
   * @param instances finds the instance that a finding names
   */
  public static Judgement of(
      List<Finding> found,
      Predicate<String> isFormal,
      Function<Finding, StepInstance> instances,
      Inspection file) {
    return new Judgement(found, List.of(), List.of());
  }
}
