package org.armature.engine.internal;

import java.util.List;
import java.util.function.Function;
import org.armature.engine.internal.eval.Routine;
import org.armature.engine.internal.eval.ThreadState;
import org.armature.engine.internal.eval.Trace;
import org.armature.engine.internal.explain.Explainer;
import org.armature.engine.internal.explain.FailureExplanation;
import org.armature.engine.internal.explain.Offenders;
import org.armature.engine.internal.explain.Probe;
import org.armature.engine.internal.value.Logic;
import org.armature.express.program.GlobalRule;
import org.armature.express.program.WhereRule;
import org.armature.schema.Symbol;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Span;
import org.armature.validation.Finding;
import org.armature.validation.Severity;
import org.armature.validation.rules.Findings;

/** Checks one global rule. */
record GlobalCheck(EngineRun run, RuleEvaluator evaluator, GlobalRule rule) {
  void check() {
    List<WhereRule> clauses = run.enabled(rule.clauses());
    if (clauses.isEmpty()) {
      return;
    }
    ThreadState state = evaluator.state;
    long start = evaluator.now();
    Routine routine = run.compiler.routine(rule.algorithm());
    Trace trace;
    try {
      state.allow(run.globalSteps());
      trace = routine.trace(state);
    } catch (RuntimeException | StackOverflowError stop) {
      clauses.forEach(clause -> evaluator.stopped(clause.id(), null, stop));
      return;
    } finally {
      evaluator.charge(clauses.get(0).id(), start);
    }
    boolean doubtful = state.doubts() > 0;
    for (WhereRule clause : clauses) {
      start = evaluator.now();
      try {
        check(clause, new Probe(run.probes, clause.condition(), routine.scope()), trace, doubtful);
      } catch (RuntimeException | StackOverflowError stop) {
        evaluator.stopped(clause.id(), null, stop);
      }
      evaluator.charge(clause.id(), start);
    }
  }

  private void check(WhereRule clause, Probe condition, Trace trace, boolean doubtfulVariables) {
    ThreadState state = evaluator.state;
    state.allow(run.globalSteps());
    Symbol verdict = Logic.of(condition.eval(state, trace.frame()));
    boolean doubtful = doubtfulVariables || state.doubts() > 0;
    if (verdict != Symbol.FALSE) {
      if (doubtful) {
        evaluator.underDoubt(clause.id(), verdict);
      }
      return;
    }
    state.allow(run.globalSteps());
    Offenders offenders = new Offenders(run.probes, state, condition, trace, run.globalSteps());
    if (offenders.areKnown()) {
      if (doubtful || state.doubts() > 0) {
        // The search has looked at every instance, and for those that it passed the rule is TRUE.
        evaluator.underDoubt(clause.id(), Symbol.TRUE);
      }
      offenders.forEach(
          (offender, why) -> report(clause, offender, why),
          () -> evaluator.underDoubt(clause.id(), verdict));
    } else if (doubtful) {
      evaluator.underDoubt(clause.id(), verdict);
    } else {
      state.allow(run.globalSteps());
      report(clause, Explainer.ofGlobalRule(run.probes, state, condition, trace));
    }
  }

  private void report(
      WhereRule clause, Instance offender, Function<ThreadState, FailureExplanation> explanation) {
    if (offender.index() < 0) {
      // The rule has made it, so only the explanation can tell which instance is at fault.
      report(clause, explanation.apply(evaluator.state));
    } else {
      run.report(
          clause.id(),
          offender,
          null,
          evaluator.state,
          explanation.andThen(why -> new Findings.Words(why.message(), why.evidence())));
    }
  }

  private void report(WhereRule clause, FailureExplanation why) {
    Instance culprit = why.culprit();
    Findings findings = run.check.findings();
    if (culprit != null) {
      findings.on(culprit, null, Severity.ERROR, clause.id(), why.message(), why.evidence());
    } else {
      Span start = Span.FILE_START;
      findings.add(
          new Finding(
              Severity.ERROR,
              clause.id(),
              null,
              null,
              start.line(),
              start.column(),
              0,
              why.message(),
              why.evidence()));
    }
  }
}
