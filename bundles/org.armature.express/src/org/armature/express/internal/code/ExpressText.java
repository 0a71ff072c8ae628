package org.armature.express.internal.code;

import java.util.List;
import java.util.StringJoiner;
import org.armature.schema.internal.Symbol;
import org.jspecify.annotations.Nullable;

/** Spells an expression in EXPRESS, on one line. */
public final class ExpressText {
  private static final int PRIMARY = 6;

  private ExpressText() {}

  public static String of(Expr expr) {
    if (expr instanceof Expr.Literal literal) {
      return literal(literal.value());
    } else if (expr instanceof Expr.Item item) {
      return item.symbol().toString();
    } else if (expr instanceof Expr.Self) {
      return "SELF";
    } else if (expr instanceof Expr.Variable variable) {
      return variable.name();
    } else if (expr instanceof Expr.ConstantValue value) {
      return value.constant().name();
    } else if (expr instanceof Expr.Extent extent) {
      return extent.entity().name();
    } else if (expr instanceof Expr.AttributeOf access) {
      return qualified(access.target(), access.attribute().name());
    } else if (expr instanceof Expr.AttributeNamed access) {
      return qualified(access.target(), access.name());
    } else if (expr instanceof Expr.Group group) {
      return operand(group.target(), PRIMARY) + "\\" + group.entity().name();
    } else if (expr instanceof Expr.Index index) {
      return operand(index.target(), PRIMARY) + "[" + of(index.index()) + "]";
    } else if (expr instanceof Expr.Slice slice) {
      return operand(slice.target(), PRIMARY) + "[" + of(slice.from()) + ":" + of(slice.to()) + "]";
    } else if (expr instanceof Expr.Unary unary) {
      String gap = unary.operator() == Operator.NOT ? " " : "";
      return unary.operator().spelling() + gap + operand(unary.operand(), PRIMARY);
    } else if (expr instanceof Expr.Binary binary) {
      return binary(binary);
    } else if (expr instanceof Expr.Interval interval) {
      return "{"
          + String.join(
              " ",
              operand(interval.low(), 2),
              interval.lowOperator().spelling(),
              operand(interval.item(), 2),
              interval.highOperator().spelling(),
              operand(interval.high(), 2))
          + "}";
    } else if (expr instanceof Expr.Query query) {
      String source = operand(query.source(), 2);
      return "QUERY(" + query.variable() + " <* " + source + " | " + of(query.condition()) + ")";
    } else if (expr instanceof Expr.Aggregate aggregate) {
      StringJoiner text = new StringJoiner(", ", "[", "]");
      for (Expr.Element element : aggregate.elements()) {
        Expr repetition = element.repetition();
        text.add(of(element.value()) + (repetition == null ? "" : " : " + of(repetition)));
      }
      return text.toString();
    } else if (expr instanceof Expr.Call call) {
      return call(call.function().name(), call.arguments());
    } else if (expr instanceof Expr.BuiltInCall call) {
      return call(call.function().name(), call.arguments());
    } else if (expr instanceof Expr.Construct call) {
      return call(call.entity().name(), call.arguments());
    }
    return "?";
  }

  private static String binary(Expr.Binary binary) {
    Operator operator = binary.operator();
    int level = operator.precedence();
    boolean chains = level == 2 || level == 3;
    return operand(binary.left(), chains ? level : level + 1)
        + (" " + operator.spelling() + " ")
        + operand(binary.right(), level + 1);
  }

  private static String operand(Expr expr, int least) {
    int level = PRIMARY;
    if (expr instanceof Expr.Binary binary) {
      level = binary.operator().precedence();
    } else if (expr instanceof Expr.Unary) {
      level = Operator.NOT.precedence();
    }
    return level < least ? "(" + of(expr) + ")" : of(expr);
  }

  private static String qualified(Expr target, String name) {
    return target instanceof Expr.Self ? name : operand(target, PRIMARY) + "." + name;
  }

  private static String call(String name, List<Expr> arguments) {
    StringJoiner text = new StringJoiner(", ", name + "(", ")");
    for (Expr argument : arguments) {
      text.add(of(argument));
    }
    return text.toString();
  }

  private static String literal(@Nullable Object value) {
    if (value instanceof String text) {
      return "'" + text.replace("'", "''") + "'";
    } else if (value instanceof Expr.Bits bits) {
      return "%" + bits.digits();
    } else if (value instanceof Symbol) {
      return value == Symbol.TRUE ? "TRUE" : value == Symbol.FALSE ? "FALSE" : "UNKNOWN";
    }
    return value == null ? "?" : value.toString();
  }
}
