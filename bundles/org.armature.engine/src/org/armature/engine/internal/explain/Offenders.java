package org.armature.engine.internal.explain;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.armature.engine.internal.eval.ThreadState;
import org.armature.engine.internal.eval.Trace;
import org.armature.engine.internal.explain.Situation.Part;
import org.armature.engine.internal.value.Aggregate;
import org.armature.engine.internal.value.Logic;
import org.armature.express.program.Operator;
import org.armature.schema.Symbol;
import org.armature.schema.data.Instance;

/**
 * Finds the instances that break a global rule which says that no instance may be of some kind, and
 * explains each on its own.
 */
public final class Offenders {
  private final Probes probes;
  private final ThreadState state;
  private final Explainer.Point point;
  private final long stepsForEach;
  private final List<Suspects> suspects = new ArrayList<>();

  private record Suspects(Probe query, Aggregate found) {}

  /** Takes a clause that is FALSE after the rule's statements have run. */
  public Offenders(Probes probes, ThreadState state, Probe clause, Trace trace, long stepsForEach) {
    this.probes = probes;
    this.state = state;
    this.stepsForEach = stepsForEach;
    point = new Explainer.Point(trace.frame(), trace, null, null);
    search(clause, Symbol.FALSE);
  }

  private void search(Probe probe, Symbol value) {
    Probe query = probe.quantified();
    if (probe.isNegation()) {
      search(probe.operand(0), Logic.not(value));
    } else if (probe.junction() != null) {
      boolean allMatter = value != Symbol.of(probe.junction() == Operator.OR);
      List<Probe> operands = probe.operands();
      // Of several alternatives, the earlier ones say when the rule applies.
      for (Probe operand : operands.subList(allMatter ? operands.size() - 1 : 0, operands.size())) {
        if (Logic.of(operand.eval(state, point.frame())) == value) {
          search(operand, value);
        }
      }
    } else if (query != null
        && query.eval(state, point.frame()) instanceof Aggregate found
        && found.size() > 0
        && found.get(0) instanceof Instance) {
      suspects.add(new Suspects(query, found));
    }
  }

  /** Whether the clause has such a form at all. */
  public boolean areKnown() {
    return !suspects.isEmpty();
  }

  /**
   * Gives each offender once, with the way to explain it on any thread.
   *
   * @param undecided is run for one that may only seem to offend, because of another fault
   */
  public void forEach(
      BiConsumer<Instance, Function<ThreadState, FailureExplanation>> report, Runnable undecided) {
    Set<Instance> reported = new HashSet<>();
    boolean certain = state.doubts() == 0;
    for (Suspects some : suspects) {
      Probe condition = some.query.operand(1);
      for (int i = 0; i < some.found.size(); i++) {
        state.allow(stepsForEach);
        Object element = some.found.get(i);
        if (!certain) {
          condition.eval(state, condition.bind(point.frame(), element));
        }
        if (state.doubts() > 0) {
          undecided.run();
        } else if (element instanceof Instance instance && reported.add(instance)) {
          report.accept(instance, own -> explain(own, some.query, instance));
        }
      }
    }
  }

  private FailureExplanation explain(ThreadState own, Probe query, Instance offender) {
    own.allow(stepsForEach);
    Probe condition = query.operand(1);
    Explainer explainer = new Explainer(probes, own, condition, Symbol.TRUE, point);
    explainer.collect(condition, explainer.bind(query, offender, point));
    Situation at = new Situation(probes, own, point.frame(), point.trace()).about(offender);
    Part broken = at.condition(query, offender, Terms.instance(offender, at));
    return explainer.explanation(Faults.sentence(broken, false));
  }
}
