package org.armature.engine.internal;

import org.armature.engine.internal.eval.Formula;
import org.armature.engine.internal.eval.ThreadState;
import org.armature.engine.internal.eval.VariableChain;
import org.armature.engine.internal.explain.Explainer;
import org.armature.engine.internal.explain.FailureExplanation;
import org.armature.engine.internal.explain.Probe;
import org.armature.express.program.WhereRule;
import org.armature.schema.NamedType;
import org.armature.schema.Slot;
import org.armature.schema.data.Instance;
import org.armature.validation.rules.Findings;
import org.jspecify.annotations.Nullable;

/** A WHERE rule of an entity or type, compiled for one run. */
final class LocalRule {
  final String id;
  final Formula formula;
  private final EngineRun run;
  private final NamedType owner;
  private final Probe probe;

  LocalRule(EngineRun run, NamedType owner, WhereRule rule) {
    this.run = run;
    this.owner = owner;
    id = rule.id();
    formula = run.compiler.formula(rule.condition(), owner);
    probe = new Probe(run.probes, rule.condition(), VariableChain.of(owner));
  }

  /**
   * Reports a failure.
   *
   * @param slot for the rule of a type, the attribute that holds the value
   */
  void report(RuleEvaluator evaluator, Object self, Instance instance, @Nullable Slot slot) {
    long start = evaluator.now();
    run.report(id, instance, slot, evaluator.state, state -> explain(state, self, instance, slot));
    evaluator.charge(id, start);
  }

  private Findings.Words explain(
      ThreadState state, Object self, Instance instance, @Nullable Slot slot) {
    state.allow(run.localSteps());
    FailureExplanation why = Explainer.ofLocalRule(run.probes, state, probe, self, instance, slot);
    String message =
        slot == null || why.inWords()
            ? why.message()
            : slot.name() + " has a value that is not a valid " + owner + ": " + why.message();
    return new Findings.Words(message, why.evidence());
  }
}
