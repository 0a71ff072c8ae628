package org.armature.express.program;

import java.util.List;
import java.util.StringJoiner;
import org.armature.schema.Symbol;
import org.jspecify.annotations.Nullable;

/** Spells an expression in EXPRESS, on one line. */
public final class ExpressText {
  private static final int PRIMARY = 6;
  private static final int FEWEST_ELEMENTS = 2;

  /** How many more levels of queries and initializers are spelt out. */
  private int detail;

  private ExpressText(int detail) {
    this.detail = detail;
  }

  public static String of(Expr expr) {
    return of(expr, Integer.MAX_VALUE);
  }

  /** Leaves out the conditions of queries, and most elements of initializers, below some depth. */
  public static String of(Expr expr, int detail) {
    return new ExpressText(detail).spell(expr);
  }

  private String spell(Expr expr) {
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
    } else if (expr instanceof Expr.Access access) {
      return qualified(access.target(), access.name());
    } else if (expr instanceof Expr.Group group) {
      return operand(group.target(), PRIMARY) + "\\" + group.entity().name();
    } else if (expr instanceof Expr.Index index) {
      return operand(index.target(), PRIMARY) + "[" + spell(index.index()) + "]";
    } else if (expr instanceof Expr.Slice slice) {
      return operand(slice.target(), PRIMARY)
          + "["
          + spell(slice.from())
          + ":"
          + spell(slice.to())
          + "]";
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
      return query(query);
    } else if (expr instanceof Expr.Aggregate aggregate) {
      return aggregate(aggregate.elements());
    } else if (expr instanceof Expr.Call call) {
      return call(call.function().name(), call.arguments());
    } else if (expr instanceof Expr.BuiltInCall call) {
      return call(call.function().name(), call.arguments());
    } else if (expr instanceof Expr.Construct call) {
      return call(call.entity().name(), call.arguments());
    }
    return "?";
  }

  private String query(Expr.Query query) {
    String source = operand(query.source(), 2);
    detail--;
    String condition = detail < 0 ? "..." : spell(query.condition());
    detail++;
    return "QUERY(" + query.variable() + " <* " + source + " | " + condition + ")";
  }

  private String aggregate(List<Expr.Element> elements) {
    boolean cut = detail <= 0 && elements.size() > FEWEST_ELEMENTS + 1;
    StringJoiner text = new StringJoiner(", ", "[", cut ? ", ...]" : "]");
    for (Expr.Element element : cut ? elements.subList(0, FEWEST_ELEMENTS) : elements) {
      Expr repetition = element.repetition();
      text.add(spell(element.value()) + (repetition == null ? "" : " : " + spell(repetition)));
    }
    return text.toString();
  }

  private String binary(Expr.Binary binary) {
    Operator operator = binary.operator();
    int level = operator.precedence();
    boolean chains = level == 2 || level == 3;
    return operand(binary.left(), chains ? level : level + 1)
        + (" " + operator.spelling() + " ")
        + operand(binary.right(), level + 1);
  }

  private String operand(Expr expr, int least) {
    int level = PRIMARY;
    if (expr instanceof Expr.Binary binary) {
      level = binary.operator().precedence();
    } else if (expr instanceof Expr.Unary) {
      level = Operator.NOT.precedence();
    }
    return level < least ? "(" + spell(expr) + ")" : spell(expr);
  }

  private String qualified(Expr target, String name) {
    return target instanceof Expr.Self ? name : operand(target, PRIMARY) + "." + name;
  }

  private String call(String name, List<Expr> arguments) {
    StringJoiner text = new StringJoiner(", ", name + "(", ")");
    for (Expr argument : arguments) {
      text.add(spell(argument));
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
