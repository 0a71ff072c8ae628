package org.armature.export.internal.ocl;

import java.util.List;
import org.armature.export.internal.ocl.OclShape.Kind;
import org.armature.express.program.BuiltIn;
import org.armature.express.program.Expr;
import org.armature.express.program.Operator;
import org.armature.schema.AggregateType;
import org.armature.schema.Entity;
import org.armature.schema.NamedType;
import org.armature.schema.Names;
import org.armature.schema.SelectType;
import org.armature.schema.Type;
import org.jspecify.annotations.Nullable;

/** Translates TYPEOF, as tests for a class where the names are constants. */
record TypeTestTranslator(TranslationScope scope) {
  static final OclShape NAMES = OclShape.aggregate(AggregateType.Kind.SET, 1, OclShape.STRING);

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
  @Nullable OclValue membership(Expr.Binary binary) {
    Expr subject = subject(binary.right());
    return binary.operator() == Operator.IN
            && subject != null
            && scope.evaluate(binary.left()).constant() instanceof String name
        ? OclValue.defined(hasName(scope.evaluate(subject), name), OclShape.LOGICAL)
        : null;
  }

  /** The size of {@code ['name', ...] * TYPEOF(x)}; null for any other expression. */
  @Nullable OclValue count(Expr expr) {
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
          return OclValue.defined(
              tests.isEmpty() ? "0" : Ocl.sequence(tests) + "->count(true)", OclShape.INTEGER);
        });
  }

  private String hasName(OclValue value, String name) {
    NamedType type = scope.model().typeNamed(name);
    if (type != null) {
      return is(value, type);
    }
    return name.contains(".") || value.is(Kind.OBJECT)
        ? "false"
        : includes(value, Names.upper(name));
  }

  /** Whether TYPEOF names the type; never undefined. */
  String is(OclValue value, NamedType type) {
    Type underlying = type.underlying();
    boolean hasInstances = underlying instanceof Entity || underlying instanceof SelectType;
    if (value.is(Kind.OBJECT) && !hasInstances) {
      return "false";
    }
    boolean byClass = value.is(Kind.OBJECT) || value.is(Kind.ANY) && underlying instanceof Entity;
    if (!byClass) {
      return includes(value, OclModel.qualified(type));
    } else if (value.shape().constructed()) {
      String name = Ocl.string(OclModel.qualified(type));
      return scope.let(
          value,
          bound -> {
            String stored = is(bound.spelt(bound.text(), OclShape.OBJECT), type);
            return Ocl.infix(stored, "or", Ocl.call("isConstructed", bound.text(), name));
          });
    }
    String className = scope.model().className((NamedType) underlying);
    // To oclIsKindOf, null and invalid are of every class.
    return value.isDefined()
        ? value.primary() + ".oclIsKindOf(" + className + ")"
        : "not " + value.primary() + ".oclAsType(" + className + ").oclIsUndefined()";
  }

  private String includes(OclValue value, String name) {
    return typeOf(value).primary() + "->includes(" + Ocl.string(name) + ")";
  }

  OclValue typeOf(OclValue value) {
    OclValue any = scope.convert(value, OclShape.ANY.orConstructed(true));
    return new OclValue(
        Ocl.call("typeOf", any.text()), NAMES, OclValue.Certainty.DEFINED, null, Known.TYPE_NAMES);
  }

  /** A group is the part of an instance that is of one entity, so it is of none of the subtypes. */
  OclValue typeOfGroup(OclValue group, Entity entity) {
    String text =
        Ocl.conditional(
            group.isIndeterminate(), "Sequence{}", Ocl.strings(scope.model().typeNames(entity)));
    return new OclValue(text, NAMES, OclValue.Certainty.DEFINED, null, Known.TYPE_NAMES);
  }

  static boolean isTypeOf(OclValue value) {
    return value.constant() == Known.TYPE_NAMES;
  }

  /** Strings that meet a result of TYPEOF, with the schema names and letter case that it has. */
  OclValue respelt(OclValue strings, OclValue other) {
    if (!isTypeOf(other)) {
      return strings;
    } else if (strings.constant() instanceof String name) {
      return OclValue.string(canonical(name));
    } else if (strings.constant() instanceof List<?> names) {
      return OclValue.defined(
          Ocl.strings(names.stream().map(name -> canonical((String) name)).toList()),
          strings.shape());
    } else if (strings.is(Kind.STRING)) {
      return OclValue.call(OclShape.STRING, "spelling", strings.text(), other.text());
    } else if (strings.is(Kind.AGGREGATE) && strings.shape().element().is(Kind.STRING)) {
      return OclValue.call(strings.shape(), "spellings", strings.text(), other.text());
    }
    return strings;
  }

  private String canonical(String name) {
    NamedType type = scope.model().typeNamed(name);
    return type == null ? Names.upper(name) : OclModel.qualified(type);
  }

  /** The value if it is of the entity, else {@code ?}. */
  OclValue narrow(OclValue value, Entity entity) {
    Entity known = value.shape().entity();
    if (known != null && known.isA(entity)) {
      return value;
    } else if (!value.shape().constructed()) {
      return OclValue.of(
          value.primary() + ".oclAsType(" + scope.model().className(entity) + ")",
          OclShape.instanceOf(entity));
    }
    String text =
        scope.let(value, bound -> Ocl.conditional(is(bound, entity), bound.text(), "null"));
    return OclValue.of(text, value.shape());
  }
}
