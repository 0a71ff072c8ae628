package org.armature.export.internal.ocl;

import java.util.ArrayList;
import java.util.List;
import org.armature.export.internal.ocl.OclShape.Kind;
import org.armature.express.program.Expr;
import org.armature.express.program.Operator;
import org.armature.schema.AggregateType;
import org.armature.schema.Type;

/** Translates what makes, searches and combines aggregates. */
record AggregateTranslator(TranslationScope scope) {
  OclValue initializer(Expr.Aggregate initializer) {
    List<OclValue> values =
        initializer.elements().stream().map(element -> scope.evaluate(element.value())).toList();
    OclShape shape =
        OclShape.aggregate(
            null,
            1,
            values.stream().map(OclValue::shape).reduce(OclShape.NONE, OclShape::join).general());
    List<String> members = new ArrayList<>();
    for (OclValue value : values) {
      members.add(new Conversions(scope).storable(scope.convert(value, shape.element())));
    }
    if (initializer.elements().stream().anyMatch(element -> element.repetition() != null)) {
      return repeated(initializer, members, shape);
    }
    boolean constant = values.stream().allMatch(value -> value.constant() instanceof String);
    Object texts = constant ? values.stream().map(OclValue::constant).toList() : null;
    return new OclValue(Ocl.sequence(members), shape, OclValue.Certainty.DEFINED, null, texts);
  }

  private OclValue repeated(Expr.Aggregate initializer, List<String> members, OclShape shape) {
    StringBuilder text = new StringBuilder(Ocl.primary(scope.typed("Sequence{}", shape)));
    for (int i = 0; i < members.size(); i++) {
      Expr repetition = initializer.elements().get(i).repetition();
      String count = repetition == null ? "1" : scope.evaluate(repetition, OclShape.INTEGER).text();
      String copies =
          Ocl.iterator(
              Ocl.call("times", count), "collectNested", scope.fresh("each"), members.get(i));
      text.append("->union(" + copies + ")");
    }
    return OclValue.notNull(text.toString(), shape);
  }

  OclValue query(Expr.Query query) {
    OclValue source = scope.evaluate(query.source());
    if (source.is(Kind.AGGREGATE)) {
      return select(source, query);
    }
    return scope.bind(
        scope.convert(source, source.shape().asAny()),
        any -> {
          OclValue members = new Conversions(scope).sequence(any);
          OclShape array =
              OclShape.aggregate(AggregateType.Kind.ARRAY, 1, members.shape().element());
          OclValue selected = select(members.spelt(members.text(), array), query);
          return OclValue.call(any.shape(), "selection", any.text(), selected.text());
        });
  }

  private OclValue select(OclValue source, Expr.Query query) {
    String name = scope.fresh(query.variable());
    OclValue member = source.member(name);
    // What OCL knows to be of a class was read from the model, where no member is null.
    boolean stored = member.shape().entity() != null;
    String condition =
        scope
            .with(query.variable(), stored ? OclValue.defined(name, member.shape()) : member)
            .isTrue(query.condition());
    if (!stored) {
      condition = Ocl.infix(Ocl.infix(name, "<>", "null"), "and", condition);
    }
    if (source.shape().aggregate() == AggregateType.Kind.ARRAY) {
      // An ARRAY keeps its bounds, and what is not selected leaves a gap.
      String kept = Ocl.conditional(condition, name, "null");
      String gaps = Ocl.iterator(source.primary(), "collectNested", name, kept);
      return OclValue.strict(gaps, source.shape().general(), source).declaredAs(source.declared());
    }
    String text = Ocl.iterator(source.primary(), "select", name, condition);
    Type declared = source.declared();
    return OclValue.strict(text, source.shape(), source)
        .declaredAs(declared == null ? null : declared.underlying());
  }

  OclValue index(OclValue target, OclValue index) {
    if (target.is(Kind.STRING)) {
      return scope.bind(
          index,
          at -> OclValue.call(OclShape.STRING, "textBetween", target.text(), at.text(), at.text()));
    } else if (!target.is(Kind.AGGREGATE)) {
      return OclValue.call(target.shape().asAny(), "memberAt", scope.untyped(target), index.text());
    }
    return target.shape().element().is(Kind.NONE)
        ? OclValue.NONE
        : target.member(target.primary() + "->at(" + position(target, index) + ")");
  }

  /** Where the member with this index stands in the Sequence. */
  String position(OclValue aggregate, OclValue index) {
    String at = new OperatorTranslator(scope).operand(index, OclShape.INTEGER).text();
    if (!aggregate.is(Kind.AGGREGATE)) {
      return Ocl.infix(at, "-", Ocl.call("lowIndex", aggregate.text())) + " + 1";
    }
    int low = aggregate.shape().low();
    return low == 1 ? at : Ocl.infix(at, "+", String.valueOf(1 - low));
  }

  OclValue membership(OclValue member, OclValue aggregate) {
    String members = scope.members(aggregate);
    return OclValue.verdict("isIn", scope.untyped(member), members);
  }

  /** The + - or * operator, where the left operand or else the right one is an AGGREGATE. */
  OclValue operate(Operator operator, OclValue left, OclValue right) {
    AggregateType.Kind kind =
        left.shape().aggregate() != null ? left.shape().aggregate() : right.shape().aggregate();
    if (operator == Operator.TIMES && right.shape().aggregate() == AggregateType.Kind.SET) {
      kind = AggregateType.Kind.SET;
    }

    OclValue a = operands(left, right);
    OclValue b = operands(right, left);
    OclShape element = a.shape().element().join(b.shape().element()).general();
    OclShape shape =
        OclShape.aggregate(kind, 1, element.is(Kind.OBJECT) ? element : element.asAny());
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
    OclShape known = memberShape(left, right).join(memberShape(right, left)).general();
    return scope.convert(
        OclValue.of(text, shape),
        known.isNumber() || known.is(Kind.STRING) || known.is(Kind.AGGREGATE)
            ? shape.withElement(known)
            : shape);
  }

  private static boolean isElement(OclValue operand, OclValue other) {
    OclShape shape = operand.shape();
    return !operand.is(Kind.AGGREGATE)
        || shape.depth() < other.shape().depth()
            && !shape.element().is(Kind.NONE)
            && !shape.element().is(Kind.ANY);
  }

  private static OclShape memberShape(OclValue operand, OclValue other) {
    return isElement(operand, other) ? operand.shape() : operand.shape().element();
  }

  /** The members that one operand brings: its own, or itself where it is an element. */
  private OclValue operands(OclValue operand, OclValue other) {
    OclShape shape = operand.shape();
    if (!isElement(operand, other)) {
      return new Conversions(scope).anyMembers(operand);
    }
    OclValue any = operand.is(Kind.OBJECT) ? operand : scope.convert(operand, shape.asAny());
    OclShape single = OclShape.aggregate(null, 1, any.shape().general());
    if (operand.is(Kind.ANY)) {
      return OclValue.call(single, "operands", any.text());
    }
    return any.isDefined()
        ? OclValue.defined("Sequence{" + any.text() + "}", single)
        : OclValue.of(scope.let(any, AggregateTranslator::singleton), single);
  }

  private static String singleton(OclValue member) {
    return Ocl.conditional(member.isIndeterminate(), "null", "Sequence{" + member.text() + "}");
  }
}
