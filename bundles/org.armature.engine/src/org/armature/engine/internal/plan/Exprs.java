package org.armature.engine.internal.plan;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.armature.express.program.BuiltIn;
import org.armature.express.program.DeclaredType;
import org.armature.express.program.Expr;
import org.armature.express.program.ExpressText;
import org.armature.express.program.Operator;
import org.armature.schema.SimpleType;
import org.jspecify.annotations.Nullable;

/** Questions about the structure of expressions. */
public final class Exprs {
  /** Stands for SELF among the names of variables; no variable has a name in upper case. */
  public static final String SELF = "SELF";

  private Exprs() {}

  /** The direct operands, in the order in which they are written. */
  public static List<Expr> operands(Expr expr) {
    if (expr instanceof Expr.Binary binary) {
      return List.of(binary.left(), binary.right());
    } else if (expr instanceof Expr.Invocation call) {
      return call.arguments();
    } else if (expr instanceof Expr.Query query) {
      return List.of(query.source(), query.condition());
    } else if (expr instanceof Expr.Unary unary) {
      return List.of(unary.operand());
    } else if (expr instanceof Expr.Index index) {
      return List.of(index.target(), index.index());
    } else if (expr instanceof Expr.Slice slice) {
      return List.of(slice.target(), slice.from(), slice.to());
    } else if (expr instanceof Expr.Qualifier qualifier) {
      return List.of(qualifier.target());
    } else if (expr instanceof Expr.Interval interval) {
      return List.of(interval.low(), interval.item(), interval.high());
    } else if (expr instanceof Expr.Aggregate aggregate) {
      List<Expr> operands = new ArrayList<>();
      for (Expr.Element element : aggregate.elements()) {
        operands.add(element.value());
        addIfPresent(operands, element.repetition());
      }
      return operands;
    }
    return List.of();
  }

  static void addIfPresent(List<Expr> list, @Nullable Expr... exprs) {
    for (Expr expr : exprs) {
      if (expr != null) {
        list.add(expr);
      }
    }
  }

  /** Whether the expression or any part of it passes a test. */
  public static boolean any(Expr expr, Predicate<Expr> test) {
    if (test.test(expr)) {
      return true;
    }
    for (Expr operand : operands(expr)) {
      if (any(operand, test)) {
        return true;
      }
    }
    return false;
  }

  /** The variables that it takes from outside. Calling a nested function counts as using SELF. */
  public static Set<String> freeVariables(Expr expr) {
    Set<String> names = new HashSet<>();
    collectFree(expr, names);
    return names;
  }

  private static void collectFree(Expr expr, Set<String> names) {
    if (expr instanceof Expr.Variable variable) {
      names.add(variable.name());
    } else if (expr instanceof Expr.Query query) {
      Set<String> inner = freeVariables(query.condition());
      inner.remove(query.variable());
      names.addAll(inner);
      collectFree(query.source(), names);
    } else {
      if (expr instanceof Expr.Self || callsNested(expr)) {
        names.add(SELF);
      }
      for (Expr operand : operands(expr)) {
        collectFree(operand, names);
      }
    }
  }

  static boolean callsNested(Expr expr) {
    return expr instanceof Expr.Call call && call.function().enclosing() != null;
  }

  /** The operands of a chain of one operator, or else the expression itself. */
  public static List<Expr> chain(Operator operator, Expr expr) {
    if (expr instanceof Expr.Binary binary && binary.operator() == operator) {
      List<Expr> operands = chain(operator, binary.left());
      operands.addAll(chain(operator, binary.right()));
      return operands;
    }
    return new ArrayList<>(List.of(expr));
  }

  /** The first argument, if it is a call of this built-in function. */
  public static @Nullable Expr argumentOf(BuiltIn function, @Nullable Expr expr) {
    return expr instanceof Expr.BuiltInCall call && call.function() == function
        ? call.arguments().get(0)
        : null;
  }

  public static boolean isVariable(@Nullable Expr expr, String name) {
    return expr instanceof Expr.Variable variable && variable.name().equals(name);
  }

  static boolean isLiteral(@Nullable Expr expr, Object value) {
    return expr instanceof Expr.Literal literal && value.equals(literal.value());
  }

  public static boolean isEmptyAggregate(@Nullable Expr expr) {
    return expr instanceof Expr.Aggregate aggregate && aggregate.elements().isEmpty();
  }

  /** Compares by spelling, which is quicker to start up than the equality of records. */
  static boolean alike(@Nullable Expr one, @Nullable Expr other) {
    return one != null
        && other != null
        && ExpressText.of(one).equalsIgnoreCase(ExpressText.of(other));
  }

  /** Whether it calculates a number, which may then be off in its last digits. */
  public static boolean isCalculation(Expr expr) {
    if (expr instanceof Expr.Call call) {
      return call.function().body().result() instanceof DeclaredType.Plain plain
          && plain.type().underlying() instanceof SimpleType type
          && (type.kind() == SimpleType.Kind.REAL || type.kind() == SimpleType.Kind.NUMBER);
    } else if (expr instanceof Expr.BuiltInCall call) {
      return switch (call.function()) {
        case ACOS, ASIN, ATAN, COS, EXP, LOG, LOG2, LOG10, SIN, SQRT, TAN -> true;
        case ABS -> isCalculation(call.arguments().get(0));
        default -> false;
      };
    }
    return expr instanceof Expr.Binary binary && binary.operator().precedence() > 1;
  }

  /** The value of a string literal, or of a sum of them. */
  public static @Nullable String constantString(Expr expr) {
    if (expr instanceof Expr.Binary sum && sum.operator() == Operator.PLUS) {
      String left = constantString(sum.left());
      String right = left == null ? null : constantString(sum.right());
      return left == null || right == null ? null : left.concat(right);
    }
    return expr instanceof Expr.Literal literal && literal.value() instanceof String text
        ? text
        : null;
  }
}
