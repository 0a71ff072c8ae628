package org.armature.export.internal.ocl;

import org.armature.export.internal.ocl.Shape.Kind;
import org.armature.express.internal.code.Expr;
import org.armature.express.internal.code.Operator;
import org.armature.schema.internal.Names;

/** Translates operators. */
record Operators(Scope scope) {
  Value unary(Expr.Unary unary) {
    Value operand = scope.evaluate(unary.operand());
    if (unary.operator() == Operator.NOT) {
      return not(scope.convert(operand, Shape.LOGICAL));
    }
    Value number = number(operand);
    return unary.operator() == Operator.PLUS
        ? number
        : Value.strict("-" + number.primary(), number.shape(), number);
  }

  static Value not(Value verdict) {
    if (!verdict.isDefined() && verdict.text().matches("null|invalid")) {
      return Value.UNKNOWN;
    }
    return Value.strict("not " + verdict.primary(), Shape.LOGICAL, verdict);
  }

  /** A bare null or invalid has no operations, so it gets a type. */
  Value operand(Value value, Shape shape) {
    Value converted = scope.convert(value, shape);
    if (!converted.text().matches("null|invalid")) {
      return converted;
    }
    String name = scope.fresh("none");
    return converted.spelt(Ocl.let(name, shape.type(), converted.text(), name), shape);
  }

  Value number(Value value) {
    return operand(value, value.is(Kind.INTEGER) ? Shape.INTEGER : Shape.REAL);
  }

  Value binary(Expr.Binary binary) {
    Operator operator = binary.operator();
    Value test = new TypeTests(scope).membership(binary);
    if (test != null) {
      return test;
    }
    Value left = scope.evaluate(binary.left());
    Value right = scope.evaluate(binary.right());
    if (TypeTests.isTypeOf(right) != TypeTests.isTypeOf(left)) {
      left = new TypeTests(scope).respelt(left, right);
      right = new TypeTests(scope).respelt(right, left);
    }
    return switch (operator) {
      case AND, OR, XOR ->
          logical(binary, operand(left, Shape.LOGICAL), operand(right, Shape.LOGICAL));
      case PLUS, MINUS, TIMES -> additive(operator, left, right);
      case DIVIDE ->
          Value.notNull(Ocl.infix(number(left).text(), "/", number(right).text()), Shape.REAL);
      case DIV, MOD ->
          Value.of(
              Ocl.call(operator == Operator.DIV ? "quotient" : "modulo", whole(left), whole(right)),
              Shape.INTEGER);
      case POWER -> power(left, right);
      case COMBINE ->
          Value.of(
              Ocl.call("combine", scope.untyped(left), scope.untyped(right)),
              Shape.OBJECT.orConstructed(true));
      case IN -> new Aggregates(scope).membership(left, right);
      case LIKE -> like(left, right);
      default -> new Comparisons(scope).compare(binary, left, right);
    };
  }

  private static Value logical(Expr.Binary binary, Value left, Value right) {
    boolean chain =
        binary.left() instanceof Expr.Binary inner && inner.operator() == binary.operator();
    String text =
        (chain ? left.text() : left.primary())
            + " "
            + Names.lower(binary.operator().spelling())
            + " "
            + right.primary();
    return Value.strict(text, Shape.LOGICAL, left, right);
  }

  /** DIV and MOD drop the fraction of a real. */
  private String whole(Value value) {
    if (value.is(Kind.INTEGER)) {
      return value.text();
    }
    return scope
        .bind(
            number(value),
            real ->
                Value.of(
                    Ocl.conditional(
                        real.text() + " < 0",
                        "-((-" + real.text() + ").floor())",
                        real.primary() + ".floor()"),
                    Shape.INTEGER))
        .text();
  }

  private Value additive(Operator operator, Value left, Value right) {
    if (left.is(Kind.NONE) || right.is(Kind.NONE)) {
      return Value.NONE;
    } else if (operator == Operator.PLUS
        && left.constant() instanceof String first
        && right.constant() instanceof String second) {
      return Value.string(first + second);
    } else if (left.is(Kind.AGGREGATE) || right.is(Kind.AGGREGATE) && !left.is(Kind.ANY)) {
      return new Aggregates(scope).operate(operator, left, right);
    } else if (left.shape().isNumber() && right.shape().isNumber()
        || operator == Operator.TIMES && (left.shape().isNumber() || right.shape().isNumber())) {
      Value a = number(left);
      Value b = number(right);
      return Value.strict(
          Ocl.infix(a.text(), operator.spelling(), b.text()), a.shape().join(b.shape()), a, b);
    } else if (operator == Operator.PLUS && left.is(Kind.STRING) && right.is(Kind.STRING)) {
      return Value.strict(
          left.primary() + ".concat(" + right.text() + ")", Shape.STRING, left, right);
    }
    Shape shape =
        Shape.ANY.orConstructed(left.shape().constructed() || right.shape().constructed());
    return Value.of(
        Ocl.call(
            "calculate",
            scope.convert(left, shape).text(),
            Ocl.string(operator.spelling()),
            scope.convert(right, shape).text()),
        shape);
  }

  private Value power(Value base, Value exponent) {
    if (exponent.text().equals("0.5")) {
      return Value.of(Ocl.call("squareRoot", number(base).text()), Shape.REAL);
    } else if (!exponent.is(Kind.INTEGER) && !exponent.text().matches("-?\\d+\\.0")) {
      throw new NoOclForm("it raises to a power that may not be an integer, which OCL cannot");
    }
    return Value.of(
        Ocl.call("power", number(base).text(), scope.convert(exponent, Shape.INTEGER).text()),
        Shape.REAL);
  }

  private Value like(Value text, Value pattern) {
    if (!(pattern.constant() instanceof String constant)) {
      throw new NoOclForm("it uses LIKE with a pattern that is not a constant");
    }
    Value subject = operand(text, Shape.STRING);
    return Value.strict(
        subject.primary() + ".matches(" + Ocl.string(regularExpression(constant)) + ")",
        Shape.LOGICAL,
        subject);
  }

  private static String regularExpression(String pattern) {
    StringBuilder regex = new StringBuilder("(?s)");
    int[] characters = pattern.codePoints().toArray();
    for (int i = 0; i < characters.length; i++) {
      boolean negated = characters[i] == '!' && i + 1 < characters.length;
      i += negated ? 1 : 0;
      boolean escaped = characters[i] == '\\' && i + 1 < characters.length;
      i += escaped ? 1 : 0;
      String one = escaped ? literally(characters[i]) : wildcard(characters[i]);
      if (negated && !escaped && "*&$".indexOf(characters[i]) >= 0) {
        throw new NoOclForm("its LIKE pattern negates more than one character");
      }
      regex.append(negated ? "(?!" + one + ")." : one);
    }
    return regex.toString();
  }

  private static String wildcard(int character) {
    return switch (character) {
      case '@' -> "\\p{L}";
      case '^' -> "\\p{javaUpperCase}";
      case '#' -> "[0-9]";
      case '?' -> ".";
      case '*' -> ".*";
      case '&' -> ".*+";
      case '$' -> "[^ ]*+";
      default -> literally(character);
    };
  }

  private static String literally(int character) {
    return ("\\.[]{}()*+?^$|".indexOf(character) >= 0 ? "\\" : "") + Character.toString(character);
  }
}
