package org.armature.engine.internal;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.armature.engine.internal.eval.Formula;
import org.armature.engine.internal.eval.ThreadState;
import org.armature.engine.internal.value.Logic;
import org.armature.engine.internal.value.UnfinishedException;
import org.armature.schema.Symbol;
import org.armature.schema.data.Instance;
import org.armature.validation.rules.CheckContext;
import org.armature.validation.rules.Findings;
import org.jspecify.annotations.Nullable;

/** Evaluates rules on one thread, and keeps account of those that do not finish. */
final class RuleEvaluator {
  final ThreadState state;

  /** For the rules of types that one value breaks; it is empty between values. */
  final Map<LocalRule, Object> broken = new LinkedHashMap<>();

  private final CheckContext check;
  private final long localSteps;
  private final @Nullable BiConsumer<String, Long> timings;
  private final Map<String, long[]> nanoseconds = new HashMap<>();
  private final Set<String> unfinished = new HashSet<>();
  private final Set<String> undecided = new HashSet<>();

  /** Rules that used up their steps. Each further instance might take as long, so they rest. */
  private final Set<String> abandoned = new HashSet<>();

  RuleEvaluator(EngineRun run) {
    check = run.check;
    state = new ThreadState(check::stopIfCancelled);
    localSteps = run.localSteps();
    timings = check.settings().timings();
  }

  void perform(Consumer<RuleEvaluator> task) {
    state.startTask();
    unfinished.clear();
    abandoned.clear();
    task.accept(this);
    if (timings != null) {
      for (Map.Entry<String, long[]> spent : nanoseconds.entrySet()) {
        timings.accept(spent.getKey(), spent.getValue()[0]);
      }
      nanoseconds.clear();
    }
  }

  /** Whether a rule is FALSE for a value, for a reason that has not been reported yet. */
  boolean fails(LocalRule rule, Object self, Instance holder) {
    return Logic.of(evaluate(rule.id, rule.formula, self, holder)) == Symbol.FALSE;
  }

  /** The value of a rule's formula; null also if it is under doubt or does not finish. */
  @Nullable Object evaluate(String rule, Formula formula, Object self, Instance holder) {
    if (!abandoned.isEmpty() && abandoned.contains(rule)) {
      return null;
    }
    long start = now();
    state.allow(localSteps);
    try {
      Object value = formula.eval(state, self);
      if (state.doubts() == 0) {
        return value;
      }
      underDoubt(rule, Logic.of(value));
      return null;
    } catch (RuntimeException | StackOverflowError stop) {
      stopped(rule, holder, stop);
      return null;
    } finally {
      charge(rule, start);
    }
  }

  /**
   * Reports a rule that has met another fault as unchecked. One that is TRUE in spite of that
   * passes, unless instances are missing: it may hold only because it could not see them.
   */
  void underDoubt(String rule, Symbol verdict) {
    if (!undecided.contains(rule) && (verdict != Symbol.TRUE || check.lostInstances().exist())) {
      undecided.add(rule);
      check.findings().unchecked(rule, Findings.UNDECIDED);
    }
  }

  /** Reports a rule as unchecked, whatever ended it; only cancelling ends the run. */
  void stopped(String rule, @Nullable Instance at, Throwable stop) {
    if (stop instanceof CancellationException cancelled) {
      throw cancelled;
    } else if (state.isExhausted()) {
      abandoned.add(rule);
    }
    if (unfinished.add(rule)) {
      check
          .findings()
          .unchecked(rule, at == null ? reason(stop) : reason(stop) + " (at " + at + ")");
    }
  }

  static String reason(Throwable stop) {
    if (stop instanceof UnfinishedException) {
      return String.valueOf(stop.getMessage());
    }
    return stop instanceof StackOverflowError
        ? "its evaluation nests too deeply"
        : "a fault in Armature stopped it: " + stop;
  }

  long now() {
    return timings == null ? 0 : System.nanoTime();
  }

  /** Adds the time since a start to a rule's. */
  void charge(String rule, long start) {
    if (timings != null) {
      nanoseconds.computeIfAbsent(rule, key -> new long[1])[0] += System.nanoTime() - start;
    }
  }
}
