package org.armature.engine.internal;

import java.util.ArrayList;
import java.util.List;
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
final class GlobalCheck {
  private final EngineRun run;
  private final RuleEvaluator judge;
  private final ThreadState cx;
  private final GlobalRule rule;

  GlobalCheck(EngineRun run, RuleEvaluator judge, GlobalRule rule) {
    this.run = run;
    this.judge = judge;
    this.rule = rule;
    cx = judge.cx;
  }

  void check() {
    List<WhereRule> clauses = new ArrayList<>();
    for (WhereRule clause : rule.clauses()) {
      if (!run.isIgnored(clause.id())) {
        clauses.add(clause);
      }
    }
    if (clauses.isEmpty()) {
      return;
    }
    long start = judge.now();
    Routine routine = run.compiler.routine(rule.algorithm());
    Trace trace;
    try {
      cx.allow(run.globalSteps());
      trace = routine.trace(cx);
    } catch (RuntimeException | StackOverflowError stop) {
      clauses.forEach(clause -> judge.stopped(clause.id(), null, stop));
      return;
    } finally {
      judge.charge(clauses.get(0).id(), start);
    }
    boolean doubtful = cx.doubts() > 0;
    for (WhereRule clause : clauses) {
      start = judge.now();
      try {
        check(clause, run.probes.of(clause.condition(), routine.scope()), trace, doubtful);
      } catch (RuntimeException | StackOverflowError stop) {
        judge.stopped(clause.id(), null, stop);
      }
      judge.charge(clause.id(), start);
    }
  }

  private void check(WhereRule clause, Probe condition, Trace trace, boolean doubtfulVariables) {
    cx.allow(run.globalSteps());
    if (Logic.of(condition.eval(cx, trace.frame())) != Symbol.FALSE) {
      return;
    }
    boolean doubtful = doubtfulVariables || cx.doubts() > 0;
    cx.allow(run.globalSteps());
    Offenders offenders = new Offenders(run.probes, cx, condition, trace, run.globalSteps());
    if (offenders.areKnown()) {
      offenders.explain(why -> report(clause, why));
    } else if (!doubtful) {
      cx.allow(run.globalSteps());
      report(clause, Explainer.explain(run.probes, cx, condition, trace.frame(), trace));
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
