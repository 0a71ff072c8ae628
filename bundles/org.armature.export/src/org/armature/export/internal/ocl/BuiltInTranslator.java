package org.armature.export.internal.ocl;

import java.util.List;
import org.armature.export.internal.ocl.OclShape.Kind;
import org.armature.express.program.BuiltIn;
import org.armature.express.program.Expr;
import org.armature.schema.AggregateType;

/** Translates the built-in functions. */
record BuiltInTranslator(TranslationScope scope) {
  OclValue call(BuiltIn function, List<Expr> arguments) {
    OclValue count =
        function == BuiltIn.SIZEOF ? new TypeTestTranslator(scope).count(arguments.get(0)) : null;
    if (count != null) {
      return count;
    }
    OclValue first = scope.evaluate(arguments.get(0));
    OperatorTranslator operators = new OperatorTranslator(scope);
    return switch (function) {
      case ABS -> abs(operators.number(first));
      case SQRT -> OclValue.call(OclShape.REAL, "squareRoot", operators.number(first).text());
      case SIN -> OclValue.call(OclShape.REAL, "sineAfter", operators.number(first).text(), "0");
      case COS -> OclValue.call(OclShape.REAL, "sineAfter", operators.number(first).text(), "1");
      case TAN -> OclValue.call(OclShape.REAL, "tangent", operators.number(first).text());
      case ODD ->
          OclValue.notNull(
              operators.operand(first, OclShape.INTEGER).primary() + ".mod(2) <> 0",
              OclShape.LOGICAL);
      case EXISTS ->
          first.isDefined()
              ? OclValue.truth(true)
              : OclValue.defined("not " + first.isIndeterminate(), OclShape.LOGICAL);
      case NVL -> substitute(first, scope.evaluate(arguments.get(1)));
      case LENGTH, BLENGTH ->
          OclValue.notNull(
              Ocl.call("lengthOf", scope.convert(first, OclShape.STRING).text()), OclShape.INTEGER);
      case VALUE ->
          OclValue.call(OclShape.REAL, "numberIn", scope.convert(first, OclShape.STRING).text());
      case SIZEOF -> size(first);
      case LOINDEX -> lowIndex(first);
      case HIINDEX -> highIndex(first);
      case LOBOUND, HIBOUND -> bound(function, arguments.get(0), first);
      case TYPEOF ->
          arguments.get(0) instanceof Expr.Group group
              ? new TypeTestTranslator(scope).typeOfGroup(first, group.entity())
              : new TypeTestTranslator(scope).typeOf(first);
      case USEDIN ->
          new UsageTranslator(scope.translation())
              .usedIn(scope.untyped(first), scope.evaluate(arguments.get(1)));
      case ROLESOF -> OclValue.call(TypeTestTranslator.NAMES, "rolesOf", scope.untyped(first));
      case VALUE_IN ->
          OclValue.verdict(
              "valueIn", scope.members(first), scope.untyped(scope.evaluate(arguments.get(1))));
      case VALUE_UNIQUE -> OclValue.verdict("valueUnique", scope.members(first));
      case ACOS, ASIN, ATAN, EXP, LOG, LOG2, LOG10, FORMAT ->
          throw new NoOclForm("it uses " + function + ", which OCL lacks");
    };
  }

  private static OclValue abs(OclValue number) {
    return OclValue.strict(number.primary() + ".abs()", number.shape(), number);
  }

  private OclValue substitute(OclValue value, OclValue substitute) {
    OclShape shape = value.shape().join(substitute.shape()).general();
    if (value.is(Kind.NONE)) {
      return substitute;
    }
    String text =
        scope.let(
            value,
            given ->
                Ocl.conditional(
                    given.isIndeterminate(),
                    scope.convert(substitute, shape).text(),
                    scope.convert(given, shape).text()));
    return OclValue.of(text, shape).declaredAs(value.declared());
  }

  private OclValue size(OclValue aggregate) {
    OclValue sequence = new Conversions(scope).sequence(aggregate);
    return OclValue.strict(sequence.primary() + "->size()", OclShape.INTEGER, sequence);
  }

  private OclValue lowIndex(OclValue aggregate) {
    return aggregate.is(Kind.AGGREGATE)
        ? ifPresent(aggregate, aggregate.shape().low())
        : OclValue.call(OclShape.INTEGER, "lowIndex", scope.untyped(aggregate));
  }

  private static OclValue ifPresent(OclValue aggregate, int number) {
    return OclValue.of(
        Ocl.conditional(aggregate.isIndeterminate(), "null", String.valueOf(number)),
        OclShape.INTEGER);
  }

  private OclValue highIndex(OclValue aggregate) {
    if (aggregate.is(Kind.AGGREGATE) && aggregate.shape().low() == 1) {
      return size(aggregate);
    }
    String last =
        scope.let(
            aggregate, all -> Ocl.infix(size(all).text(), "+", lowIndex(all).text()) + " - 1");
    return OclValue.notNull(last, OclShape.INTEGER);
  }

  private OclValue bound(BuiltIn function, Expr argument, OclValue aggregate) {
    if (aggregate.shape().aggregate() == AggregateType.Kind.ARRAY) {
      return function == BuiltIn.LOBOUND ? lowIndex(aggregate) : highIndex(aggregate);
    }
    if (argument instanceof Expr.AttributeOf access
        && scope.model().program().dependentType(access.attribute()) == null
        && access.attribute().type().underlying() instanceof AggregateType declared) {
      int bound = function == BuiltIn.LOBOUND ? declared.lower() : declared.upper();
      return bound == AggregateType.UNBOUNDED ? OclValue.NONE : ifPresent(aggregate, bound);
    }
    throw new NoOclForm(
        "it uses " + function + " on a value whose declared bounds OCL cannot tell");
  }
}
