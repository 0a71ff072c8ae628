package org.armature.core.internal;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.armature.core.pipeline.LoadedFile;
import org.armature.mapping.MimToArm;
import org.armature.model.bundled.BundledSchemas;
import org.armature.schema.Rule;
import org.armature.schema.Schema;
import org.armature.schema.data.Envelope;
import org.armature.schema.data.Population;
import org.armature.schema.data.Referrers;
import org.armature.schema.data.SchemaChoice;
import org.armature.step.StepFile;
import org.armature.validation.rules.CheckContext;
import org.armature.validation.rules.Findings;
import org.armature.validation.rules.RuleSet;
import org.jspecify.annotations.Nullable;

/** The rules of the bundled modules, on the ARM view of a MIM file. */
public final class ModuleRules implements RuleSet {
  private final LoadedFile file;
  private final boolean whole;
  private @Nullable Findings found;

  /**
   * @param whole whether the view is of all the modules, or of the core alone
   */
  ModuleRules(LoadedFile file, boolean whole) {
    this.file = file;
    this.whole = whole;
  }

  /** Loads the rules, and by mapping nothing the classes of every module. */
  public static void prepare() {
    BundledSchemas.armRules();
    Schema none = new Schema("none", List.of(), Map.of(), List.of());
    Population empty = new Population(SchemaChoice.of(none), new Envelope());
    MimToArm.view(new StepFile(empty, () -> new Referrers(empty), () -> none));
  }

  @Override
  public List<Rule> rules() {
    return BundledSchemas.armRules().rules();
  }

  /** Does the work and reports nothing yet, so that it can run beside the schema's own rules. */
  public synchronized Findings evaluate() {
    if (found == null) {
      CheckContext view = whole ? file.armCheck() : file.coreCheck();
      Findings own = new Findings();
      if (!view.population().instances().isEmpty()) {
        BundledSchemas.armRules().check(view.reportingTo(own));
      }
      found = own;
    }
    return found;
  }

  @Override
  public void check(CheckContext check) {
    Findings own = evaluate();
    // A module restates some rules of the schema under the same id, and one cause gives one
    // finding.
    Set<List<?>> reported = own.outline().isEmpty() ? Set.of() : check.findings().places();
    own.outline().stream()
        .filter(finding -> !reported.contains(Findings.place(finding)))
        .forEach(check.findings()::add);
    own.uncheckedRules().forEach(rule -> check.findings().unchecked(rule.rule(), rule.reason()));
  }

  /** Which of them apply is not known without the view, which such a run does not build. */
  @Override
  public void skip(CheckContext check, String reason) {
    check.findings().unchecked("the modules' rules", reason);
  }
}
