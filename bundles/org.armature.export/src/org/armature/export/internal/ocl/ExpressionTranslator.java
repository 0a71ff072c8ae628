package org.armature.export.internal.ocl;

import java.util.ArrayList;
import java.util.List;
import org.armature.export.internal.ocl.OclShape.Kind;
import org.armature.express.program.Expr;
import org.armature.schema.Attribute;
import org.armature.schema.Entity;
import org.armature.schema.SimpleType;
import org.armature.schema.Symbol;
import org.jspecify.annotations.Nullable;

/** Translates expressions. */
record ExpressionTranslator(TranslationScope scope) {
  OclValue translate(Expr expr) {
    if (expr instanceof Expr.Literal literal) {
      return literal(literal.value());
    } else if (expr instanceof Expr.Item item) {
      return OclValue.defined(StoredValues.item(item.symbol()), OclShape.STRING)
          .declaredAs(item.type());
    } else if (expr instanceof Expr.Self) {
      return scope.self();
    } else if (expr instanceof Expr.Variable variable) {
      return scope.variable(variable.name()).value();
    } else if (expr instanceof Expr.ConstantValue constant) {
      return new FunctionTranslator(scope.translation()).constant(constant.constant());
    } else if (expr instanceof Expr.Extent extent) {
      return UsageTranslator.extent(scope.model(), extent.entity());
    } else if (expr instanceof Expr.AttributeOf access) {
      return attribute(access);
    } else if (expr instanceof Expr.AttributeNamed access) {
      return new AttributeTranslator(scope.translation())
          .named(owner(access.target()), access.name());
    } else if (expr instanceof Expr.Group group) {
      return new TypeTestTranslator(scope).narrow(owner(group.target()), group.entity());
    } else if (expr instanceof Expr.Index index) {
      return new AggregateTranslator(scope)
          .index(translate(index.target()), scope.evaluate(index.index(), OclShape.INTEGER));
    } else if (expr instanceof Expr.Slice slice) {
      String text = scope.evaluate(slice.target(), OclShape.STRING).text();
      String from = scope.evaluate(slice.from(), OclShape.INTEGER).text();
      String to = scope.evaluate(slice.to(), OclShape.INTEGER).text();
      return OclValue.call(OclShape.STRING, "textBetween", text, from, to);
    } else if (expr instanceof Expr.Unary unary) {
      return new OperatorTranslator(scope).unary(unary);
    } else if (expr instanceof Expr.Binary binary) {
      return new OperatorTranslator(scope).binary(binary);
    } else if (expr instanceof Expr.Interval interval) {
      return new ComparisonTranslator(scope).interval(interval);
    } else if (expr instanceof Expr.Query query) {
      return new AggregateTranslator(scope).query(query);
    } else if (expr instanceof Expr.Aggregate initializer) {
      return new AggregateTranslator(scope).initializer(initializer);
    } else if (expr instanceof Expr.Call call) {
      return new FunctionTranslator(scope.translation())
          .call(scope, call.function(), call.arguments().stream().map(this::translate).toList());
    } else if (expr instanceof Expr.BuiltInCall call) {
      return new BuiltInTranslator(scope).call(call.function(), call.arguments());
    } else if (expr instanceof Expr.Construct construct) {
      return construct(construct);
    }
    throw flaw(((Expr.Flawed) expr).reason());
  }

  static NoOclForm flaw(String reason) {
    return new NoOclForm("the schema has a flaw here: " + reason);
  }

  private static OclValue literal(@Nullable Object value) {
    if (value == null) {
      return OclValue.NONE;
    } else if (value instanceof String text) {
      return OclValue.string(text);
    } else if (value instanceof Expr.Bits bits) {
      return OclValue.defined(Ocl.string(bits.digits()), OclShape.STRING)
          .declaredAs(SimpleType.of(SimpleType.Kind.BINARY));
    } else if (value instanceof Symbol symbol) {
      return symbol == Symbol.UNKNOWN ? OclValue.UNKNOWN : OclValue.truth(symbol == Symbol.TRUE);
    } else if (value instanceof Long integer && integer == integer.intValue()) {
      return OclValue.defined(integer.toString(), OclShape.INTEGER);
    }
    double real = ((Number) value).doubleValue();
    if (Double.isInfinite(real) || value instanceof Long integer && (long) real != integer) {
      throw new NoOclForm("it has a number too large for OCL");
    }
    return OclValue.defined(Double.toString(real), OclShape.REAL);
  }

  /** A value of which an attribute is asked. */
  private OclValue owner(Expr target) {
    OclValue value = translate(target);
    return value.is(Kind.OBJECT)
        ? value
        : scope.convert(
            value.declaredAs(null), OclShape.OBJECT.orConstructed(value.shape().constructed()));
  }

  private OclValue attribute(Expr.AttributeOf access) {
    Expr target = access.target();
    Attribute attribute = access.attribute();
    // Reading the attribute makes the same test as a group that names its entity.
    if (target instanceof Expr.Group group && group.entity() == attribute.root().owner()) {
      target = group.target();
    }
    return new AttributeTranslator(scope.translation()).read(scope, owner(target), attribute);
  }

  private OclValue construct(Expr.Construct construct) {
    Entity entity = construct.entity();
    List<Attribute> attributes = entity.storedAttributes();
    if (attributes.size() != construct.arguments().size()) {
      attributes =
          entity.lineage().stream().flatMap(each -> each.storedAttributes().stream()).toList();
    }
    if (attributes.size() != construct.arguments().size()) {
      throw flaw("the constructor of " + entity + " has the wrong number of arguments");
    }
    List<String> parts = new ArrayList<>();
    for (int i = 0; i < attributes.size(); i++) {
      OclShape shape = OclShape.of(attributes.get(i).type()).orConstructed(true);
      OclValue value = scope.evaluate(construct.arguments().get(i), shape);
      parts.add(OclModel.key(attributes.get(i)));
      parts.add(
          new Conversions(scope)
              .storable(scope.convert(value.declaredAs(null), OclShape.ANY.orConstructed(true))));
    }
    return OclValue.defined(
        Ocl.call(constructor(scope.translation(), entity), Ocl.sequence(parts)),
        OclShape.OBJECT.orConstructed(true));
  }

  private static String constructor(TranslationPass translation, Entity entity) {
    String types = Ocl.strings(translation.model().typeNames(entity));
    return translation.define(
        List.of("new", entity),
        "new_" + entity.name(),
        "",
        "The constructor of " + entity + ".",
        List.of(new OclDefinition.Parameter("parts", "Sequence(OclAny)")),
        "OclAny",
        () -> Ocl.call("box", "'ENTITY'", types, "1", "parts"));
  }
}
