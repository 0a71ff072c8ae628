package org.armature.export.internal.ocl;

import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import org.armature.export.internal.ocl.OclShape.Kind;
import org.armature.express.program.BuiltIn;
import org.armature.express.program.DeclaredType;
import org.armature.express.program.Expr;
import org.armature.express.program.ExpressText;
import org.armature.express.program.Statement;
import org.armature.schema.Attribute;

/**
 * Translates what changes a variable. A change to a member or attribute makes a changed copy.
 *
 * @param next gives the OCL for what follows, in the scope after the change
 */
record AssignmentTranslator(TranslationScope scope, Function<TranslationScope, String> next) {
  String assign(Expr target, OclValue value) {
    if (target instanceof Expr.Variable variable) {
      return store(variable.name(), value);
    } else if (target instanceof Expr.Index index) {
      DeclaredType.Aggregate bounds =
          index.target() instanceof Expr.Variable variable
              ? scope.variable(variable.name()).bounds()
              : null;
      if (bounds == null) {
        return replace(index, value);
      }
      Expr present = new Expr.BuiltInCall(BuiltIn.NVL, List.of(index.target(), bounds.blank()));
      return new AssignmentTranslator(
              scope, after -> new AssignmentTranslator(after, next).replace(index, value))
          .assign(index.target(), scope.evaluate(present));
    } else if (target instanceof Expr.AttributeOf access
        && access.attribute().root().kind() == Attribute.Kind.EXPLICIT) {
      Expr owner = access.target() instanceof Expr.Group group ? group.target() : access.target();
      OclValue stored =
          scope.convert(value, OclShape.of(access.attribute().root().type()).orConstructed(true));
      String changed =
          Ocl.call(
              "withAttribute",
              scope.untyped(scope.evaluate(owner)),
              OclModel.key(access.attribute()),
              scope.untyped(stored));
      return assign(owner, OclValue.of(changed, OclShape.OBJECT.orConstructed(true)));
    } else if (target instanceof Expr.AttributeNamed access
        && scope.model().attributesNamed(access.name()).size() == 1) {
      Attribute only = scope.model().attributesNamed(access.name()).get(0);
      return assign(new Expr.AttributeOf(access.target(), only), value);
    } else if (target instanceof Expr.Flawed flawed) {
      throw ExpressionTranslator.flaw(flawed.reason());
    }
    throw new NoOclForm(
        "it assigns to " + ExpressText.of(target) + ", which is not one explicit attribute");
  }

  private String replace(Expr.Index index, OclValue value) {
    OclValue whole = scope.evaluate(index.target());
    if (whole.is(Kind.STRING)) {
      throw new NoOclForm("it assigns to a part of a string");
    }
    String position = new AggregateTranslator(scope).position(whole, scope.evaluate(index.index()));
    return change(
        index.target(),
        whole,
        value,
        (members, member) -> Ocl.call("replaced", members, position, member));
  }

  String insert(Statement.Insert insert) {
    String after = scope.evaluate(insert.position(), OclShape.INTEGER).text();
    return change(
        insert.list(),
        scope.evaluate(insert.list()),
        scope.evaluate(insert.element()),
        (members, member) -> Ocl.call("inserted", members, member, after));
  }

  String remove(Statement.Remove remove) {
    String position = scope.evaluate(remove.position(), OclShape.INTEGER).text();
    return change(
        remove.list(),
        scope.evaluate(remove.list()),
        OclValue.NONE,
        (members, member) -> Ocl.call("removed", members, position));
  }

  private String change(
      Expr target, OclValue whole, OclValue member, BinaryOperator<String> operation) {
    OclShape any =
        OclShape.ANY.orConstructed(whole.shape().constructed() || member.shape().constructed());
    String members = operation.apply(scope.members(whole), scope.convert(member, any).text());
    if (whole.is(Kind.AGGREGATE)) {
      return assign(target, OclValue.of(members, whole.shape().withElement(any)));
    }
    String kind = Ocl.call("kindOf", whole.text());
    String low = Ocl.call("lowIndex", whole.text());
    return assign(target, OclValue.call(any, "pack", kind, low, members));
  }

  private String store(String name, OclValue value) {
    TranslationScope.Variable variable = scope.variable(name);
    if (value.is(Kind.NONE)) {
      return next.apply(scope.with(name, variable.holding(value)));
    }
    OclValue converted = scope.convert(value, variable.shape());
    DeclaredType.Aggregate bounds = variable.bounds();
    Expr firstIndex = bounds == null ? null : bounds.lower();
    if (firstIndex != null && variable.shape().is(Kind.ANY)) {
      String low = scope.evaluate(firstIndex, OclShape.INTEGER).text();
      String members = Ocl.call("members", converted.text());
      converted = OclValue.call(variable.shape(), "pack", "'ARRAY'", low, members);
    }
    String spelt = scope.fresh(name);
    OclValue held = converted.spelt(spelt, variable.shape()).declaredAs(variable.declared());
    return Ocl.let(
        spelt,
        variable.shape().type(),
        converted.text(),
        next.apply(scope.with(name, variable.holding(held))));
  }
}
