package org.armature.engine.internal.explain;

import java.util.ArrayList;
import java.util.List;
import org.armature.engine.internal.eval.ThreadState;
import org.armature.engine.internal.eval.Trace;
import org.armature.engine.internal.plan.Exprs;
import org.armature.engine.internal.value.Aggregate;
import org.armature.engine.internal.value.Logic;
import org.armature.engine.internal.value.UnfinishedException;
import org.armature.express.program.Algorithm;
import org.armature.express.program.BuiltIn;
import org.armature.express.program.Expr;
import org.armature.express.program.Operator;
import org.armature.schema.Symbol;
import org.armature.validation.Finding;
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
  private final ThreadState cx;
  private final EvidenceCollector facts;
  private Claim claim;
  private int depth;

  /**
   * The variables at one point.
   *
   * @param trace how the algorithm that they belong to came by them
   * @param element the element that the innermost query or loop has come to
   */
  record Place(
      @Nullable Object[] frame,
      @Nullable Trace trace,
      @Nullable Algorithm function,
      Finding.@Nullable Evidence element) {}

  /** The part that the message names, and where its facts start. */
  private record Claim(String lead, Probe probe, Symbol value, Place place, int firstFact) {}

  Explainer(Probes probes, ThreadState cx, Probe rule, Symbol value, Place place) {
    this.probes = probes;
    this.cx = cx;
    facts = new EvidenceCollector(cx);
    claim = new Claim("", rule, value, place, 0);
  }

  /**
   * Explains a rule that is FALSE.
   *
   * @param trace that of a global rule's statements
   */
  public static FailureExplanation explain(
      Probes probes, ThreadState cx, Probe rule, @Nullable Object[] frame, @Nullable Trace trace) {
    Place place = new Place(frame, trace, null, null);
    return new Explainer(probes, cx, rule, Symbol.FALSE, place).explain(rule, place);
  }

  FailureExplanation explain(Probe rule, Place place) {
    try {
      why(rule, place);
    } catch (UnfinishedException stopped) {
      // A part that the verdict did not need cannot finish. The verdict stands.
      facts.note("the rest", "not evaluated: " + stopped.getMessage());
    }
    return new FailureExplanation(message(), facts.kept(), facts.culprit());
  }

  private String message() {
    StringBuilder message = new StringBuilder(claim.lead).append(claim.probe.text());
    message.append(" is ").append(ValueDisplay.of(claim.value));
    if (claim.place.function != null) {
      message.append(" in ").append(claim.place.function.name());
    }
    List<Finding.Evidence> relevant = new ArrayList<>(facts.from(claim.firstFact));
    if (claim.place.element != null) {
      relevant.add(0, claim.place.element);
    }
    List<String> shown = new ArrayList<>();
    for (Finding.Evidence fact : relevant) {
      int length = fact.expression().length() + fact.value().length();
      if (shown.size() < MOST_IN_MESSAGE
          && length <= LONGEST_IN_MESSAGE
          && !shown.contains(fact.expression())) {
        message
            .append(shown.isEmpty() ? ", where " : ", ")
            .append(fact.expression())
            .append(" = ")
            .append(fact.value());
        shown.add(fact.expression());
      }
    }
    return message.toString();
  }

  private void why(Probe probe, Place place) {
    if (probe.isNegation()) {
      why(probe.operand(0), place);
      return;
    }
    Symbol value = Logic.of(probe.eval(cx, place.frame));
    claim = new Claim("", probe, value, place, facts.size());
    Expr expr = probe.expr;
    if (++depth > DEEPEST) {
      facts.show(probe, place.frame);
    } else if (probe.junction() != null) {
      junction(probe, value, place);
    } else if (expr instanceof Expr.Call call) {
      facts.showOperands(probe, place.frame);
      call(probe, call.function(), place);
    } else if (!witness(probe.quantified(), place) && !variable(probe, place)) {
      if (expr instanceof Expr.Binary
          || expr instanceof Expr.Interval
          || expr instanceof Expr.BuiltInCall) {
        facts.showOperands(probe, place.frame);
        noteUnknownType(probe);
      } else {
        facts.show(probe, place.frame);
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
      if (name != null && name.contains(".") && probes.compiler.types().named(name) == null) {
        facts.note(probe.operand(0).text(), "no type of this schema");
      }
    }
  }

  /** One operand may decide it. Otherwise all do, and the last stands for them if they are long. */
  private void junction(Probe probe, Symbol value, Place place) {
    Claim whole = claim;
    boolean decidedByOne = value == Symbol.of(probe.junction() == Operator.OR);
    for (Probe operand : probe.operands()) {
      if (!decidedByOne) {
        why(operand, place);
      } else if (Logic.of(operand.eval(cx, place.frame)) == value) {
        why(operand, place);
        return;
      }
    }
    if (probe.text().length() <= Probes.LONGEST_TEXT && claim.place == place) {
      claim = whole;
    }
  }

  /** Takes the first element that passes a query, or if none does the first that does not. */
  private boolean witness(@Nullable Probe query, Place place) {
    if (query == null || !(query.eval(cx, place.frame) instanceof Aggregate found)) {
      return false;
    }
    Aggregate source =
        found.size() > 0 ? found : Aggregate.from(query.operand(0).eval(cx, place.frame));
    if (source == null || source.size() == 0 || source.get(0) == null) {
      return false;
    }
    why(query.operand(1), bind(query, source.get(0), place));
    if (source != found && source.size() > 1) {
      String lead =
          "none of the "
              + source.size()
              + " in "
              + query.operand(0).text()
              + " passes; for the first, ";
      claim = new Claim(lead, claim.probe, claim.value, claim.place, claim.firstFact);
    }
    return true;
  }

  /** Singles out one element of a query. */
  Place bind(Probe query, @Nullable Object element, Place place) {
    Finding.Evidence fact = facts.element(((Expr.Query) query.expr).variable(), element);
    return new Place(
        query.operand(1).bind(place.frame, element), place.trace, place.function, fact);
  }

  private void call(Probe probe, Algorithm function, Place place) {
    if (probes.compiler.isPlanned(function)) {
      return;
    }
    Trace trace = probe.trace(cx, place.frame);
    Trace.Decision result = trace.ofResult();
    if (result != null && !follow(result, new Place(trace.frame(), trace, function, null))) {
      // It came to its end with no reason to do otherwise, so only its variables can tell why.
      for (Probe local : probes.at(result.site()).locals(function)) {
        if (local.eval(cx, result.frame()) != null) {
          facts.show(local, result.frame());
        }
      }
    }
  }

  /** Takes a logical variable, on its own or compared with a literal. */
  private boolean variable(Probe probe, Place place) {
    Expr expr = probe.expr;
    if (expr instanceof Expr.Binary test
        && test.right() instanceof Expr.Literal literal
        && literal.value() instanceof Symbol) {
      expr = test.left();
    }
    return expr instanceof Expr.Variable variable
        && place.trace != null
        && follow(place.trace.of(variable.name()), place);
  }

  /** Explains an assignment or return by its value, or if that is a literal by its condition. */
  private boolean follow(Trace.@Nullable Decision decision, Place outer) {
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
    if (Logic.isLogical(reason.eval(cx, decision.frame()))) {
      why(reason, new Place(decision.frame(), outer.trace, outer.function, element));
    } else {
      facts.show(reason, decision.frame());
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
        ? facts.element(probes.at(site).text(), probes.at(site).eval(cx, frame))
        : outer;
  }
}
