package org.armature.engine.internal.explain;

import java.util.ArrayList;
import java.util.List;
import org.armature.engine.internal.eval.Formula;
import org.armature.engine.internal.eval.ThreadState;
import org.armature.engine.internal.eval.Trace;
import org.armature.engine.internal.explain.Situation.Part;
import org.armature.engine.internal.plan.Exprs;
import org.armature.engine.internal.value.Aggregate;
import org.armature.engine.internal.value.Logic;
import org.armature.engine.internal.value.UnfinishedException;
import org.armature.express.program.Algorithm;
import org.armature.express.program.BuiltIn;
import org.armature.express.program.Expr;
import org.armature.express.program.Operator;
import org.armature.schema.AggregateType;
import org.armature.schema.Slot;
import org.armature.schema.Symbol;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Values;
import org.armature.validation.Finding;
import org.armature.validation.rules.Findings;
import org.jspecify.annotations.Nullable;

/**
 * Explains one failure. It goes down to the part that decided the rule: through logical operators,
 * into the first element that a query should or should not have found, and into functions as far as
 * the statement that settled their result.
 */
public final class Explainer {
  private static final int DEEPEST = 60;
  private static final int MOST_IN_MESSAGE = 3;
  private static final int LONGEST_IN_MESSAGE = 110;

  private final Probes probes;
  private final ThreadState state;
  private final EvidenceCollector evidence;
  private Claim claim;
  private int depth;

  /**
   * The variables at one point.
   *
   * @param trace how the algorithm that they belong to came by them
   * @param element the element that the innermost query or loop has come to
   */
  record Point(
      @Nullable Object[] frame,
      @Nullable Trace trace,
      @Nullable Algorithm function,
      Finding.@Nullable Evidence element) {}

  /** The part that the message names, and where its facts start. */
  private record Claim(String lead, Probe probe, Symbol value, Point point, int firstFact) {}

  Explainer(Probes probes, ThreadState state, Probe rule, Symbol value, Point point) {
    this.probes = probes;
    this.state = state;
    evidence = new EvidenceCollector(state);
    claim = new Claim("", rule, value, point, 0);
  }

  /**
   * Explains the rule of an entity or a type that is FALSE.
   *
   * @param slot for the rule of a type, the attribute of the instance that holds the value
   */
  public static FailureExplanation ofLocalRule(
      Probes probes,
      ThreadState state,
      Probe rule,
      Object self,
      Instance instance,
      @Nullable Slot slot) {
    Situation at = new Situation(probes, state, Formula.frame(self, 1), null).about(instance);
    if (slot != null) {
      Term attribute = Terms.instance(instance, at).attribute(slot.name());
      boolean inside =
          self instanceof Aggregate
              ? slot.type().underlying() instanceof AggregateType outer
                  && outer.element().underlying() instanceof AggregateType
              : Values.isAggregate(instance.get(slot));
      at = at.naming(Exprs.SELF, inside ? Term.of("a value in " + attribute) : attribute);
    }
    return ofRule(rule, at);
  }

  /** Explains the clause of a global rule that is FALSE after its statements have run. */
  public static FailureExplanation ofGlobalRule(
      Probes probes, ThreadState state, Probe clause, Trace trace) {
    return ofRule(clause, new Situation(probes, state, trace.frame(), trace));
  }

  private static FailureExplanation ofRule(Probe rule, Situation at) {
    Point point = new Point(at.frame, at.trace, null, null);
    Explainer explainer = new Explainer(at.probes, at.state, rule, Symbol.FALSE, point);
    explainer.collect(rule, point);
    Situation about = at.subject != null ? at : at.about(explainer.evidence.culprit());
    return explainer.explanation(Faults.sentence(new Part(rule, about), true));
  }

  void collect(Probe rule, Point point) {
    try {
      why(rule, point);
    } catch (UnfinishedException stopped) {
      // A part that the verdict did not need cannot finish. The verdict stands.
      evidence.note("the rest", "not evaluated: " + stopped.getMessage());
    }
  }

  /**
   * @param sentence null if there is none, so that the message has to quote the rule
   */
  FailureExplanation explanation(@Nullable String sentence) {
    Algorithm function = claim.point.function;
    String value =
        ValueDisplay.of(claim.value) + (function == null ? "" : " in " + function.name());
    List<Finding.Evidence> facts = evidence.kept();
    facts.add(0, Findings.decidingPart(claim.probe.text(), value));
    return new FailureExplanation(
        sentence == null ? quotation() : sentence, sentence != null, facts, evidence.culprit());
  }

  private String quotation() {
    StringBuilder message = new StringBuilder(claim.lead).append(claim.probe.text());
    message.append(" is ").append(ValueDisplay.of(claim.value));
    if (claim.point.function != null) {
      message.append(" in ").append(claim.point.function.name());
    }
    List<Finding.Evidence> relevant = new ArrayList<>(evidence.from(claim.firstFact));
    if (claim.point.element != null) {
      relevant.add(0, claim.point.element);
    }
    List<String> shown = new ArrayList<>();
    for (Finding.Evidence fact : relevant) {
      int length = fact.expression().length() + fact.value().length();
      if (shown.size() < MOST_IN_MESSAGE
          && length <= LONGEST_IN_MESSAGE
          && !shown.contains(fact.expression())) {
        message.append(shown.isEmpty() ? ", where " : ", ");
        message.append(fact.expression()).append(" = ").append(fact.value());
        shown.add(fact.expression());
      }
    }
    return message.toString();
  }

  private void why(Probe probe, Point point) {
    if (probe.isNegation()) {
      why(probe.operand(0), point);
      return;
    }
    Symbol value = Logic.of(probe.eval(state, point.frame));
    claim = new Claim("", probe, value, point, evidence.size());
    Expr expr = probe.expr;
    if (++depth > DEEPEST) {
      evidence.show(probe, point.frame);
    } else if (probe.junction() != null) {
      junction(probe, value, point);
    } else if (expr instanceof Expr.Call call) {
      evidence.showOperands(probe, point.frame);
      call(probe, call.function(), point);
    } else if (!witness(probe.quantified(), point) && !variable(probe, point)) {
      if (expr instanceof Expr.Binary
          || expr instanceof Expr.Interval
          || expr instanceof Expr.BuiltInCall) {
        evidence.showOperands(probe, point.frame);
        noteUnknownType(probe);
      } else {
        evidence.show(probe, point.frame);
      }
    }
    depth--;
  }

  /** Long forms sometimes test for a type that was left out of them. */
  private void noteUnknownType(Probe probe) {
    if (probe.expr instanceof Expr.Binary test
        && test.operator() == Operator.IN
        && Exprs.argumentOf(BuiltIn.TYPEOF, test.right()) != null) {
      String name = Exprs.constantString(test.left());
      if (name != null && name.contains(".") && probes.compiler.types.named(name) == null) {
        evidence.note(probe.operand(0).text(), "no type of this schema");
      }
    }
  }

  /** One operand may decide it. Otherwise all do, and the last stands for them if they are long. */
  private void junction(Probe probe, Symbol value, Point point) {
    Claim whole = claim;
    boolean decidedByOne = value == Symbol.of(probe.junction() == Operator.OR);
    for (Probe operand : probe.operands()) {
      if (!decidedByOne) {
        why(operand, point);
      } else if (Logic.of(operand.eval(state, point.frame)) == value) {
        why(operand, point);
        return;
      }
    }
    if (probe.text().length() <= Probes.LONGEST_TEXT && claim.point == point) {
      claim = whole;
    }
  }

  /** Takes the first element that passes a query, or if none does the first that does not. */
  private boolean witness(@Nullable Probe query, Point point) {
    if (query == null || !(query.eval(state, point.frame) instanceof Aggregate found)) {
      return false;
    }
    Aggregate source =
        found.size() > 0 ? found : Aggregate.from(query.operand(0).eval(state, point.frame));
    if (source == null || source.size() == 0 || source.get(0) == null) {
      return false;
    }
    why(query.operand(1), bind(query, source.get(0), point));
    if (source != found && source.size() > 1) {
      String among = source.size() + " in " + query.operand(0).text();
      String lead = "none of the " + among + " passes; for the first, ";
      claim = new Claim(lead, claim.probe, claim.value, claim.point, claim.firstFact);
    }
    return true;
  }

  /** Singles out one element of a query. */
  Point bind(Probe query, @Nullable Object element, Point point) {
    Finding.Evidence fact = evidence.element(((Expr.Query) query.expr).variable(), element);
    return new Point(
        query.operand(1).bind(point.frame, element), point.trace, point.function, fact);
  }

  private void call(Probe probe, Algorithm function, Point point) {
    if (probes.compiler.isPlanned(function)) {
      return;
    }
    Trace trace = probe.trace(state, point.frame);
    Trace.Decision result = trace.ofResult();
    if (result != null && !follow(result, new Point(trace.frame(), trace, function, null))) {
      // It came to its end with no reason to do otherwise, so only its variables can tell why.
      for (Probe local : probes.at(result.site()).locals(function)) {
        if (local.eval(state, result.frame()) != null) {
          evidence.show(local, result.frame());
        }
      }
    }
  }

  /** Takes a logical variable, on its own or compared with a literal. */
  private boolean variable(Probe probe, Point point) {
    Expr expr = probe.expr;
    if (expr instanceof Expr.Binary test
        && test.right() instanceof Expr.Literal literal
        && literal.value() instanceof Symbol) {
      expr = test.left();
    }
    return expr instanceof Expr.Variable variable
        && point.trace != null
        && follow(point.trace.of(variable.name()), point);
  }

  /** Explains an assignment or return by its value, or if that is a literal by its condition. */
  private boolean follow(Trace.@Nullable Decision decision, Point outer) {
    if (decision == null || depth >= DEEPEST) {
      return false;
    }
    Probe value = probes.at(decision.site());
    depth++;
    boolean followed = value.expr instanceof Expr.Variable && variable(value, outer);
    depth--;
    Trace.Site guard = decision.site().outer();
    while (guard != null && guard.kind() != Trace.Site.Kind.CONDITION) {
      guard = guard.outer();
    }
    Probe reason = value;
    if (value.expr instanceof Expr.Literal || value.expr instanceof Expr.Variable) {
      if (followed || guard == null) {
        return followed;
      }
      reason = probes.at(guard);
    }
    Finding.Evidence element = elements(decision.site().outer(), decision.frame());
    if (Logic.isLogical(reason.eval(state, decision.frame()))) {
      why(reason, new Point(decision.frame(), outer.trace, outer.function, element));
    } else {
      evidence.show(reason, decision.frame());
    }
    return true;
  }

  /** Adds the elements that the loops around a statement have come to, and gives the innermost. */
  private Finding.@Nullable Evidence elements(Trace.@Nullable Site site, @Nullable Object[] frame) {
    if (site == null) {
      return null;
    }
    Finding.Evidence outer = elements(site.outer(), frame);
    return site.kind() == Trace.Site.Kind.ELEMENT
        ? evidence.element(probes.at(site).text(), probes.at(site).eval(state, frame))
        : outer;
  }
}
