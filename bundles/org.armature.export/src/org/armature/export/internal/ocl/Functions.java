package org.armature.export.internal.ocl;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.armature.express.internal.code.Algorithm;
import org.armature.express.internal.code.Constant;
import org.armature.express.internal.code.DeclaredType;
import org.armature.express.internal.code.Expr;
import org.armature.express.internal.code.GlobalRule;
import org.armature.express.internal.code.Statement;
import org.armature.express.internal.code.WhereRule;
import org.armature.schema.internal.AggregateType;
import org.armature.schema.internal.Type;
import org.jspecify.annotations.Nullable;

/** Translates functions, constants and global rules to definitions. */
record Functions(Translation translation) {
  Value constant(Constant constant) {
    Constant.Definition definition = constant.definition();
    if (definition.value() instanceof Expr.Literal literal
        && literal.value() instanceof String text) {
      return Value.string(text).declaredAs(plain(definition.type()));
    }
    return Value.of(Ocl.call(define(constant)), shape(constant))
        .declaredAs(plain(definition.type()));
  }

  private Shape shape(Constant constant) {
    return Shape.of(constant.definition().type()).orConstructed(translation.constructs(constant));
  }

  String define(Constant constant) {
    return translation
        .definitions()
        .name(
            constant,
            constant.name(),
            name ->
                new Definition(
                    name,
                    "constant " + constant,
                    "CONSTANT " + constant,
                    List.of(),
                    shape(constant).type(),
                    () -> {
                      Scope scope = new Scope(translation, constant);
                      String value =
                          guarded(
                              scope,
                              scope.convert(
                                  scope.evaluate(constant.definition().value()), shape(constant)));
                      return shape(constant).equals(Shape.OBJECT.orConstructed(true))
                          ? Ocl.call("identified", value, Ocl.string(name))
                          : value;
                    }));
  }

  /** The type as far as the dictionary can express it, for TYPEOF. */
  private static @Nullable Type plain(DeclaredType type) {
    return type instanceof DeclaredType.Plain plain ? plain.type() : null;
  }

  /** An index out of range throws, which a let turns into invalid without a line in the log. */
  static String guarded(Scope scope, Value value) {
    return value.text().contains("->at(") ? scope.bind(value, bound -> bound).text() : value.text();
  }

  Value call(Scope scope, Algorithm function, List<Value> arguments) {
    Algorithm.Body body = function.body();
    boolean wide =
        translation.constructs(function)
            || arguments.stream().anyMatch(each -> each.shape().constructed());
    List<String> texts = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      texts.add(
          scope
              .convert(
                  arguments.get(i), Shape.of(body.parameters().get(i).type()).orConstructed(wide))
              .text());
    }
    return Value.of(
            Ocl.call(define(function, wide), texts), Shape.of(body.result()).orConstructed(wide))
        .declaredAs(plain(body.result()));
  }

  /** A wide function's variables have room for constructed entity values. */
  String define(Algorithm function, boolean wide) {
    String suffix = wide && !translation.constructs(function) ? "_constructed" : "";
    return translation
        .definitions()
        .name(
            List.of(function, wide),
            function.name() + suffix,
            name -> declare(name, function, wide));
  }

  private Definition declare(String name, Algorithm function, boolean wide) {
    Scope scope = new Scope(translation, function);
    List<Definition.Parameter> parameters = new ArrayList<>();
    for (Algorithm.Parameter parameter : function.body().parameters()) {
      Scope.Variable variable = variable(parameter.type(), wide);
      String spelt = scope.fresh(parameter.name());
      parameters.add(new Definition.Parameter(spelt, variable.shape().type()));
      scope =
          scope.with(
              parameter.name(),
              variable.holding(Value.of(spelt, variable.shape()).declaredAs(variable.declared())));
    }
    Scope entry = scope;
    Shape result = Shape.of(function.body().result()).orConstructed(wide);
    return new Definition(
        name,
        "function " + function,
        "FUNCTION " + function,
        parameters,
        result.type(),
        () -> body(entry, function, wide, result, end -> "null"));
  }

  /** One WHERE clause of a global rule, after the rule's statements. */
  String define(GlobalRule rule, WhereRule clause) {
    Algorithm algorithm = rule.algorithm();
    return translation
        .definitions()
        .name(
            clause,
            clause.id().replaceAll("\\W", "_"),
            name ->
                new Definition(
                    name,
                    "",
                    "",
                    List.of(),
                    "Boolean",
                    () ->
                        body(
                            new Scope(translation, algorithm),
                            algorithm,
                            translation.constructs(algorithm),
                            Shape.LOGICAL,
                            end ->
                                guarded(
                                    end,
                                    end.convert(
                                        end.evaluate(clause.condition()), Shape.LOGICAL)))));
  }

  private static Scope.Variable variable(DeclaredType type, boolean wide) {
    Shape shape = Shape.of(type).orConstructed(wide);
    return new Scope.Variable(shape, plain(type), bounds(type), Value.NONE);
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
      Scope entry, Algorithm algorithm, boolean wide, Shape result, Function<Scope, String> atEnd) {
    Scope scope = entry;
    List<Statement> statements = new ArrayList<>();
    for (Algorithm.Local local : algorithm.body().locals()) {
      scope = scope.with(local.name(), variable(local.type(), wide));
      Expr initial = local.initial();
      if (initial != null) {
        statements.add(new Statement.Assign(new Expr.Variable(local.name()), initial));
      }
    }
    statements.addAll(algorithm.body().statements());
    return new Statements(result)
        .translate(
            statements,
            scope,
            (end, exit, value) -> exit == Exit.RETURN ? guarded(end, value) : atEnd.apply(end));
  }
}
