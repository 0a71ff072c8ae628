package org.armature.export.internal.ocl;

import java.util.ArrayList;
import java.util.List;
import org.armature.export.internal.ocl.Shape.Kind;
import org.armature.express.internal.code.Expr;
import org.armature.express.internal.code.Operator;
import org.armature.schema.internal.AggregateType;
import org.armature.schema.internal.Type;

/** Translates what makes, searches and combines aggregates. */
record Aggregates(Scope scope) {
  Value initializer(Expr.Aggregate initializer) {
    List<Value> values =
        initializer.elements().stream().map(element -> scope.evaluate(element.value())).toList();
    Shape shape =
        Shape.aggregate(
            null, 1, values.stream().map(Value::shape).reduce(Shape.NONE, Shape::join).general());
    List<String> members = new ArrayList<>();
    for (Value value : values) {
      members.add(new Conversions(scope).storable(scope.convert(value, shape.element())));
    }
    if (initializer.elements().stream().anyMatch(element -> element.repetition() != null)) {
      return repeated(initializer, members, shape);
    }
    boolean constant = values.stream().allMatch(value -> value.constant() instanceof String);
    Object texts = constant ? values.stream().map(Value::constant).toList() : null;
    return new Value(Ocl.sequence(members), shape, Value.Certainty.DEFINED, null, texts);
  }

  private Value repeated(Expr.Aggregate initializer, List<String> members, Shape shape) {
    String start = scope.fresh("none");
    StringBuilder text =
        new StringBuilder(Ocl.primary(Ocl.let(start, shape.type(), "Sequence{}", start)));
    for (int i = 0; i < members.size(); i++) {
      Expr repetition = initializer.elements().get(i).repetition();
      String count =
          repetition == null
              ? "1"
              : scope.convert(scope.evaluate(repetition), Shape.INTEGER).text();
      text.append(
          "->union("
              + Ocl.call("times", count)
              + "->collectNested("
              + scope.fresh("each")
              + " | "
              + members.get(i)
              + "))");
    }
    return Value.notNull(text.toString(), shape);
  }

  Value query(Expr.Query query) {
    Value source = scope.evaluate(query.source());
    if (source.is(Kind.AGGREGATE)) {
      return select(source, query);
    }
    return scope.bind(
        scope.convert(source, Shape.ANY.orConstructed(source.shape().constructed())),
        any -> {
          Value members = new Conversions(scope).sequence(any);
          Value asArray =
              members.spelt(
                  members.text(),
                  Shape.aggregate(AggregateType.Kind.ARRAY, 1, members.shape().element()));
          return Value.of(
              Ocl.call("selection", any.text(), select(asArray, query).text()), any.shape());
        });
  }

  private Value select(Value source, Expr.Query query) {
    String name = scope.fresh(query.variable());
    Value member = source.member(name);
    // What OCL knows to be of a class was read from the model, where no member is null.
    boolean stored = member.shape().entity() != null;
    String condition =
        scope
            .with(query.variable(), stored ? Value.defined(name, member.shape()) : member)
            .isTrue(query.condition());
    if (!stored) {
      condition = Ocl.infix(Ocl.infix(name, "<>", "null"), "and", condition);
    }
    if (source.shape().aggregate() == AggregateType.Kind.ARRAY) {
      // An ARRAY keeps its bounds, and what is not selected leaves a gap.
      String gaps =
          source.primary()
              + "->collectNested("
              + name
              + " | "
              + Ocl.conditional(condition, name, "null")
              + ")";
      return Value.strict(gaps, source.shape().general(), source).declaredAs(source.declared());
    }
    String text = source.primary() + "->select(" + name + " | " + condition + ")";
    Type declared = source.declared();
    return Value.strict(text, source.shape(), source)
        .declaredAs(declared == null ? null : declared.underlying());
  }

  Value index(Value target, Value index) {
    if (target.is(Kind.STRING)) {
      return scope.bind(
          index,
          at ->
              Value.of(Ocl.call("textBetween", target.text(), at.text(), at.text()), Shape.STRING));
    } else if (!target.is(Kind.AGGREGATE)) {
      return Value.of(
          Ocl.call("memberAt", scope.untyped(target), index.text()),
          Shape.ANY.orConstructed(target.shape().constructed()));
    }
    return target.shape().element().is(Kind.NONE)
        ? Value.NONE
        : target.member(target.primary() + "->at(" + position(target, index) + ")");
  }

  /** Where the member with this index stands in the Sequence. */
  String position(Value aggregate, Value index) {
    String at = new Operators(scope).operand(index, Shape.INTEGER).text();
    if (!aggregate.is(Kind.AGGREGATE)) {
      return Ocl.infix(at, "-", Ocl.call("lowIndex", aggregate.text())) + " + 1";
    }
    int low = aggregate.shape().low();
    return low == 1 ? at : Ocl.infix(at, "+", String.valueOf(1 - low));
  }

  Value membership(Value member, Value aggregate) {
    String members = new Conversions(scope).anyMembers(aggregate.declaredAs(null)).text();
    return Value.notNull(Ocl.call("isIn", scope.untyped(member), members), Shape.LOGICAL);
  }

  /** The + - or * operator, where the left operand or else the right one is an AGGREGATE. */
  Value operate(Operator operator, Value left, Value right) {
    AggregateType.Kind kind =
        left.shape().aggregate() != null ? left.shape().aggregate() : right.shape().aggregate();
    if (operator == Operator.TIMES && right.shape().aggregate() == AggregateType.Kind.SET) {
      kind = AggregateType.Kind.SET;
    }

    Value a = operands(left, right);
    Value b = operands(right, left);
    Shape element = a.shape().element().join(b.shape().element()).general();
    Shape shape =
        Shape.aggregate(
            kind,
            1,
            element.is(Kind.OBJECT) ? element : Shape.ANY.orConstructed(element.constructed()));
    String text =
        operator == Operator.PLUS
            ? Ocl.call("unionOf", Conversions.kindName(shape), a.text(), b.text())
            : Ocl.call(
                operator == Operator.MINUS ? "differenceOf" : "intersectionOf", a.text(), b.text());
    if (operator == Operator.TIMES
        && kind == AggregateType.Kind.SET
        && left.shape().aggregate() != kind) {
      text = Ocl.call("distinct", text);
    }
    // The library's members are OclAny; the operands tell what they really are.
    Shape known = memberShape(left, right).join(memberShape(right, left)).general();
    return scope.convert(
        Value.of(text, shape),
        known.isNumber() || known.is(Kind.STRING) || known.is(Kind.AGGREGATE)
            ? shape.withElement(known)
            : shape);
  }

  private static boolean isElement(Value operand, Value other) {
    Shape shape = operand.shape();
    return !operand.is(Kind.AGGREGATE)
        || shape.depth() < other.shape().depth()
            && !shape.element().is(Kind.NONE)
            && !shape.element().is(Kind.ANY);
  }

  private static Shape memberShape(Value operand, Value other) {
    return isElement(operand, other) ? operand.shape() : operand.shape().element();
  }

  /** The members that one operand brings: its own, or itself where it is an element. */
  private Value operands(Value operand, Value other) {
    Shape shape = operand.shape();
    if (!isElement(operand, other)) {
      return new Conversions(scope).anyMembers(operand);
    }
    Value any =
        operand.is(Kind.OBJECT)
            ? operand
            : scope.convert(operand, Shape.ANY.orConstructed(shape.constructed()));
    Shape single = Shape.aggregate(null, 1, any.shape().general());
    if (operand.is(Kind.ANY)) {
      return Value.of(Ocl.call("operands", any.text()), single);
    }
    return any.isDefined()
        ? Value.defined("Sequence{" + any.text() + "}", single)
        : scope.bind(
            any,
            one ->
                Value.of(
                    Ocl.conditional(one.isIndeterminate(), "null", "Sequence{" + one.text() + "}"),
                    single));
  }
}
