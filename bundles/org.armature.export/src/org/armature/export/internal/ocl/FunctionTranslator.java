package org.armature.export.internal.ocl;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.armature.express.program.Algorithm;
import org.armature.express.program.Constant;
import org.armature.express.program.DeclaredType;
import org.armature.express.program.Expr;
import org.armature.express.program.GlobalRule;
import org.armature.express.program.Statement;
import org.armature.express.program.WhereRule;
import org.armature.schema.AggregateType;
import org.armature.schema.Type;
import org.jspecify.annotations.Nullable;

/** Translates functions, constants and global rules to definitions. */
record FunctionTranslator(TranslationPass translation) {
  OclValue constant(Constant constant) {
    Constant.Definition definition = constant.definition();
    if (definition.value() instanceof Expr.Literal literal
        && literal.value() instanceof String text) {
      return OclValue.string(text).declaredAs(plain(definition.type()));
    }
    return OclValue.of(Ocl.call(define(constant)), shape(constant))
        .declaredAs(plain(definition.type()));
  }

  private OclShape shape(Constant constant) {
    return OclShape.of(constant.definition().type())
        .orConstructed(translation.constructs(constant));
  }

  String define(Constant constant) {
    return translation.define(
        constant,
        constant.name(),
        "constant " + constant,
        "CONSTANT " + constant,
        List.of(),
        shape(constant).type(),
        () -> {
          TranslationScope scope = new TranslationScope(translation, constant);
          String value =
              guarded(scope, scope.evaluate(constant.definition().value(), shape(constant)));
          return shape(constant).equals(OclShape.OBJECT.orConstructed(true))
              ? Ocl.call("identified", value, Ocl.string(define(constant)))
              : value;
        });
  }

  /** The type as far as the dictionary can express it, for TYPEOF. */
  private static @Nullable Type plain(DeclaredType type) {
    return type instanceof DeclaredType.Plain plain ? plain.type() : null;
  }

  /** An index out of range throws, which a let turns into invalid without a line in the log. */
  static String guarded(TranslationScope scope, OclValue value) {
    return value.text().contains("->at(") ? scope.let(value, OclValue::text) : value.text();
  }

  OclValue call(TranslationScope scope, Algorithm function, List<OclValue> arguments) {
    Algorithm.Body body = function.body();
    boolean wide =
        translation.constructs(function)
            || arguments.stream().anyMatch(each -> each.shape().constructed());
    List<String> texts = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      OclShape shape = OclShape.of(body.parameters().get(i).type()).orConstructed(wide);
      texts.add(scope.convert(arguments.get(i), shape).text());
    }
    return OclValue.of(
            Ocl.call(define(function, wide), texts), OclShape.of(body.result()).orConstructed(wide))
        .declaredAs(plain(body.result()));
  }

  /** A wide function's variables have room for constructed entity values. */
  String define(Algorithm function, boolean wide) {
    String suffix = wide && !translation.constructs(function) ? "_constructed" : "";
    TranslationScope scope = new TranslationScope(translation, function);
    List<OclDefinition.Parameter> parameters = new ArrayList<>();
    for (Algorithm.Parameter parameter : function.body().parameters()) {
      scope = scope.withParameter(parameter.name(), variable(parameter.type(), wide), parameters);
    }
    TranslationScope entry = scope;
    OclShape result = OclShape.of(function.body().result()).orConstructed(wide);
    return translation.define(
        List.of(function, wide),
        function.name() + suffix,
        "function " + function,
        "FUNCTION " + function,
        parameters,
        result.type(),
        () -> body(entry, function, wide, result, end -> "null"));
  }

  /** One WHERE clause of a global rule, after the rule's statements. */
  String define(GlobalRule rule, WhereRule clause) {
    Algorithm algorithm = rule.algorithm();
    return translation.define(
        clause,
        clause.id().replaceAll("\\W", "_"),
        "",
        "",
        List.of(),
        "Boolean",
        () ->
            body(
                new TranslationScope(translation, algorithm),
                algorithm,
                translation.constructs(algorithm),
                OclShape.LOGICAL,
                end -> guarded(end, end.evaluate(clause.condition(), OclShape.LOGICAL))));
  }

  private static TranslationScope.Variable variable(DeclaredType type, boolean wide) {
    OclShape shape = OclShape.of(type).orConstructed(wide);
    return new TranslationScope.Variable(shape, plain(type), bounds(type), OclValue.NONE);
  }

  private static DeclaredType.@Nullable Aggregate bounds(DeclaredType type) {
    if (type instanceof DeclaredType.Plain plain
        && plain.type().underlying() instanceof AggregateType aggregate) {
      Expr upper =
          aggregate.upper() == AggregateType.UNBOUNDED
              ? null
              : new Expr.Literal((long) aggregate.upper());
      return new DeclaredType.Aggregate(
          aggregate.kind(),
          new Expr.Literal((long) aggregate.lower()),
          upper,
          new DeclaredType.Plain(aggregate.element()));
    }
    return type instanceof DeclaredType.Aggregate aggregate && aggregate.kind() != null
        ? aggregate
        : null;
  }

  private String body(
      TranslationScope entry,
      Algorithm algorithm,
      boolean wide,
      OclShape result,
      Function<TranslationScope, String> atEnd) {
    TranslationScope scope = entry;
    List<Statement> statements = new ArrayList<>();
    for (Algorithm.Local local : algorithm.body().locals()) {
      scope = scope.with(local.name(), variable(local.type(), wide));
      Expr initial = local.initial();
      if (initial != null) {
        statements.add(new Statement.Assign(new Expr.Variable(local.name()), initial));
      }
    }
    statements.addAll(algorithm.body().statements());
    return new StatementTranslator(result)
        .translate(
            statements,
            scope,
            (end, exit, value) ->
                exit == BlockExit.RETURN ? guarded(end, value) : atEnd.apply(end));
  }
}
