package org.armature.engine.internal.explain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.armature.engine.internal.eval.ThreadState;
import org.armature.engine.internal.eval.Trace;
import org.armature.engine.internal.plan.Exprs;
import org.armature.engine.internal.value.Logic;
import org.armature.engine.internal.value.TaggedValue;
import org.armature.express.program.Algorithm;
import org.armature.express.program.BuiltIn;
import org.armature.express.program.Expr;
import org.armature.schema.Symbol;
import org.armature.schema.data.Instance;
import org.jspecify.annotations.Nullable;

/** One point in the evaluation of a failed rule, with what its variables stand for. */
final class Situation {
  final Probes probes;
  final ThreadState state;
  final @Nullable Object[] frame;
  final @Nullable Trace trace;

  /** The instance that the finding is on. */
  final @Nullable Instance subject;

  private final Map<String, Trace.Site> origins;
  private final Map<String, Part> arguments;
  private final Map<String, Boolean> stillTrue;
  private final Map<String, Term> names;

  /** Variables of queries that stand for any member, and so have no value; the innermost last. */
  private final List<String> unbound;

  /** An expression, and where it is evaluated. */
  record Part(Probe probe, Situation at) {
    Expr expr() {
      return probe.expr;
    }

    Part operand(int index) {
      return new Part(probe.operand(index), at);
    }

    List<Part> operands() {
      List<Part> all = new ArrayList<>();
      probe.operands().forEach(operand -> all.add(new Part(operand, at)));
      return all;
    }

    boolean hasValue() {
      return at.unbound.isEmpty() || Collections.disjoint(Exprs.freeVariables(expr()), at.unbound);
    }

    @Nullable Object value() {
      if (!hasValue()) {
        throw new NoWordsException();
      }
      return TaggedValue.plain(probe.eval(at.state, at.frame));
    }

    Symbol truth() {
      return Logic.of(value());
    }

    /** The first argument, if it is a call of this built-in function. */
    @Nullable Part argumentOf(BuiltIn function) {
      return Exprs.argumentOf(function, expr()) == null ? null : operand(0);
    }

    /** If it reads a derived attribute of SELF, the expression that gives its value. */
    @Nullable Part derivation() {
      Probe formula = probe.derivation();
      Part derived = formula == null ? null : new Part(formula, at);
      // A subtype may derive it in another way.
      return derived != null && same(derived.value(), value()) ? derived : null;
    }

    /** What a variable was computed from, as far back as that is known; or else itself. */
    Part resolved() {
      Part origin = at.origin(this);
      return origin == null ? this : origin.resolved();
    }
  }

  /** At the start of a rule. A global rule's statements have left a trace. */
  Situation(Probes probes, ThreadState state, @Nullable Object[] frame, @Nullable Trace trace) {
    this.probes = probes;
    this.state = state;
    this.frame = frame;
    this.trace = trace;
    subject = null;
    origins = trace == null ? Map.of() : trace.origins();
    arguments = Map.of();
    stillTrue = new HashMap<>();
    names = Map.of();
    unbound = List.of();
  }

  /** In the same algorithm, at the same statement. */
  private Situation(
      Situation outer,
      @Nullable Object[] frame,
      @Nullable Instance subject,
      Map<String, Term> names,
      List<String> unbound) {
    probes = outer.probes;
    state = outer.state;
    trace = outer.trace;
    origins = outer.origins;
    arguments = outer.arguments;
    stillTrue = outer.stillTrue;
    this.frame = frame;
    this.subject = subject;
    this.names = names;
    this.unbound = unbound;
  }

  /** At a statement that decided something. */
  private Situation(
      Situation outer, Trace trace, Trace.Decision decision, Map<String, Part> arguments) {
    probes = outer.probes;
    state = outer.state;
    subject = outer.subject;
    this.trace = trace;
    this.arguments = arguments;
    frame = decision.frame();
    origins = decision.origins();
    stillTrue = new HashMap<>();
    names = Map.of();
    unbound = List.of();
  }

  Situation about(@Nullable Instance instance) {
    return new Situation(this, frame, instance, names, unbound);
  }

  Situation naming(String variable, Term term) {
    Map<String, Term> more = new HashMap<>(names);
    more.put(variable, term);
    return new Situation(this, frame, subject, more, unbound);
  }

  /** The condition of a query, for one member. */
  Part condition(Probe query, @Nullable Object member, Term term) {
    Probe condition = query.operand(1);
    Situation bound = new Situation(this, condition.bind(frame, member), subject, names, unbound);
    return new Part(condition, bound.naming(((Expr.Query) query.expr).variable(), term));
  }

  /** The condition of a query, for any member. */
  Part condition(Probe query) {
    List<String> more = new ArrayList<>(unbound);
    more.add(((Expr.Query) query.expr).variable());
    return new Part(query.operand(1), new Situation(this, frame, subject, names, more));
  }

  /** Inside a function, at the statement that gave its result. */
  static Situation inside(Part call, Trace trace, Trace.Decision result) {
    List<Algorithm.Parameter> parameters = ((Expr.Call) call.expr()).function().body().parameters();
    Map<String, Part> arguments = new HashMap<>();
    for (int i = 0; i < parameters.size(); i++) {
      arguments.put(parameters.get(i).name(), call.operand(i));
    }
    return new Situation(call.at, trace, result, arguments);
  }

  /** At another statement of the same algorithm. */
  Situation at(Trace.Decision decision) {
    return new Situation(this, Objects.requireNonNull(trace), decision, arguments);
  }

  /** The name that a variable, or {@link Exprs#SELF}, has been given. */
  @Nullable Term name(String variable) {
    int place = unbound.lastIndexOf(variable);
    if (place >= 0 && place < unbound.size() - 1) {
      // Inside the clause of another query, "it" would mean that one's member.
      throw new NoWordsException();
    }
    return place >= 0 ? Term.MEMBER : names.get(variable);
  }

  boolean isParameter(String variable) {
    return arguments.containsKey(variable);
  }

  /** The last assignment to a variable. */
  @Nullable Part assignment(String variable) {
    Trace.Site site = origins.get(variable);
    return site == null ? null : new Part(probes.at(site), withoutQueries());
  }

  private Situation withoutQueries() {
    return new Situation(this, frame, subject, Map.of(), List.of());
  }

  /** The argument or the assigned expression behind a variable, if that still has its value. */
  @Nullable Part origin(Part part) {
    if (!(part.expr() instanceof Expr.Variable variable) || name(variable.name()) != null) {
      return null;
    }
    String name = variable.name();
    Trace.Site site = origins.get(name);
    boolean passed = site == null || Exprs.isVariable(site.expr(), name);
    Part origin = passed ? arguments.get(name) : assignment(name);
    Boolean holds = stillTrue.get(name);
    if (origin != null && holds == null) {
      boolean circular = !passed && dependsOn(name, name, new HashSet<>());
      holds = !circular && same(origin.value(), part.value());
      stillTrue.put(name, holds);
    }
    return Boolean.TRUE.equals(holds) ? origin : null;
  }

  private boolean dependsOn(String start, String variable, Set<String> seen) {
    Trace.Site site = origins.get(start);
    for (String used : site == null ? Set.<String>of() : Exprs.freeVariables(site.expr())) {
      if (used.equals(variable) || seen.add(used) && dependsOn(used, variable, seen)) {
        return true;
      }
    }
    return false;
  }

  private static boolean same(@Nullable Object one, @Nullable Object other) {
    return one == other || ValueDisplay.of(one).equals(ValueDisplay.of(other));
  }
}
