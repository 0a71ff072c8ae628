package org.armature.export.internal.ocl;

import java.util.ArrayList;
import java.util.List;
import org.armature.export.internal.ocl.Shape.Kind;
import org.armature.express.internal.code.Expr;
import org.armature.schema.internal.Attribute;
import org.armature.schema.internal.Entity;
import org.armature.schema.internal.SimpleType;
import org.armature.schema.internal.Symbol;
import org.jspecify.annotations.Nullable;

/** Translates expressions. */
record Expressions(Scope scope) {
  Value translate(Expr expr) {
    if (expr instanceof Expr.Literal literal) {
      return literal(literal.value());
    } else if (expr instanceof Expr.Item item) {
      return Value.defined(StoredValues.item(item.symbol()), Shape.STRING).declaredAs(item.type());
    } else if (expr instanceof Expr.Self) {
      return scope.self();
    } else if (expr instanceof Expr.Variable variable) {
      return scope.variable(variable.name()).value();
    } else if (expr instanceof Expr.ConstantValue constant) {
      return new Functions(scope.translation()).constant(constant.constant());
    } else if (expr instanceof Expr.Extent extent) {
      return Usage.extent(scope.model(), extent.entity());
    } else if (expr instanceof Expr.AttributeOf access) {
      return attribute(access);
    } else if (expr instanceof Expr.AttributeNamed access) {
      return new Attributes(scope.translation()).named(owner(access.target()), access.name());
    } else if (expr instanceof Expr.Group group) {
      return new TypeTests(scope).narrow(owner(group.target()), group.entity());
    } else if (expr instanceof Expr.Index index) {
      return new Aggregates(scope)
          .index(translate(index.target()), as(index.index(), Shape.INTEGER));
    } else if (expr instanceof Expr.Slice slice) {
      String text = as(slice.target(), Shape.STRING).text();
      return Value.of(
          Ocl.call(
              "textBetween",
              text,
              as(slice.from(), Shape.INTEGER).text(),
              as(slice.to(), Shape.INTEGER).text()),
          Shape.STRING);
    } else if (expr instanceof Expr.Unary unary) {
      return new Operators(scope).unary(unary);
    } else if (expr instanceof Expr.Binary binary) {
      return new Operators(scope).binary(binary);
    } else if (expr instanceof Expr.Interval interval) {
      return new Comparisons(scope).interval(interval);
    } else if (expr instanceof Expr.Query query) {
      return new Aggregates(scope).query(query);
    } else if (expr instanceof Expr.Aggregate initializer) {
      return new Aggregates(scope).initializer(initializer);
    } else if (expr instanceof Expr.Call call) {
      return new Functions(scope.translation())
          .call(scope, call.function(), call.arguments().stream().map(this::translate).toList());
    } else if (expr instanceof Expr.BuiltInCall call) {
      return new BuiltIns(scope).call(call.function(), call.arguments());
    } else if (expr instanceof Expr.Construct construct) {
      return construct(construct);
    }
    throw flaw(((Expr.Flawed) expr).reason());
  }

  static NoOclForm flaw(String reason) {
    return new NoOclForm("the schema has a flaw here: " + reason);
  }

  private Value as(Expr expr, Shape shape) {
    return scope.convert(translate(expr), shape);
  }

  private static Value literal(@Nullable Object value) {
    if (value == null) {
      return Value.NONE;
    } else if (value instanceof String text) {
      return Value.string(text);
    } else if (value instanceof Expr.Bits bits) {
      return Value.defined(Ocl.string(bits.digits()), Shape.STRING)
          .declaredAs(SimpleType.of(SimpleType.Kind.BINARY));
    } else if (value instanceof Symbol symbol) {
      return symbol == Symbol.UNKNOWN ? Value.UNKNOWN : Value.truth(symbol == Symbol.TRUE);
    } else if (value instanceof Long integer && integer == integer.intValue()) {
      return Value.defined(integer.toString(), Shape.INTEGER);
    }
    double real = ((Number) value).doubleValue();
    if (Double.isInfinite(real) || value instanceof Long integer && (long) real != integer) {
      throw new NoOclForm("it has a number too large for OCL");
    }
    return Value.defined(Double.toString(real), Shape.REAL);
  }

  /** A value of which an attribute is asked. */
  Value owner(Expr target) {
    Value value = translate(target);
    return value.is(Kind.OBJECT)
        ? value
        : scope.convert(
            value.declaredAs(null), Shape.OBJECT.orConstructed(value.shape().constructed()));
  }

  private Value attribute(Expr.AttributeOf access) {
    Expr target = access.target();
    Attribute attribute = access.attribute();
    // Reading the attribute makes the same test as a group that names its entity.
    if (target instanceof Expr.Group group && group.entity() == attribute.root().owner()) {
      target = group.target();
    }
    return new Attributes(scope.translation()).read(scope, owner(target), attribute);
  }

  private Value construct(Expr.Construct construct) {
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
      Value value =
          as(construct.arguments().get(i), Shape.of(attributes.get(i).type()).orConstructed(true));
      parts.add(Model.key(attributes.get(i)));
      parts.add(
          new Conversions(scope)
              .storable(scope.convert(value.declaredAs(null), Shape.ANY.orConstructed(true))));
    }
    String maker =
        scope
            .translation()
            .definitions()
            .name(
                List.of("new", entity),
                "new_" + entity.name(),
                name ->
                    new Definition(
                        name,
                        "",
                        "The constructor of " + entity + ".",
                        List.of(new Definition.Parameter("parts", "Sequence(OclAny)")),
                        "OclAny",
                        () ->
                            Ocl.call(
                                "box",
                                "'ENTITY'",
                                Ocl.strings(scope.model().typeNames(entity)),
                                "1",
                                "parts")));
    return Value.defined(Ocl.call(maker, Ocl.sequence(parts)), Shape.OBJECT.orConstructed(true));
  }
}
