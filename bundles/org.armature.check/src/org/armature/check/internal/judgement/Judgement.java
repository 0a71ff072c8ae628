package org.armature.check.internal.judgement;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.armature.check.internal.Inspection;
import org.armature.schema.Names;
import org.armature.schema.data.SchemaChoice;
import org.armature.step.StepInstance;
import org.armature.validation.Finding;
import org.armature.validation.ToleratedRule;
import org.armature.validation.UncheckedRule;
import org.armature.validation.rules.StructuralRule;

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
   * @param wording gives their messages to the findings that remain
   */
  public static Judgement of(
      List<Finding> found,
      Predicate<String> isFormal,
      Function<Finding, StepInstance> instances,
      UnaryOperator<List<Finding>> wording,
      Inspection file) {
    SchemaChoice schema = file.context().population().choice();
    boolean asWritten = isArm(schema);
    Finding shortNames = file.context().shortNames().finding();
    Judge judge = new Judge(file);
    for (Finding finding : found) {
      if (finding.rule().equals(StructuralRule.UNKNOWN_SCHEMA.id())) {
        continue;
      }
      if (asWritten || !isFormal.test(finding.rule()) || finding.equals(shortNames)) {
        judge.keep(finding);
      } else {
        judge.weigh(finding, instances.apply(finding));
      }
    }
    return new Judgement(
        judge.findings(wording),
        judge.tolerated(),
        schema.standIn() ? List.of(missingSchema(schema, file)) : List.of());
  }

  /** The catalogue knows the habits of exchange files, which data at ARM level does not share. */
  private static boolean isArm(SchemaChoice schema) {
    return Names.upper(schema.name()).matches("(.*_)?ARM(_LF)?");
  }

  private static UncheckedRule missingSchema(SchemaChoice schema, Inspection file) {
    boolean named = !schema.name().equals(SchemaChoice.UNNAMED);
    return new UncheckedRule(
        "the rules of " + (named ? schema.name() : "the file's schema"),
        (named ? "the schema is not available" : "the file names none")
            + (file.isMim() ? "" : ", so entities and their values are not checked either")
            + "; "
            + schema.advice());
  }
}
