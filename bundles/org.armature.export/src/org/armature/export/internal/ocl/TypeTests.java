package org.armature.export.internal.ocl;

import java.util.List;
import org.armature.export.internal.ocl.Shape.Kind;
import org.armature.express.internal.code.BuiltIn;
import org.armature.express.internal.code.Expr;
import org.armature.express.internal.code.Operator;
import org.armature.schema.internal.AggregateType;
import org.armature.schema.internal.Entity;
import org.armature.schema.internal.NamedType;
import org.armature.schema.internal.Names;
import org.armature.schema.internal.SelectType;
import org.armature.schema.internal.Type;
import org.jspecify.annotations.Nullable;

/** Translates TYPEOF, as tests for a class where the names are constants. */
record TypeTests(Scope scope) {
  static final Shape NAMES = Shape.aggregate(AggregateType.Kind.SET, 1, Shape.STRING);

  /** Stands as the constant of a result of TYPEOF. */
  private enum Known {
    TYPE_NAMES
  }

  private static @Nullable Expr subject(Expr expr) {
    return expr instanceof Expr.BuiltInCall call
            && call.function() == BuiltIn.TYPEOF
            && !(call.arguments().get(0) instanceof Expr.Group)
        ? call.arguments().get(0)
        : null;
  }

  /** Null unless the expression is {@code 'name' IN TYPEOF(x)}. */
  @Nullable Value membership(Expr.Binary binary) {
    Expr subject = subject(binary.right());
    return binary.operator() == Operator.IN
            && subject != null
            && scope.evaluate(binary.left()).constant() instanceof String name
        ? Value.defined(hasName(scope.evaluate(subject), name), Shape.LOGICAL)
        : null;
  }

  /** The size of {@code ['name', ...] * TYPEOF(x)}; null for any other expression. */
  @Nullable Value count(Expr expr) {
    if (!(expr instanceof Expr.Binary binary) || binary.operator() != Operator.TIMES) {
      return null;
    }
    boolean onRight = subject(binary.right()) != null;
    Expr subject = subject(onRight ? binary.right() : binary.left());
    if (subject == null
        || !(scope.evaluate(onRight ? binary.left() : binary.right()).constant()
            instanceof List<?> names)) {
      return null;
    }
    return scope.bind(
        scope.evaluate(subject),
        value -> {
          List<String> tests =
              names.stream().distinct().map(name -> hasName(value, (String) name)).toList();
          return Value.defined(
              tests.isEmpty() ? "0" : Ocl.sequence(tests) + "->count(true)", Shape.INTEGER);
        });
  }

  private String hasName(Value value, String name) {
    NamedType type = scope.model().typeNamed(name);
    if (type != null) {
      return is(value, type);
    }
    return name.contains(".") || value.is(Kind.OBJECT)
        ? "false"
        : includes(value, Names.upper(name));
  }

  /** Whether TYPEOF names the type; never undefined. */
  String is(Value value, NamedType type) {
    Type underlying = type.underlying();
    boolean hasInstances = underlying instanceof Entity || underlying instanceof SelectType;
    if (value.is(Kind.OBJECT) && !hasInstances) {
      return "false";
    }
    boolean byClass = value.is(Kind.OBJECT) || value.is(Kind.ANY) && underlying instanceof Entity;
    if (!byClass) {
      return includes(value, Model.qualified(type));
    } else if (value.shape().constructed()) {
      String name = Ocl.string(Model.qualified(type));
      return scope
          .bind(
              value,
              bound ->
                  Value.defined(
                      Ocl.infix(
                          is(bound.spelt(bound.text(), Shape.OBJECT), type),
                          "or",
                          Ocl.call("isConstructed", bound.text(), name)),
                      Shape.LOGICAL))
          .text();
    }
    String className = scope.model().className((NamedType) underlying);
    // To oclIsKindOf, null and invalid are of every class.
    return value.isDefined()
        ? value.primary() + ".oclIsKindOf(" + className + ")"
        : "not " + value.primary() + ".oclAsType(" + className + ").oclIsUndefined()";
  }

  private String includes(Value value, String name) {
    return typeOf(value).primary() + "->includes(" + Ocl.string(name) + ")";
  }

  Value typeOf(Value value) {
    Value any = scope.convert(value, Shape.ANY.orConstructed(true));
    return new Value(
        Ocl.call("typeOf", any.text()), NAMES, Value.Certainty.DEFINED, null, Known.TYPE_NAMES);
  }

  /** A group is the part of an instance that is of one entity, so it is of none of the subtypes. */
  Value typeOfGroup(Value group, Entity entity) {
    String text =
        Ocl.conditional(
            group.isIndeterminate(), "Sequence{}", Ocl.strings(scope.model().typeNames(entity)));
    return new Value(text, NAMES, Value.Certainty.DEFINED, null, Known.TYPE_NAMES);
  }

  static boolean isTypeOf(Value value) {
    return value.constant() == Known.TYPE_NAMES;
  }

  /** Strings that meet a result of TYPEOF, with the schema names and letter case that it has. */
  Value respelt(Value strings, Value other) {
    if (!isTypeOf(other)) {
      return strings;
    } else if (strings.constant() instanceof String name) {
      return Value.string(canonical(name));
    } else if (strings.constant() instanceof List<?> names) {
      return Value.defined(
          Ocl.strings(names.stream().map(name -> canonical((String) name)).toList()),
          strings.shape());
    } else if (strings.is(Kind.STRING)) {
      return Value.of(Ocl.call("spelling", strings.text(), other.text()), Shape.STRING);
    } else if (strings.is(Kind.AGGREGATE) && strings.shape().element().is(Kind.STRING)) {
      return Value.of(Ocl.call("spellings", strings.text(), other.text()), strings.shape());
    }
    return strings;
  }

  private String canonical(String name) {
    NamedType type = scope.model().typeNamed(name);
    return type == null ? Names.upper(name) : Model.qualified(type);
  }

  /** The value if it is of the entity, else {@code ?}. */
  Value narrow(Value value, Entity entity) {
    Entity known = value.shape().entity();
    if (known != null && known.isA(entity)) {
      return value;
    } else if (!value.shape().constructed()) {
      return Value.of(
          value.primary() + ".oclAsType(" + scope.model().className(entity) + ")",
          Shape.instanceOf(entity));
    }
    return scope.bind(
        value,
        bound -> Value.of(Ocl.conditional(is(bound, entity), bound.text(), "null"), value.shape()));
  }
}
