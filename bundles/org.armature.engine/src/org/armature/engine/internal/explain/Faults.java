package org.armature.engine.internal.explain;

import java.util.ArrayList;
import java.util.List;
import org.armature.engine.internal.eval.Trace;
import org.armature.engine.internal.explain.Situation.Part;
import org.armature.engine.internal.plan.AlgorithmBodies;
import org.armature.engine.internal.value.Aggregate;
import org.armature.engine.internal.value.Logic;
import org.armature.engine.internal.value.UnfinishedException;
import org.armature.express.program.Algorithm;
import org.armature.express.program.Expr;
import org.armature.express.program.Operator;
import org.armature.schema.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * Finds what a failed rule asks for: through logical operators to the operands that decided them,
 * into the member that breaks a query, and into functions as far as the statement that settled
 * their result.
 */
final class Faults {
  private static final int DEEPEST = 40;
  private static final int MOST_PREMISES = 2;

  private int depth;

  private Faults() {}

  /** The sentence for a condition that lacks the wanted value; null if there is no true one. */
  static @Nullable String sentence(Part condition, boolean wanted) {
    try {
      return new Faults().of(condition, wanted).sentence();
    } catch (NoWordsException | UnfinishedException none) {
      return null;
    }
  }

  private Fault of(Part part, boolean wanted) {
    if (depth >= DEEPEST || part.truth() != Symbol.of(!wanted)) {
      throw new NoWordsException();
    }
    depth++;
    try {
      return byShape(part, wanted);
    } finally {
      depth--;
    }
  }

  private @Nullable Fault attempt(Part part, boolean wanted) {
    try {
      return of(part, wanted);
    } catch (NoWordsException none) {
      return null;
    }
  }

  private Fault byShape(Part part, boolean wanted) {
    Expr expr = part.expr();
    Operator junction = part.probe().junction();
    Comparisons.Sides sides = Comparisons.Sides.of(part, wanted);
    Fault inner = null;
    if (part.probe().isNegation()) {
      return of(part.operand(0), !wanted);
    } else if (junction != null) {
      return junction == Operator.AND == wanted
          ? first(part.operands(), wanted)
          : any(part.operands(), wanted);
    } else if (expr instanceof Expr.Binary test && test.operator() == Operator.XOR) {
      return exclusive(part, wanted);
    } else if (expr instanceof Expr.Variable variable) {
      return variable(part, variable.name(), wanted);
    } else if (expr instanceof Expr.Call && Members.pattern(part) == null) {
      inner = call(part, wanted);
    } else if (sides != null) {
      inner = behind(sides);
      if (inner == null && sides.operator() == Operator.EQUAL && sides.quantity() == null) {
        inner = behind(new Comparisons.Sides(sides.right(), Operator.EQUAL, sides.left()));
      }
    }
    return inner != null ? inner : Fault.of(Clauses.demand(part, wanted));
  }

  /** Each operand is needed, so one that fails is reason enough. */
  private Fault first(List<Part> operands, boolean wanted) {
    for (Part operand : operands) {
      Fault fault = attempt(operand, wanted);
      if (fault != null) {
        return fault;
      }
    }
    throw new NoWordsException();
  }

  /** Any operand would have done. */
  private Fault any(List<Part> operands, boolean wanted) {
    List<Fault> faults = new ArrayList<>();
    for (Part operand : operands) {
      Fault fault = attempt(operand, wanted);
      if (fault != null) {
        faults.add(fault);
      }
    }
    if (faults.isEmpty()) {
      throw new NoWordsException();
    }
    return Fault.anyOf(faults, faults.size() == operands.size());
  }

  private Fault exclusive(Part xor, boolean wanted) {
    List<Part> operands = new ArrayList<>();
    addExclusive(xor, operands);
    List<String> holding = new ArrayList<>();
    Part failing = xor;
    for (Part operand : operands) {
      if (operand.truth() == Symbol.TRUE) {
        holding.add(Clauses.statement(operand));
      } else {
        failing = operand;
      }
    }
    if (holding.isEmpty()) {
      return any(operands, true);
    } else if (operands.size() == 2 && !wanted) {
      Part other = operands.get(operands.get(0) == failing ? 1 : 0);
      return Fault.anyOf(List.of(of(other, false), of(failing, true)), true);
    } else if (holding.size() != 2) {
      throw new NoWordsException();
    }
    String both = "both are: " + String.join("; ", holding);
    return Fault.of(
        new Demand(Term.of("exactly one of these"), Demand.Verb.BE, false, "true", both));
  }

  private static void addExclusive(Part part, List<Part> operands) {
    if (part.expr() instanceof Expr.Binary test && test.operator() == Operator.XOR) {
      part.operands().forEach(operand -> addExclusive(operand, operands));
    } else {
      operands.add(part);
    }
  }

  /** Looks behind a comparison with TRUE or FALSE, or into the query that it counts. */
  private @Nullable Fault behind(Comparisons.Sides sides) {
    Part left = sides.left();
    if (sides.right().expr() instanceof Expr.Literal literal && Logic.isLogical(literal.value())) {
      return left.expr() instanceof Expr.Qualifier || literal.value() == Symbol.UNKNOWN
          ? null
          : attempt(left, left.truth() != Symbol.TRUE);
    }
    List<Part> counted = Counts.counted(left);
    Part query = counted.size() == 1 ? counted.get(0).resolved() : left;
    if (!(query.expr() instanceof Expr.Query
        && query.value() instanceof Aggregate found
        && query.operand(0).value() instanceof Aggregate source)) {
      return null;
    }
    Quantity quantity = sides.quantity();
    if (quantity != null && quantity.isNone()) {
      return member(query, found.get(0), false);
    } else if (quantity == null && sides.operator() == Operator.EQUAL) {
      return every(query, source, sides.right());
    } else if (quantity != null && found.size() == 0 && source.size() > 0) {
      return candidate(query, source, sides);
    }
    return null;
  }

  private @Nullable Fault member(Part query, @Nullable Object member, boolean wanted) {
    try {
      Term term = Terms.member(query.operand(0), member);
      return of(query.at().condition(query.probe(), member, term), wanted);
    } catch (NoWordsException none) {
      return null;
    }
  }

  /** Where as many members must pass as there are, the first that does not. */
  private @Nullable Fault every(Part query, Aggregate source, Part size) {
    List<Part> all = Counts.counted(size);
    if (all.size() == 1 && all.get(0).probe().text().equals(query.operand(0).probe().text())) {
      for (int i = 0; i < source.size(); i++) {
        if (query.at().condition(query.probe(), source.get(i), Term.MEMBER).truth()
            != Symbol.TRUE) {
          return member(query, source.get(i), true);
        }
      }
    }
    return null;
  }

  /** No member passes. The only one, or one as an example, shows what is lacking. */
  private @Nullable Fault candidate(Part query, Aggregate source, Comparisons.Sides sides) {
    Members members = Members.of(query);
    Fault first =
        source.size() == 1 || members.isVague() ? member(query, source.get(0), true) : null;
    if (first == null) {
      return null;
    } else if (source.size() == 1 && members.isVague()) {
      return first;
    }
    Demand all = Comparisons.demand(sides);
    String example =
        members.isVague() ? "; for the first, " + first.sentence() : ": " + first.facts();
    return Fault.of(
        new Demand(
            all.subject(), all.verb(), all.negative(), all.complement(), all.actual() + example));
  }

  private @Nullable Fault call(Part call, boolean wanted) {
    Trace trace = call.probe().trace(call.at().state, call.at().frame);
    Trace.Decision result = trace.ofResult();
    try {
      if (result == null) {
        return null;
      }
      Fault fault = decided(result, Situation.inside(call, trace, result), wanted);
      // What ends a recursion, such as meeting an instance again, says nothing on its own.
      Algorithm function = ((Expr.Call) call.expr()).function();
      return fault.options().get(0).negative() && AlgorithmBodies.isRecursive(function)
          ? null
          : fault;
    } catch (NoWordsException none) {
      return null;
    }
  }

  private Fault variable(Part part, String name, boolean wanted) {
    Trace trace = part.at().trace;
    Trace.Decision decision = trace == null ? null : trace.of(name);
    if (decision != null) {
      return decided(decision, part.at().at(decision), wanted);
    }
    Part origin = part.resolved();
    if (origin == part) {
      throw new NoWordsException();
    }
    return of(origin, wanted);
  }

  /** An assignment or return fails by its value, or if that is stated by what led to it. */
  private Fault decided(Trace.Decision decision, Situation at, boolean wanted) {
    Part value = new Part(at.probes.at(decision.site()), at);
    if (value.truth() != Symbol.of(!wanted)) {
      throw new NoWordsException();
    }
    List<Part> guards = new ArrayList<>();
    for (Trace.Site site = decision.site().outer(); site != null; site = site.outer()) {
      if (site.kind() == Trace.Site.Kind.CONDITION) {
        guards.add(new Part(at.probes.at(site), at));
      }
    }
    if (value.expr() instanceof Expr.Variable) {
      return of(value, wanted);
    } else if (!(value.expr() instanceof Expr.Literal)) {
      return of(value, wanted).given(premises(guards));
    } else if (guards.isEmpty() || !Logic.isLogical(guards.get(0).value())) {
      throw new NoWordsException();
    } else if (guards.get(0).truth() == Symbol.TRUE) {
      Fault fault = of(guards.remove(0), false);
      List<Demand> premises = premises(guards);
      if (fault.options().get(0).negative() && guards.size() > MOST_PREMISES) {
        // The last step of a long search, which on its own would forbid something harmless.
        throw new NoWordsException();
      }
      return fault.given(premises);
    }
    // The last ELSE of a chain: any of its conditions might have led elsewhere.
    List<Part> chain = new ArrayList<>();
    while (!guards.isEmpty() && guards.get(0).value() == Symbol.FALSE) {
      chain.add(0, guards.remove(0));
    }
    return any(chain, true).given(premises(guards));
  }

  /** The innermost conditions and selectors that led to a statement. */
  private static List<Demand> premises(List<Part> guards) {
    List<Demand> premises = new ArrayList<>();
    for (Part guard : guards) {
      Object value = guard.value();
      try {
        if (guard.resolved().probe().isConstant()) {
          continue;
        } else if (value == Symbol.TRUE) {
          premises.add(0, Clauses.demand(guard, true));
        } else if (value != null && !Logic.isLogical(value)) {
          premises.add(
              0, new Demand(Terms.of(guard), Demand.Verb.BE, false, Words.value(value), null));
        }
      } catch (NoWordsException none) {
        // The demand holds for this instance whether or not its premise is stated.
        continue;
      }
      if (premises.size() == MOST_PREMISES) {
        break;
      }
    }
    return premises;
  }
}
