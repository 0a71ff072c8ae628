package org.armature.export.internal.ocl;

import java.util.EnumSet;
import java.util.stream.Stream;
import org.armature.export.internal.ocl.Shape.Kind;
import org.armature.express.internal.code.BuiltIn;
import org.armature.express.internal.code.Expr;
import org.armature.express.internal.code.Operator;
import org.armature.schema.internal.EnumerationType;
import org.armature.schema.internal.Type;
import org.jspecify.annotations.Nullable;

/** Translates comparisons, which are UNKNOWN where OCL would compare null. */
record Comparisons(Scope scope) {
  /** A calculated real counts as equal to what differs from it only by rounding. */
  Value compare(Expr.Binary binary, Value left, Value right) {
    boolean numeric =
        Stream.of(left, right).allMatch(each -> each.shape().isNumber() || each.is(Kind.ANY));
    if (!numeric
        || left.is(Kind.INTEGER) && right.is(Kind.INTEGER)
        || !isCalculation(binary.left()) && !isCalculation(binary.right())) {
      return compare(left, binary.operator(), right);
    }
    boolean ifEqual =
        EnumSet.of(Operator.EQUAL, Operator.SAME, Operator.LESS_OR_EQUAL, Operator.GREATER_OR_EQUAL)
            .contains(binary.operator());
    return scope.bind(
        left,
        a ->
            scope.bind(
                right,
                b -> {
                  String close = Ocl.call("areClose", a.text(), b.text());
                  String exact = compare(a, binary.operator(), b).text();
                  return Value.notNull(
                      ifEqual
                          ? Ocl.infix(close, "or", exact)
                          : Ocl.infix("not " + close, "and", exact),
                      Shape.LOGICAL);
                }));
  }

  private static boolean isCalculation(Expr expr) {
    if (expr instanceof Expr.Call call) {
      return Shape.of(call.function().body().result()).is(Kind.REAL);
    } else if (expr instanceof Expr.BuiltInCall call) {
      return EnumSet.of(BuiltIn.SQRT, BuiltIn.SIN, BuiltIn.COS, BuiltIn.TAN)
              .contains(call.function())
          || call.function() == BuiltIn.ABS && isCalculation(call.arguments().get(0));
    }
    return expr instanceof Expr.Binary binary && binary.operator().precedence() > 1;
  }

  private Value compare(Value left, Operator operator, Value right) {
    if (left.is(Kind.NONE) || right.is(Kind.NONE)) {
      return Value.UNKNOWN;
    }
    return switch (operator) {
      case EQUAL, SAME -> equal(left, right, operator == Operator.EQUAL);
      case NOT_EQUAL, NOT_SAME -> Operators.not(equal(left, right, operator == Operator.NOT_EQUAL));
      default -> order(left, operator, right);
    };
  }

  private static boolean alike(Value left, Value right) {
    return left.shape().isNumber() && right.shape().isNumber()
        || left.is(Kind.STRING) && right.is(Kind.STRING);
  }

  private Value equal(Value left, Value right, boolean byValue) {

    if (left.is(Kind.LOGICAL) && right.is(Kind.LOGICAL)) {
      return left.isDefined() && right.isDefined()
          ? infix(left, "=", right)
          : infix(rank(left), "=", rank(right));
    } else if (alike(left, right) || !byValue && left.is(Kind.OBJECT) && right.is(Kind.OBJECT)) {
      return left.mayBeNull() || right.mayBeNull()
          ? Value.notNull(Ocl.call("same", left.text(), right.text()), Shape.LOGICAL)
          : infix(left, "=", right);
    } else if (isSimple(left) && right.is(Kind.ANY) || isSimple(right) && left.is(Kind.ANY)) {
      return Value.notNull(Ocl.call("same", plain(left), plain(right)), Shape.LOGICAL);
    }
    return Value.notNull(
        Ocl.call(
            byValue ? "valueEqual" : "instanceEqual", scope.untyped(left), scope.untyped(right)),
        Shape.LOGICAL);
  }

  private static boolean isSimple(Value value) {
    return value.shape().isNumber() || value.is(Kind.STRING);
  }

  private static String plain(Value value) {
    return value.is(Kind.ANY) ? Ocl.call("plain", value.text()) : value.text();
  }

  private static Value infix(Value left, String operator, Value right) {
    return Value.strict(Ocl.infix(left.text(), operator, right.text()), Shape.LOGICAL, left, right);
  }

  private static Value rank(Value verdict) {
    String text = Ocl.call("rankOf", verdict.text());
    return verdict.mayBeNull()
        ? Value.notNull(text, Shape.INTEGER)
        : Value.defined(text, Shape.INTEGER);
  }

  private Value order(Value left, Operator operator, Value right) {
    String spelling = operator.spelling();
    EnumerationType enumeration =
        enumeration(left) != null ? enumeration(left) : enumeration(right);
    Operators operators = new Operators(scope);
    if (enumeration != null) {
      return infix(position(left, enumeration), spelling, position(right, enumeration));
    } else if (left.is(Kind.AGGREGATE) || right.is(Kind.AGGREGATE)) {
      return subset(left, operator, right);
    } else if (left.is(Kind.LOGICAL) && right.is(Kind.LOGICAL)) {
      return infix(rank(left), spelling, rank(right));
    } else if (left.shape().isNumber() || right.shape().isNumber()) {
      return infix(operators.number(left), spelling, operators.number(right));
    } else if (alike(left, right)) {
      return infix(left, spelling, right);
    }
    boolean below = operator == Operator.LESS || operator == Operator.LESS_OR_EQUAL;
    String orEqual = String.valueOf(spelling.endsWith("="));
    return Value.notNull(
        Ocl.call(
            "isBelow",
            scope.untyped(below ? left : right),
            scope.untyped(below ? right : left),
            orEqual),
        Shape.LOGICAL);
  }

  private static @Nullable EnumerationType enumeration(Value value) {
    Type declared = value.declared();
    return declared != null && declared.underlying() instanceof EnumerationType enumeration
        ? enumeration
        : null;
  }

  private Value position(Value item, EnumerationType enumeration) {
    String text =
        StoredValues.items(enumeration)
            + "->indexOf("
            + scope.convert(item, Shape.STRING).text()
            + ")";
    return Value.notNull(text, Shape.INTEGER);
  }

  private Value subset(Value left, Operator operator, Value right) {
    if (operator != Operator.LESS_OR_EQUAL && operator != Operator.GREATER_OR_EQUAL) {
      throw Expressions.flaw("aggregates have no operator " + operator.spelling());
    }
    Conversions conversions = new Conversions(scope);
    String one = conversions.anyMembers(left.declaredAs(null)).text();
    String other = conversions.anyMembers(right.declaredAs(null)).text();
    return Value.notNull(
        operator == Operator.LESS_OR_EQUAL
            ? Ocl.call("isSubset", one, other)
            : Ocl.call("isSubset", other, one),
        Shape.LOGICAL);
  }

  /** It is UNKNOWN if any of the three is {@code ?}, even where the other two are out of order. */
  Value interval(Expr.Interval interval) {
    Value low = scope.evaluate(interval.low());
    Value high = scope.evaluate(interval.high());
    return scope.bind(
        scope.evaluate(interval.item()),
        item -> {
          Operators operators = new Operators(scope);
          Value above =
              operators.operand(compare(low, interval.lowOperator(), item), Shape.LOGICAL);
          Value below =
              operators.operand(compare(item, interval.highOperator(), high), Shape.LOGICAL);
          Value both = infix(above, "and", below);
          return low.isDefined() && high.isDefined()
              ? both
              : Value.notNull(
                  Ocl.conditional(
                      Ocl.infix(low.isIndeterminate(), "or", high.isIndeterminate()),
                      "invalid",
                      both.text()),
                  Shape.LOGICAL);
        });
  }
}
