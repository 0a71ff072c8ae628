package org.armature.export.internal.ocl;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.armature.export.internal.ocl.OclShape.Kind;
import org.armature.schema.AggregateType;
import org.armature.schema.NamedType;
import org.armature.schema.SimpleType;
import org.armature.schema.Type;

/** Changes the way in which a value is held, as an assignment, argument or result needs it. */
record Conversions(TranslationScope scope) {
  OclValue convert(OclValue value, OclShape target) {
    if (value.shape().constructed()
        && !target.constructed()
        && target.orConstructed(true).constructed()) {
      scope.translation().widened().add(scope.owner());
    }
    if (value.is(Kind.NONE)) {
      // A bare null would be taken for an empty set before an arrow.
      return OclValue.of(target.is(Kind.AGGREGATE) ? scope.typed("null", target) : "null", target);
    }
    return switch (target.kind()) {
      case NONE -> value;
      case OBJECT, ANY -> toAny(value, target);
      case AGGREGATE -> toAggregate(value, target);
      case REAL ->
          value.shape().isNumber() ? value.spelt(value.text(), target) : toSimple(value, target);
      default -> value.is(target.kind()) ? value : toSimple(value, target);
    };
  }

  private OclValue toSimple(OclValue value, OclShape target) {
    String reader =
        switch (target.kind()) {
          case LOGICAL -> "asLogical";
          case INTEGER -> "asInteger";
          case REAL -> "asReal";
          default -> "asString";
        };
    return OclValue.call(target, reader, scope.untyped(value));
  }

  private OclValue toAny(OclValue value, OclShape target) {
    if (value.is(Kind.OBJECT) || value.is(Kind.ANY)) {
      return value.spelt(value.text(), target);
    }
    String text = value.text();
    if (value.is(Kind.LOGICAL) && !value.isDefined()) {
      text = Ocl.call("packLogical", text);
    } else if (value.is(Kind.AGGREGATE)) {
      String low = String.valueOf(value.shape().low());
      text = Ocl.call("pack", kindName(value.shape()), low, anyMembers(value).text());
    }
    Type declared = value.declared();
    if (declared instanceof NamedType
        || declared instanceof SimpleType simple && simple.kind() == SimpleType.Kind.BINARY) {
      text = Ocl.call("typed", Ocl.strings(scope.model().typeNames(declared)), text);
    }
    return value.isDefined() ? OclValue.defined(text, target) : OclValue.of(text, target);
  }

  static String kindName(OclShape shape) {
    return Ocl.string(Objects.toString(shape.aggregate(), "AGGREGATE"));
  }

  /** The value as a Sequence; {@code ?} if it is no aggregate. */
  OclValue sequence(OclValue value) {
    if (value.is(Kind.AGGREGATE)) {
      return value;
    }
    OclShape shape = OclShape.aggregate(null, 1, value.shape().asAny());
    return OclValue.call(shape, "members", scope.untyped(value));
  }

  /** The value as a Sequence that the library's aggregate operations take. */
  OclValue anyMembers(OclValue value) {
    OclValue sequence = sequence(value);
    OclShape element = sequence.shape().element();
    return element.is(Kind.OBJECT) || element.is(Kind.NONE)
        ? sequence
        : withMembers(sequence, element.asAny());
  }

  private OclValue toAggregate(OclValue value, OclShape target) {
    OclValue source = sequence(value);
    if (target.aggregate() == AggregateType.Kind.SET && mayRepeat(source)) {
      source = distinct(source);
    }
    OclValue converted = withMembers(source, target.element());
    return converted.spelt(converted.text(), target);
  }

  private static boolean mayRepeat(OclValue source) {
    return source.shape().aggregate() != AggregateType.Kind.SET
        && !source.shape().element().is(Kind.NONE)
        && !(source.constant() instanceof List<?> texts
            && texts.size() == Set.copyOf(texts).size());
  }

  private OclValue distinct(OclValue source) {
    OclShape element = source.shape().element();
    if (element.is(Kind.OBJECT) || element.is(Kind.STRING) || element.is(Kind.INTEGER)) {
      return OclValue.of(source.primary() + "->asOrderedSet()->asSequence()", source.shape())
          .declaredAs(source.declared());
    }
    OclValue members = anyMembers(source);
    return OclValue.call(members.shape(), "distinct", members.text());
  }

  private OclValue withMembers(OclValue source, OclShape element) {
    OclShape shape = source.shape().withElement(element);
    String placeholder = "member";
    boolean onlyGaps = source.shape().element().is(Kind.NONE);
    if (source.text().equals("Sequence{}")
        || !onlyGaps && convert(source.member(placeholder), element).text().equals(placeholder)) {
      return source.spelt(source.text(), shape);
    }
    String name = scope.fresh("each");
    String body = storable(convert(source.member(name), element));
    return OclValue.strict(
        Ocl.iterator(source.primary(), "collectNested", name, body), shape, source);
  }

  /** The value as a collection can hold it, with null in place of invalid. */
  String storable(OclValue value) {
    if (value.isDefined() || value.is(Kind.NONE)) {
      return value.text();
    }
    String name = scope.fresh("it");
    String isIndeterminate = value.spelt(name, value.shape()).isIndeterminate();
    return Ocl.let(
        name, value.shape().type(), value.text(), Ocl.conditional(isIndeterminate, "null", name));
  }
}
