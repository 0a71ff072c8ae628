package org.armature.export.internal.ocl;

import java.util.List;
import org.armature.export.internal.ocl.Shape.Kind;
import org.armature.express.internal.code.BuiltIn;
import org.armature.express.internal.code.Expr;
import org.armature.schema.internal.AggregateType;

/** Translates the built-in functions. */
record BuiltIns(Scope scope) {
  Value call(BuiltIn function, List<Expr> arguments) {
    Value count = function == BuiltIn.SIZEOF ? new TypeTests(scope).count(arguments.get(0)) : null;
    if (count != null) {
      return count;
    }
    Value first = scope.evaluate(arguments.get(0));
    Operators operators = new Operators(scope);
    return switch (function) {
      case ABS -> abs(operators.number(first));
      case SQRT -> Value.of(Ocl.call("squareRoot", operators.number(first).text()), Shape.REAL);
      case SIN, COS ->
          Value.of(
              Ocl.call(
                  "sineAfter", operators.number(first).text(), function == BuiltIn.SIN ? "0" : "1"),
              Shape.REAL);
      case TAN -> Value.of(Ocl.call("tangent", operators.number(first).text()), Shape.REAL);
      case ODD ->
          Value.notNull(
              operators.operand(first, Shape.INTEGER).primary() + ".mod(2) <> 0", Shape.LOGICAL);
      case EXISTS ->
          first.isDefined()
              ? Value.truth(true)
              : Value.defined("not " + first.isIndeterminate(), Shape.LOGICAL);
      case NVL -> substitute(first, scope.evaluate(arguments.get(1)));
      case LENGTH, BLENGTH ->
          Value.notNull(
              Ocl.call("lengthOf", scope.convert(first, Shape.STRING).text()), Shape.INTEGER);
      case VALUE ->
          Value.of(Ocl.call("numberIn", scope.convert(first, Shape.STRING).text()), Shape.REAL);
      case SIZEOF -> size(first);
      case LOINDEX -> lowIndex(first);
      case HIINDEX -> highIndex(first);
      case LOBOUND, HIBOUND -> bound(function, arguments.get(0), first);
      case TYPEOF ->
          arguments.get(0) instanceof Expr.Group group
              ? new TypeTests(scope).typeOfGroup(first, group.entity())
              : new TypeTests(scope).typeOf(first);
      case USEDIN ->
          new Usage(scope.translation())
              .usedIn(scope.untyped(first), scope.evaluate(arguments.get(1)));
      case ROLESOF -> Value.of(Ocl.call("rolesOf", scope.untyped(first)), TypeTests.NAMES);
      case VALUE_IN ->
          Value.notNull(
              Ocl.call("valueIn", members(first), scope.untyped(scope.evaluate(arguments.get(1)))),
              Shape.LOGICAL);
      case VALUE_UNIQUE -> Value.notNull(Ocl.call("valueUnique", members(first)), Shape.LOGICAL);
      case ACOS, ASIN, ATAN, EXP, LOG, LOG2, LOG10, FORMAT ->
          throw new NoOclForm("it uses " + function + ", which OCL lacks");
    };
  }

  private String members(Value aggregate) {
    return new Conversions(scope).anyMembers(aggregate.declaredAs(null)).text();
  }

  private static Value abs(Value number) {
    return Value.strict(number.primary() + ".abs()", number.shape(), number);
  }

  private Value substitute(Value value, Value substitute) {
    Shape shape = value.shape().join(substitute.shape()).general();
    if (value.is(Kind.NONE)) {
      return substitute;
    }
    return scope.bind(
        value,
        given ->
            Value.of(
                    Ocl.conditional(
                        given.isIndeterminate(),
                        scope.convert(substitute, shape).text(),
                        scope.convert(given, shape).text()),
                    shape)
                .declaredAs(value.declared()));
  }

  private Value size(Value aggregate) {
    Value sequence = new Conversions(scope).sequence(aggregate);
    return Value.strict(sequence.primary() + "->size()", Shape.INTEGER, sequence);
  }

  private Value lowIndex(Value aggregate) {
    return aggregate.is(Kind.AGGREGATE)
        ? ifPresent(aggregate, aggregate.shape().low())
        : Value.of(Ocl.call("lowIndex", scope.untyped(aggregate)), Shape.INTEGER);
  }

  private static Value ifPresent(Value aggregate, int number) {
    return Value.of(
        Ocl.conditional(aggregate.isIndeterminate(), "null", String.valueOf(number)),
        Shape.INTEGER);
  }

  private Value highIndex(Value aggregate) {
    if (aggregate.is(Kind.AGGREGATE) && aggregate.shape().low() == 1) {
      return size(aggregate);
    }
    return scope.bind(
        aggregate,
        bound ->
            Value.notNull(
                Ocl.infix(size(bound).text(), "+", lowIndex(bound).text()) + " - 1",
                Shape.INTEGER));
  }

  private Value bound(BuiltIn function, Expr argument, Value aggregate) {
    if (aggregate.shape().aggregate() == AggregateType.Kind.ARRAY) {
      return function == BuiltIn.LOBOUND ? lowIndex(aggregate) : highIndex(aggregate);
    }
    if (argument instanceof Expr.AttributeOf access
        && scope.model().program().dependentType(access.attribute()) == null
        && access.attribute().type().underlying() instanceof AggregateType declared) {
      int bound = function == BuiltIn.LOBOUND ? declared.lower() : declared.upper();
      return bound == AggregateType.UNBOUNDED ? Value.NONE : ifPresent(aggregate, bound);
    }
    throw new NoOclForm(
        "it uses " + function + " on a value whose declared bounds OCL cannot tell");
  }
}
