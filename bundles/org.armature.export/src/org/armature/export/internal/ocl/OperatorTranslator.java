package org.armature.export.internal.ocl;

import org.armature.export.internal.ocl.OclShape.Kind;
import org.armature.express.program.Expr;
import org.armature.express.program.Operator;
import org.armature.schema.Names;

/** Translates operators. */
record OperatorTranslator(TranslationScope scope) {
  OclValue unary(Expr.Unary unary) {
    OclValue operand = scope.evaluate(unary.operand());
    if (unary.operator() == Operator.NOT) {
      return not(scope.convert(operand, OclShape.LOGICAL));
    }
    OclValue number = number(operand);
    return unary.operator() == Operator.PLUS
        ? number
        : OclValue.strict("-" + number.primary(), number.shape(), number);
  }

  static OclValue not(OclValue verdict) {
    if (!verdict.isDefined() && verdict.text().matches("null|invalid")) {
      return OclValue.UNKNOWN;
    }
    return OclValue.strict("not " + verdict.primary(), OclShape.LOGICAL, verdict);
  }

  /** A bare null or invalid has no operations, so it gets a type. */
  OclValue operand(OclValue value, OclShape shape) {
    OclValue converted = scope.convert(value, shape);
    return converted.text().matches("null|invalid")
        ? converted.spelt(scope.typed(converted.text(), shape), shape)
        : converted;
  }

  OclValue number(OclValue value) {
    return operand(value, value.is(Kind.INTEGER) ? OclShape.INTEGER : OclShape.REAL);
  }

  OclValue binary(Expr.Binary binary) {
    Operator operator = binary.operator();
    OclValue test = new TypeTestTranslator(scope).membership(binary);
    if (test != null) {
      return test;
    }
    OclValue left = scope.evaluate(binary.left());
    OclValue right = scope.evaluate(binary.right());
    if (TypeTestTranslator.isTypeOf(right) != TypeTestTranslator.isTypeOf(left)) {
      left = new TypeTestTranslator(scope).respelt(left, right);
      right = new TypeTestTranslator(scope).respelt(right, left);
    }
    return switch (operator) {
      case AND, OR, XOR ->
          logical(binary, operand(left, OclShape.LOGICAL), operand(right, OclShape.LOGICAL));
      case PLUS, MINUS, TIMES -> additive(operator, left, right);
      case DIVIDE ->
          OclValue.notNull(
              Ocl.infix(number(left).text(), "/", number(right).text()), OclShape.REAL);
      case DIV, MOD ->
          OclValue.call(
              OclShape.INTEGER,
              operator == Operator.DIV ? "quotient" : "modulo",
              whole(left),
              whole(right));
      case POWER -> power(left, right);
      case COMBINE ->
          OclValue.call(
              OclShape.OBJECT.orConstructed(true),
              "combine",
              scope.untyped(left),
              scope.untyped(right));
      case IN -> new AggregateTranslator(scope).membership(left, right);
      case LIKE -> like(left, right);
      default -> new ComparisonTranslator(scope).compare(binary, left, right);
    };
  }

  private static OclValue logical(Expr.Binary binary, OclValue left, OclValue right) {
    boolean chain =
        binary.left() instanceof Expr.Binary inner && inner.operator() == binary.operator();
    String operator = Names.lower(binary.operator().spelling());
    String text = (chain ? left.text() : left.primary()) + " " + operator + " " + right.primary();
    return OclValue.strict(text, OclShape.LOGICAL, left, right);
  }

  /** DIV and MOD drop the fraction of a real. */
  private String whole(OclValue value) {
    return value.is(Kind.INTEGER)
        ? value.text()
        : scope.let(number(value), OperatorTranslator::truncated);
  }

  private static String truncated(OclValue real) {
    return Ocl.conditional(
        real.text() + " < 0", "-((-" + real.text() + ").floor())", real.primary() + ".floor()");
  }

  private OclValue additive(Operator operator, OclValue left, OclValue right) {
    if (left.is(Kind.NONE) || right.is(Kind.NONE)) {
      return OclValue.NONE;
    } else if (operator == Operator.PLUS
        && left.constant() instanceof String first
        && right.constant() instanceof String second) {
      return OclValue.string(first + second);
    } else if (left.is(Kind.AGGREGATE) || right.is(Kind.AGGREGATE) && !left.is(Kind.ANY)) {
      return new AggregateTranslator(scope).operate(operator, left, right);
    } else if (left.shape().isNumber() && right.shape().isNumber()
        || operator == Operator.TIMES && (left.shape().isNumber() || right.shape().isNumber())) {
      OclValue a = number(left);
      OclValue b = number(right);
      return OclValue.strict(
          Ocl.infix(a.text(), operator.spelling(), b.text()), a.shape().join(b.shape()), a, b);
    } else if (operator == Operator.PLUS && left.is(Kind.STRING) && right.is(Kind.STRING)) {
      return OclValue.strict(
          left.primary() + ".concat(" + right.text() + ")", OclShape.STRING, left, right);
    }
    OclShape shape =
        OclShape.ANY.orConstructed(left.shape().constructed() || right.shape().constructed());
    return OclValue.call(
        shape,
        "calculate",
        scope.convert(left, shape).text(),
        Ocl.string(operator.spelling()),
        scope.convert(right, shape).text());
  }

  private OclValue power(OclValue base, OclValue exponent) {
    if (exponent.text().equals("0.5")) {
      return OclValue.call(OclShape.REAL, "squareRoot", number(base).text());
    } else if (!exponent.is(Kind.INTEGER) && !exponent.text().matches("-?\\d+\\.0")) {
      throw new NoOclForm("it raises to a power that may not be an integer, which OCL cannot");
    }
    return OclValue.call(
        OclShape.REAL,
        "power",
        number(base).text(),
        scope.convert(exponent, OclShape.INTEGER).text());
  }

  private OclValue like(OclValue text, OclValue pattern) {
    if (!(pattern.constant() instanceof String constant)) {
      throw new NoOclForm("it uses LIKE with a pattern that is not a constant");
    }
    OclValue subject = operand(text, OclShape.STRING);
    return OclValue.strict(
        subject.primary() + ".matches(" + Ocl.string(regularExpression(constant)) + ")",
        OclShape.LOGICAL,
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
