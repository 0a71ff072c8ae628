package org.armature.engine.internal.explain;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.armature.engine.internal.eval.Context;
import org.armature.engine.internal.eval.Trace;
import org.armature.engine.internal.plan.Exprs;
import org.armature.engine.internal.value.Aggregate;
import org.armature.engine.internal.value.Logic;
import org.armature.engine.internal.value.Unfinished;
import org.armature.express.internal.code.Algorithm;
import org.armature.express.internal.code.BuiltIn;
import org.armature.express.internal.code.Expr;
import org.armature.express.internal.code.Operator;
import org.armature.schema.internal.Symbol;
import org.armature.schema.internal.data.Instance;
import org.armature.validation.Finding;
import org.armature.validation.internal.Findings;
import org.jspecify.annotations.Nullable;

/**
 * Explains one failure. It goes down to the part that decided the rule: through logical operators,
 * into the first element that a query should not have found, and into functions as far as the
 * statement that settled their result.
 */
public final class Explainer {
  private static final int DEEPEST = 60;
  private static final int FIRST_EVIDENCE = 4;
  private static final int LAST_EVIDENCE = 8;
  private static final int MOST_IN_MESSAGE = 3;
  private static final int LONGEST_IN_MESSAGE = 70;

  private final Probes probes;
  private final Context cx;
  private final List<Finding.Evidence> evidence = new ArrayList<>();
  private final List<Finding.Evidence> witnesses = new ArrayList<>();
  private @Nullable Instance culprit;
  private Claim claim;
  private int depth;

  /** The variables at one point, and how the algorithm that they belong to came by them. */
  record Place(@Nullable Object[] frame, @Nullable Trace trace, @Nullable Algorithm function) {
    Place with(@Nullable Object[] other) {
      return new Place(other, trace, function);
    }
  }

  /** The part that the message names, and where its evidence starts. */
  private record Claim(Probe probe, Symbol value, @Nullable Algorithm function, int evidence, int witnesses) {}

  Explainer(Probes probes, Context cx, Probe rule, Symbol value) {
    this.probes = probes;
    this.cx = cx;
    claim = new Claim(rule, value, null, 0, 0);
  }

  /**
   * Explains a rule that is FALSE.
   *
   * @param trace that of a global rule's statements
   */
  public static Explanation explain(Probes probes, Context cx, Probe rule, @Nullable Object[] frame, @Nullable Trace trace) {
    return new Explainer(probes, cx, rule, Symbol.FALSE).explain(rule, new Place(frame, trace, null));
  }

  Explanation explain(Probe rule, Place place) {
    try {
      why(rule, place);
    } catch (Unfinished stopped) {
      // The verdict stands, and what has been found so far explains it as well as can be.
      depth = 0;
    }
    List<Finding.Evidence> kept = new ArrayList<>(new LinkedHashSet<>(evidence));
    if (kept.size() > FIRST_EVIDENCE + LAST_EVIDENCE) {
      kept.subList(FIRST_EVIDENCE, kept.size() - LAST_EVIDENCE).clear();
    }
    return new Explanation(message(), kept, culprit);
  }

  private String message() {
    StringBuilder message = new StringBuilder(claim.probe.text());
    message.append(" is ").append(Spelling.of(claim.value));
    if (claim.function != null) {
      message.append(" in ").append(claim.function.name());
    }
    Set<String> shown = new LinkedHashSet<>();
    List<Finding.Evidence> facts = new ArrayList<>(witnesses.subList(Math.max(0, claim.witnesses - 1), claim.witnesses));
    facts.addAll(evidence.subList(claim.evidence, evidence.size()));
    for (Finding.Evidence fact : facts) {
      if (shown.size() < MOST_IN_MESSAGE && fact.expression().length() <= LONGEST_IN_MESSAGE) {
        shown.add(fact.expression() + " = " + fact.value());
      }
    }
    return shown.isEmpty() ? message.toString() : message.append(", where ").append(String.join(", ", shown)).toString();
  }

  private void why(Probe probe, Place place) {
    if (probe.isNegation()) {
      why(probe.operand(0), place);
      return;
    }
    Symbol value = Logic.of(probe.eval(cx, place.frame));
    claim = new Claim(probe, value, place.function, evidence.size(), witnesses.size());
    if (++depth > DEEPEST) {
      show(probe, place);
    } else if (probe.junction() != null) {
      junction(probe, value, place);
    } else if (probe.expr instanceof Expr.Call call) {
      showOperands(probe, place);
      call(probe, call.function(), place);
    } else if (!witness(probe.quantified(), place) && !variable(probe, place)) {
      if (probe.expr instanceof Expr.Binary || probe.expr instanceof Expr.Interval || probe.expr instanceof Expr.BuiltInCall) {
        showOperands(probe, place);
      } else {
        show(probe, place);
      }
    }
    depth--;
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
    if (!probe.text().endsWith(Probes.ELLIPSIS) && claim.witnesses == whole.witnesses && claim.function == whole.function) {
      claim = whole;
    }
  }

  private boolean witness(@Nullable Probe query, Place place) {
    if (query != null && query.eval(cx, place.frame) instanceof Aggregate found && found.size() > 0 && found.get(0) != null) {
      why(query.operand(1), bind(query, found.get(0), place));
      return true;
    }
    return false;
  }

  /** Singles out one element of a query. */
  Place bind(Probe query, @Nullable Object element, Place place) {
    note(((Expr.Query) query.expr).variable(), element);
    return place.with(query.operand(1).bind(place.frame, element));
  }

  private void note(String name, @Nullable Object element) {
    Finding.Evidence fact = evidence(name, element, null);
    evidence.add(fact);
    witnesses.add(fact);
    if (culprit == null && element instanceof Instance instance && instance.index() >= 0) {
      culprit = instance;
    }
  }

  private void call(Probe probe, Algorithm function, Place place) {
    if (!probes.compiler.isPlanned(function)) {
      Trace trace = probe.trace(cx, place.frame);
      follow(trace.ofResult(), new Place(trace.frame(), trace, function));
    }
  }

  /** Takes a logical variable, on its own or compared with a literal. */
  private boolean variable(Probe probe, Place place) {
    Expr expr = probe.expr;
    if (expr instanceof Expr.Binary test && test.right() instanceof Expr.Literal literal && literal.value() instanceof Symbol) {
      expr = test.left();
    }
    return expr instanceof Expr.Variable variable && place.trace != null && follow(place.trace.of(variable.name()), place);
  }

  /** Explains an assignment or return by its value, or if that is a literal by its condition. */
  private boolean follow(Trace.@Nullable Decision decision, Place outer) {
    if (decision == null || decision.site().outer() == null && decision.site().expr() instanceof Expr.Literal) {
      return false;
    }
    Place place = outer.with(decision.frame());
    Probe value = probes.at(decision.site());
    depth++;
    boolean followed = depth < DEEPEST && value.expr instanceof Expr.Variable && variable(value, place);
    depth--;
    if (followed) {
      return true;
    }
    noteElements(decision.site().outer(), place);
    Trace.Site guard = decision.site().outer();
    while (guard != null && guard.kind() != Trace.Site.Kind.CONDITION) {
      guard = guard.outer();
    }
    if (!(value.expr instanceof Expr.Literal || value.expr instanceof Expr.Variable)) {
      why(value, place);
    } else if (guard != null && Logic.isLogical(probes.at(guard).eval(cx, place.frame))) {
      why(probes.at(guard), place);
    } else if (guard != null) {
      show(probes.at(guard), place);
    }
    return true;
  }

  private void noteElements(Trace.@Nullable Site site, Place place) {
    if (site != null) {
      noteElements(site.outer(), place);
      if (site.kind() == Trace.Site.Kind.ELEMENT) {
        note(probes.at(site).text(), probes.at(site).eval(cx, place.frame));
      }
    }
  }

  private void showOperands(Probe probe, Place place) {
    for (Probe operand : probe.operands()) {
      show(operand, place);
    }
  }

  /** Adds the value of an expression, and of what it is computed from. */
  private void show(Probe probe, Place place) {
    Expr expr = probe.expr;
    if (probe.isConstant()) {
      return;
    } else if (Exprs.argumentOf(BuiltIn.TYPEOF, expr) != null && probe.operand(0).eval(cx, place.frame) instanceof Instance) {
      show(probe.operand(0), place);
      return;
    }
    Object value = probe.eval(cx, place.frame);
    boolean qualified = expr instanceof Expr.AttributeOf || expr instanceof Expr.AttributeNamed;
    Object holder = qualified ? probe.operand(0).eval(cx, place.frame) : null;
    if (Exprs.argumentOf(BuiltIn.SIZEOF, expr) == null || !isShownWhole(probe.operand(0), value)) {
      evidence.add(evidence(probe.text(), value, holder));
    }
    if (expr instanceof Expr.Query) {
      show(probe.operand(0), place);
    } else if (qualified || expr instanceof Expr.Index || expr instanceof Expr.Group) {
      Probe target = probe.operand(0);
      if (target.expr instanceof Expr.Call || value == null && !(target.expr instanceof Expr.Self)) {
        show(target, place);
      }
    } else {
      showOperands(probe, place);
    }
  }

  /** An empty aggregate shows its size by itself. */
  private static boolean isShownWhole(Probe aggregate, @Nullable Object size) {
    return size instanceof Long count && count == 0 && !aggregate.isConstant();
  }

  /** It points at the value if that is an instance, or else at the instance that holds it. */
  private static Finding.Evidence evidence(String text, @Nullable Object value, @Nullable Object holder) {
    Object located = value instanceof Instance instance && instance.index() >= 0 ? value : holder;
    return located instanceof Instance instance
        ? Findings.evidence(text, Spelling.of(value), instance, null)
        : new Finding.Evidence(text, Spelling.of(value), null, 0);
  }
}
