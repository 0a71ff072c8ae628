package org.armature.export.internal.ocl;

import java.util.EnumSet;
import java.util.stream.Stream;
import org.armature.export.internal.ocl.OclShape.Kind;
import org.armature.express.program.BuiltIn;
import org.armature.express.program.Expr;
import org.armature.express.program.Operator;
import org.armature.schema.EnumerationType;
import org.armature.schema.Type;
import org.jspecify.annotations.Nullable;

/** Translates comparisons, which are UNKNOWN where OCL would compare null. */
record ComparisonTranslator(TranslationScope scope) {
  /** A calculated real counts as equal to what differs from it only by rounding. */
  OclValue compare(Expr.Binary binary, OclValue left, OclValue right) {
    boolean numeric =
        Stream.of(left, right).allMatch(each -> each.shape().isNumber() || each.is(Kind.ANY));
    if (!numeric
        || left.is(Kind.INTEGER) && right.is(Kind.INTEGER)
        || !isCalculation(binary.left()) && !isCalculation(binary.right())) {
      return compare(left, binary.operator(), right);
    }
    String text = scope.let(left, a -> scope.let(right, b -> nearly(a, binary.operator(), b)));
    return OclValue.notNull(text, OclShape.LOGICAL);
  }

  private String nearly(OclValue left, Operator operator, OclValue right) {
    String close = Ocl.call("areClose", left.text(), right.text());
    String exact = compare(left, operator, right).text();
    return switch (operator) {
      case EQUAL, SAME, LESS_OR_EQUAL, GREATER_OR_EQUAL -> Ocl.infix(close, "or", exact);
      default -> Ocl.infix("not " + close, "and", exact);
    };
  }

  private static boolean isCalculation(Expr expr) {
    if (expr instanceof Expr.Call call) {
      return OclShape.of(call.function().body().result()).is(Kind.REAL);
    } else if (expr instanceof Expr.BuiltInCall call) {
      return EnumSet.of(BuiltIn.SQRT, BuiltIn.SIN, BuiltIn.COS, BuiltIn.TAN)
              .contains(call.function())
          || call.function() == BuiltIn.ABS && isCalculation(call.arguments().get(0));
    }
    return expr instanceof Expr.Binary binary && binary.operator().precedence() > 1;
  }

  private OclValue compare(OclValue left, Operator operator, OclValue right) {
    if (left.is(Kind.NONE) || right.is(Kind.NONE)) {
      return OclValue.UNKNOWN;
    }
    return switch (operator) {
      case EQUAL, SAME -> equal(left, right, operator == Operator.EQUAL);
      case NOT_EQUAL, NOT_SAME ->
          OperatorTranslator.not(equal(left, right, operator == Operator.NOT_EQUAL));
      default -> order(left, operator, right);
    };
  }

  private static boolean alike(OclValue left, OclValue right) {
    return left.shape().isNumber() && right.shape().isNumber()
        || left.is(Kind.STRING) && right.is(Kind.STRING);
  }

  private OclValue equal(OclValue left, OclValue right, boolean byValue) {

    if (left.is(Kind.LOGICAL) && right.is(Kind.LOGICAL)) {
      return left.isDefined() && right.isDefined()
          ? infix(left, "=", right)
          : infix(rank(left), "=", rank(right));
    } else if (alike(left, right) || !byValue && left.is(Kind.OBJECT) && right.is(Kind.OBJECT)) {
      return left.mayBeNull() || right.mayBeNull()
          ? OclValue.verdict("same", left.text(), right.text())
          : infix(left, "=", right);
    } else if (isSimple(left) && right.is(Kind.ANY) || isSimple(right) && left.is(Kind.ANY)) {
      return OclValue.verdict("same", plain(left), plain(right));
    }
    return OclValue.verdict(
        byValue ? "valueEqual" : "instanceEqual", scope.untyped(left), scope.untyped(right));
  }

  private static boolean isSimple(OclValue value) {
    return value.shape().isNumber() || value.is(Kind.STRING);
  }

  private static String plain(OclValue value) {
    return value.is(Kind.ANY) ? Ocl.call("plain", value.text()) : value.text();
  }

  private static OclValue infix(OclValue left, String operator, OclValue right) {
    return OclValue.strict(
        Ocl.infix(left.text(), operator, right.text()), OclShape.LOGICAL, left, right);
  }

  private static OclValue rank(OclValue verdict) {
    String text = Ocl.call("rankOf", verdict.text());
    return verdict.mayBeNull()
        ? OclValue.notNull(text, OclShape.INTEGER)
        : OclValue.defined(text, OclShape.INTEGER);
  }

  private OclValue order(OclValue left, Operator operator, OclValue right) {
    String spelling = operator.spelling();
    EnumerationType enumeration =
        enumeration(left) != null ? enumeration(left) : enumeration(right);
    OperatorTranslator operators = new OperatorTranslator(scope);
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
    return OclValue.verdict(
        "isBelow",
        scope.untyped(below ? left : right),
        scope.untyped(below ? right : left),
        orEqual);
  }

  private static @Nullable EnumerationType enumeration(OclValue value) {
    Type declared = value.declared();
    return declared != null && declared.underlying() instanceof EnumerationType enumeration
        ? enumeration
        : null;
  }

  private OclValue position(OclValue item, EnumerationType enumeration) {
    return OclValue.notNull(
        StoredValues.position(enumeration, scope.convert(item, OclShape.STRING).text()),
        OclShape.INTEGER);
  }

  private OclValue subset(OclValue left, Operator operator, OclValue right) {
    if (operator != Operator.LESS_OR_EQUAL && operator != Operator.GREATER_OR_EQUAL) {
      throw ExpressionTranslator.flaw("aggregates have no operator " + operator.spelling());
    }
    String one = scope.members(left);
    String other = scope.members(right);
    return operator == Operator.LESS_OR_EQUAL
        ? OclValue.verdict("isSubset", one, other)
        : OclValue.verdict("isSubset", other, one);
  }

  /** It is UNKNOWN if any of the three is {@code ?}, even where the other two are out of order. */
  OclValue interval(Expr.Interval interval) {
    OclValue low = scope.evaluate(interval.low());
    OclValue high = scope.evaluate(interval.high());
    return scope.bind(
        scope.evaluate(interval.item()),
        item -> {
          OperatorTranslator operators = new OperatorTranslator(scope);
          OclValue above =
              operators.operand(compare(low, interval.lowOperator(), item), OclShape.LOGICAL);
          OclValue below =
              operators.operand(compare(item, interval.highOperator(), high), OclShape.LOGICAL);
          OclValue both = infix(above, "and", below);
          String open = Ocl.infix(low.isIndeterminate(), "or", high.isIndeterminate());
          return low.isDefined() && high.isDefined()
              ? both
              : OclValue.notNull(Ocl.conditional(open, "invalid", both.text()), OclShape.LOGICAL);
        });
  }
}
