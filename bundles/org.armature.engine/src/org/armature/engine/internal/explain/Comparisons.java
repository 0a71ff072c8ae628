package org.armature.engine.internal.explain;

import java.util.ArrayList;
import java.util.List;
import org.armature.engine.internal.explain.Situation.Part;
import org.armature.engine.internal.plan.FunctionPattern;
import org.armature.engine.internal.value.Aggregate;
import org.armature.express.program.Expr;
import org.armature.express.program.Operator;
import org.armature.schema.data.Instance;
import org.jspecify.annotations.Nullable;

/** Words for comparisons, ranges and membership. */
final class Comparisons {
  private static final int MOST_CHOICES = 10;

  private Comparisons() {}

  /** A comparison as it must hold, with the side that is most like a subject on the left. */
  record Sides(Part left, Operator operator, Part right) {
    /** Null if it is no comparison. */
    static @Nullable Sides of(Part part, boolean wanted) {
      if (!(part.expr() instanceof Expr.Binary test)
          || test.operator().precedence() != 1
          || test.operator() == Operator.IN
          || test.operator() == Operator.LIKE) {
        return null;
      }
      Operator operator = wanted ? test.operator() : negated(test.operator());
      Part left = part.operand(0);
      Part right = part.operand(1);
      return left.probe().isConstant() || left.hasValue() && !right.hasValue()
          ? new Sides(right, mirrored(operator), left)
          : new Sides(left, operator, right);
    }

    /** Null unless the right side is a whole number that the rule states. */
    @Nullable Quantity quantity() {
      return right.probe().isConstant()
              && right.value() instanceof Long number
              && operator != Operator.SAME
              && operator != Operator.NOT_SAME
          ? Quantity.of(operator, number)
          : null;
    }
  }

  private static Operator negated(Operator operator) {
    return switch (operator) {
      case EQUAL -> Operator.NOT_EQUAL;
      case NOT_EQUAL -> Operator.EQUAL;
      case SAME -> Operator.NOT_SAME;
      case NOT_SAME -> Operator.SAME;
      case LESS -> Operator.GREATER_OR_EQUAL;
      case LESS_OR_EQUAL -> Operator.GREATER;
      case GREATER -> Operator.LESS_OR_EQUAL;
      default -> Operator.LESS;
    };
  }

  private static Operator mirrored(Operator operator) {
    return switch (operator) {
      case LESS -> Operator.GREATER;
      case LESS_OR_EQUAL -> Operator.GREATER_OR_EQUAL;
      case GREATER -> Operator.LESS;
      case GREATER_OR_EQUAL -> Operator.LESS_OR_EQUAL;
      default -> operator;
    };
  }

  static Demand demand(Sides sides) {
    Demand special = counting(sides);
    if (special != null) {
      return special;
    }
    Operator operator = sides.operator;
    boolean negative = operator == Operator.NOT_EQUAL || operator == Operator.NOT_SAME;
    boolean byValue = operator == Operator.EQUAL || operator == Operator.NOT_EQUAL;
    Part one = TypeTests.typed(sides.left);
    Part other = TypeTests.typed(sides.right);
    if (one != null && other != null && byValue) {
      return TypeTests.same(one, other, !negative);
    }
    Term subject = Terms.of(sides.left);
    Object value = sides.left.hasValue() ? sides.left.value() : null;
    if (value instanceof Aggregate && !byValue) {
      throw new NoWordsException();
    }
    boolean plain =
        sides.right.probe().isConstant() && !subject.toString().equals(Term.MEMBER.head());
    String relation =
        switch (operator) {
          case EQUAL, NOT_EQUAL -> plain ? "" : "equal to ";
          case SAME, NOT_SAME -> Terms.of(sides.right).showsValue() ? "" : "the same as ";
          default -> order(operator);
        };
    String actual =
        byValue && value instanceof Instance instance && !negative
            ? "is " + Words.content(instance)
            : negative ? null : actual(sides.left, subject);
    return new Demand(subject, Demand.Verb.BE, negative, relation + valued(sides.right), actual);
  }

  private static @Nullable Demand counting(Sides sides) {
    Quantity quantity = sides.quantity();
    List<Part> counted = quantity == null ? List.of() : Counts.counted(sides.left);
    if (quantity == null || counted.isEmpty()) {
      return null;
    }
    Demand types = counted.size() == 1 ? TypeTests.common(counted.get(0), quantity) : null;
    return types != null ? types : Counts.demand(sides.left, counted, quantity);
  }

  private static String order(Operator operator) {
    return switch (operator) {
      case LESS -> "below ";
      case LESS_OR_EQUAL -> "at most ";
      case GREATER -> "above ";
      default -> "at least ";
    };
  }

  /** A term, followed by its value unless it shows that. */
  private static String valued(Part part) {
    Term term = Terms.of(part);
    if (term.showsValue() || !part.hasValue()) {
      return term.toString();
    }
    String value = Words.value(part.value());
    return term + (value.startsWith("(") ? " " + value : " (" + value + ")");
  }

  static @Nullable String actual(Part part, Term subject) {
    return part.hasValue() && !subject.showsValue() ? "is " + Words.value(part.value()) : null;
  }

  static Demand range(Part part, Expr.Interval interval, boolean wanted) {
    Term subject = Terms.of(part.operand(1));
    String complement =
        order(mirrored(interval.lowOperator()))
            + valued(part.operand(0))
            + " and "
            + order(interval.highOperator())
            + valued(part.operand(2));
    return new Demand(
        subject, Demand.Verb.BE, !wanted, complement, actual(part.operand(1), subject));
  }

  static Demand membership(Part member, Part aggregate, boolean wanted) {
    Part typed = TypeTests.typed(aggregate);
    if (typed != null) {
      return TypeTests.single(member, typed, wanted);
    }
    Term subject = Terms.of(member);
    Part list = aggregate.resolved();
    if (list.probe().isConstant() && list.value() instanceof Aggregate all && all.size() > 0) {
      return new Demand(subject, Demand.Verb.BE, !wanted, choices(all), actual(member, subject));
    } else if (Members.pattern(list) instanceof FunctionPattern.Gather) {
      String user = "used by " + valued(member) + Members.INDIRECTLY;
      return new Demand(Terms.of(list.operand(0)), Demand.Verb.BE, !wanted, user, null);
    } else if (!member.hasValue() || Members.isRecognised(list)) {
      return new Demand(subject, Demand.Verb.BE, !wanted, "among " + Terms.of(list), null);
    }
    return new Demand(Terms.of(list), Demand.Verb.INCLUDE, !wanted, valued(member), null);
  }

  private static String choices(Aggregate all) {
    if (all.size() > MOST_CHOICES) {
      return "one of the rule's " + all.size() + " values (" + Words.members(all) + ")";
    }
    List<String> values = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      values.add(Words.value(all.get(i)));
    }
    return Words.list(values, "or");
  }
}
