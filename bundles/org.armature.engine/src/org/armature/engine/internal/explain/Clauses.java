package org.armature.engine.internal.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.armature.engine.internal.explain.Situation.Part;
import org.armature.engine.internal.plan.Exprs;
import org.armature.engine.internal.plan.FunctionPattern;
import org.armature.express.program.Algorithm;
import org.armature.express.program.BuiltIn;
import org.armature.express.program.Expr;
import org.armature.express.program.Operator;
import org.armature.schema.Attribute;

/** Puts a condition into words as it is written, without asking which part of it failed. */
final class Clauses {
  static final String UNSAID = "meeting the rule's condition";

  private Clauses() {}

  /** What it takes for a condition without AND, OR or XOR to have the wanted value. */
  static Demand demand(Part part, boolean wanted) {
    Expr expr = part.expr();
    Comparisons.Sides sides = Comparisons.Sides.of(part, wanted);
    if (part.probe().isNegation()) {
      return demand(part.operand(0), !wanted);
    } else if (sides != null) {
      return Comparisons.demand(sides);
    } else if (expr instanceof Expr.Interval interval) {
      return Comparisons.range(part, interval, wanted);
    } else if (expr instanceof Expr.Binary test && test.operator() == Operator.IN) {
      return Comparisons.membership(part.operand(0), part.operand(1), wanted);
    } else if (expr instanceof Expr.Binary test && test.operator() == Operator.LIKE) {
      String pattern = "the pattern " + Terms.of(part.operand(1));
      return valued(part.operand(0), Demand.Verb.MATCH, wanted, pattern);
    } else if (expr instanceof Expr.BuiltInCall call) {
      return builtIn(part, call.function(), wanted);
    } else if (expr instanceof Expr.Call call) {
      return call(part, call.function(), wanted);
    } else if (expr instanceof Expr.Qualifier) {
      return valued(part, Demand.Verb.BE, true, Boolean.toString(wanted));
    }
    throw new NoWordsException();
  }

  private static Demand valued(Part part, Demand.Verb verb, boolean wanted, String complement) {
    Term subject = Terms.of(part);
    return new Demand(subject, verb, !wanted, complement, Comparisons.actual(part, subject));
  }

  private static Demand builtIn(Part call, BuiltIn function, boolean wanted) {
    Part argument = call.operand(0);
    if (Members.isRecognised(argument.resolved())) {
      // Such an aggregate always exists, and is no attribute that could be set.
      throw new NoWordsException();
    }
    return switch (function) {
      case EXISTS ->
          wanted
              ? new Demand(Terms.of(argument), Demand.Verb.BE, false, Demand.SET, null)
              : valued(argument, Demand.Verb.BE, false, Demand.SET);
      case ODD -> valued(argument, Demand.Verb.BE, wanted, "odd");
      case VALUE_UNIQUE -> valued(argument, Demand.Verb.HAVE, !wanted, "equal members");
      case VALUE_IN ->
          valued(
              argument, Demand.Verb.HAVE, wanted, "a member equal to " + Terms.of(call.operand(1)));
      default -> throw new NoWordsException();
    };
  }

  /** A function that has no known shape can only be named. */
  private static Demand call(Part call, Algorithm function, boolean wanted) {
    if (Members.pattern(call) instanceof FunctionPattern.Meet meet) {
      Attribute forward = meet.inverse().inverseOf();
      if (forward != null) {
        Part holder = call.operand(1);
        Term other =
            holder.hasValue() ? Terms.instance(holder.value(), call.at()) : Terms.of(holder);
        String user = Words.a(Members.user(call, meet.gather().last()));
        String complement = "used within " + user + " whose " + forward.name() + " is " + other;
        return new Demand(Terms.of(call.operand(0)), Demand.Verb.BE, !wanted, complement, null);
      }
    }
    return new Demand(
        tested(call), Demand.Verb.PASS, !wanted, "the schema's test " + function.name(), null);
  }

  /** The only argument that varies, or else the instance that they all belong to. */
  private static Term tested(Part call) {
    List<Part> given = call.operands();
    given.removeIf(argument -> argument.probe().isConstant());
    if (given.size() == 1) {
      return Terms.of(given.get(0));
    } else if (Exprs.freeVariables(call.expr()).equals(Set.of(Exprs.SELF))) {
      Term named = call.at().name(Exprs.SELF);
      return named != null ? named : Terms.instance(call.at().subject, call.at());
    }
    List<String> names = new ArrayList<>();
    given.forEach(argument -> names.add(Terms.of(argument).toString()));
    if (names.isEmpty()) {
      throw new NoWordsException();
    }
    return Term.of("the combination of " + Words.list(names, "and"));
  }

  /** A clause to stand after a noun, such as {@code whose name is "a"}. */
  static String relative(Part condition) {
    return clause(condition, true, true, false);
  }

  /** A clause that says that the condition holds. */
  static String statement(Part condition) {
    return clause(condition, true, false, false);
  }

  private static String clause(Part part, boolean wanted, boolean relative, boolean nested) {
    Operator junction = part.probe().junction();
    if (part.probe().isNegation()) {
      return clause(part.operand(0), !wanted, relative, nested);
    } else if (junction == null) {
      Demand demand = demand(part, wanted);
      return relative ? demand.relative() : demand.statement();
    }
    StringJoiner text = new StringJoiner(junction == Operator.AND == wanted ? " and " : " or ");
    part.operands().forEach(operand -> text.add(clause(operand, wanted, relative, true)));
    return nested ? "(" + text + ")" : text.toString();
  }
}
