package org.armature.export.internal.ocl;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.armature.express.program.DeclaredType;
import org.armature.express.program.Expr;
import org.armature.express.program.WhereRule;
import org.armature.schema.Type;
import org.jspecify.annotations.Nullable;

/**
 * The names that one place in a rule or definition can see.
 *
 * @param owner the declaration whose variables are widened if a constructed value reaches them
 * @param taken the names that the whole definition has used so far
 */
record TranslationScope(
    TranslationPass translation,
    Object owner,
    Set<String> taken,
    Map<String, Variable> variables,
    OclValue self) {
  /** The variable by which invariants reach the definitions. */
  static final String RECEIVER_VARIABLE = "express";

  /**
   * An EXPRESS variable.
   *
   * @param shape what an assignment converts its value to
   * @param bounds its declaration, if that is an aggregate
   */
  record Variable(
      OclShape shape,
      @Nullable Type declared,
      DeclaredType.@Nullable Aggregate bounds,
      OclValue value) {
    Variable holding(OclValue newValue) {
      return new Variable(shape, declared, bounds, newValue);
    }
  }

  TranslationScope(TranslationPass translation, Object owner) {
    this(
        translation,
        owner,
        new HashSet<>(Set.of(RECEIVER_VARIABLE, "result")),
        Map.of(),
        OclValue.NONE);
  }

  OclModel model() {
    return translation.model();
  }

  Variable variable(String name) {
    Variable variable = variables.get(name);
    if (variable == null) {
      throw new NoOclForm("it uses the variable " + name + " of an enclosing algorithm");
    }
    return variable;
  }

  TranslationScope withSelf(OclValue value) {
    return new TranslationScope(translation, owner, taken, variables, value);
  }

  TranslationScope with(String name, Variable variable) {
    Map<String, Variable> more = new LinkedHashMap<>(variables);
    more.put(name, variable);
    return new TranslationScope(translation, owner, taken, more, self);
  }

  TranslationScope with(String name, OclValue value) {
    return with(name, new Variable(value.shape().general(), value.declared(), null, value));
  }

  /** Binds a variable to a new parameter, which it adds to the list. */
  TranslationScope withParameter(
      String name, Variable variable, List<OclDefinition.Parameter> parameters) {
    OclValue value = OclValue.of(fresh(name), variable.shape()).declaredAs(variable.declared());
    parameters.add(new OclDefinition.Parameter(value.text(), variable.shape().type()));
    return with(name, variable.holding(value));
  }

  /** A name that is new in the whole definition, since OCL lets no variable hide another. */
  String fresh(String wanted) {
    return Ocl.freeName(wanted, taken);
  }

  OclValue evaluate(Expr expr) {
    return new ExpressionTranslator(this).translate(expr);
  }

  OclValue evaluate(Expr expr, OclShape shape) {
    return convert(evaluate(expr), shape);
  }

  OclValue convert(OclValue value, OclShape shape) {
    return new Conversions(this).convert(value, shape);
  }

  /** The value as ANY, without the names of its type, which no operator needs. */
  String untyped(OclValue value) {
    return convert(value.declaredAs(null), OclShape.ANY.orConstructed(true)).text();
  }

  /** The value as a Sequence for the library, likewise without the names of its type. */
  String members(OclValue value) {
    return new Conversions(this).anyMembers(value.declaredAs(null)).text();
  }

  /** Gives a type to an expression that has none of its own, such as a bare null. */
  String typed(String text, OclShape shape) {
    String name = fresh("none");
    return Ocl.let(name, shape.type(), text, name);
  }

  /** The condition as IF and QUERY take it, for which UNKNOWN is as good as FALSE. */
  String isTrue(Expr condition) {
    OclValue value = evaluate(condition, OclShape.LOGICAL);
    return value.isDefined() ? value.text() : Ocl.call("isTrue", value.text());
  }

  /** Only FALSE breaks a rule, while an OCL invariant must be true. */
  String holds(WhereRule rule) {
    OclValue verdict = evaluate(rule.condition(), OclShape.LOGICAL);
    return verdict.isDefined() ? verdict.text() : Ocl.call("notFalse", verdict.text());
  }

  /** Lets the body use a value several times, at the cost of one evaluation. */
  OclValue bind(OclValue value, Function<OclValue, OclValue> body) {
    if (value.text().matches("[\\w.]+")) {
      return body.apply(value);
    }
    OclValue bound = value.spelt(fresh("it"), value.shape().general());
    OclValue result = body.apply(bound);
    return result.spelt(
        Ocl.let(bound.text(), bound.shape().type(), value.text(), result.text()), result.shape());
  }

  /** As {@link #bind}, for a body that gives only text. */
  String let(OclValue value, Function<OclValue, String> body) {
    return bind(value, bound -> OclValue.of(body.apply(bound), OclShape.ANY)).text();
  }
}
