package org.armature.export.internal.ocl;

import java.util.Arrays;
import org.armature.schema.AggregateType;
import org.armature.schema.Entity;
import org.armature.schema.Type;
import org.jspecify.annotations.Nullable;

/**
 * An OCL expression, and what is known of its value.
 *
 * @param declared the type that TYPEOF reports for a value that does not carry its own
 * @param constant a string or a list of strings, if the value is known to be that; or the mark of
 *     TYPEOF
 */
record OclValue(
    String text,
    OclShape shape,
    Certainty certainty,
    @Nullable Type declared,
    @Nullable Object constant) {
  /** What the expression may give in place of a value. */
  enum Certainty {
    DEFINED,
    MAY_BE_INVALID,
    MAY_BE_NULL_OR_INVALID
  }

  static final OclValue NONE = of("null", OclShape.NONE);
  static final OclValue UNKNOWN = notNull("invalid", OclShape.LOGICAL);

  static OclValue of(String text, OclShape shape) {
    return new OclValue(text, shape, Certainty.MAY_BE_NULL_OR_INVALID, null, null);
  }

  static OclValue notNull(String text, OclShape shape) {
    return new OclValue(text, shape, Certainty.MAY_BE_INVALID, null, null);
  }

  static OclValue defined(String text, OclShape shape) {
    return new OclValue(text, shape, Certainty.DEFINED, null, null);
  }

  static OclValue call(OclShape shape, String definition, String... arguments) {
    return of(Ocl.call(definition, arguments), shape);
  }

  /** The call of a definition that gives TRUE, FALSE or UNKNOWN. */
  static OclValue verdict(String definition, String... arguments) {
    return notNull(Ocl.call(definition, arguments), OclShape.LOGICAL);
  }

  static OclValue self(Entity entity) {
    return defined("self", OclShape.instanceOf(entity));
  }

  static OclValue truth(boolean truth) {
    return defined(String.valueOf(truth), OclShape.LOGICAL);
  }

  static OclValue string(String text) {
    return new OclValue(Ocl.string(text), OclShape.STRING, Certainty.DEFINED, null, text);
  }

  /** The result of an operation that is defined if its operands are, and invalid otherwise. */
  static OclValue strict(String text, OclShape shape, OclValue... operands) {
    return Arrays.stream(operands).allMatch(OclValue::isDefined)
        ? defined(text, shape)
        : notNull(text, shape);
  }

  boolean is(OclShape.Kind kind) {
    return shape.is(kind);
  }

  boolean isDefined() {
    return certainty == Certainty.DEFINED;
  }

  boolean mayBeNull() {
    return certainty == Certainty.MAY_BE_NULL_OR_INVALID;
  }

  String primary() {
    return Ocl.primary(text);
  }

  OclValue declaredAs(@Nullable Type type) {
    return new OclValue(text, shape, certainty, type, constant);
  }

  OclValue spelt(String newText, OclShape newShape) {
    return new OclValue(newText, newShape, certainty, declared, constant);
  }

  /** A member of this aggregate. */
  OclValue member(String memberText) {
    Type type =
        declared != null && declared.underlying() instanceof AggregateType aggregate
            ? aggregate.element()
            : null;
    return of(memberText, shape.element()).declaredAs(type);
  }

  /** The test for {@code ?}. On a collection, a dot would ask each member. */
  String isIndeterminate() {
    return switch (shape.kind()) {
      case NONE -> "true";
      case LOGICAL -> Ocl.call("isIndeterminate", text);
      case AGGREGATE -> primary() + "->size().oclIsUndefined()";
      default -> primary() + ".oclIsUndefined()";
    };
  }
}
