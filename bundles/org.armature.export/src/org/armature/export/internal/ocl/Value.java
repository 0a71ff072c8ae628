package org.armature.export.internal.ocl;

import java.util.Arrays;
import org.armature.schema.internal.AggregateType;
import org.armature.schema.internal.Type;
import org.jspecify.annotations.Nullable;

/**
 * An OCL expression, and what is known of its value.
 *
 * @param declared the type that TYPEOF reports for a value that does not carry its own
 * @param constant a string or a list of strings, if the value is known to be that; or the mark of
 *     TYPEOF
 */
record Value(
    String text,
    Shape shape,
    Certainty certainty,
    @Nullable Type declared,
    @Nullable Object constant) {
  /** What the expression may give in place of a value. */
  enum Certainty {
    DEFINED,
    MAY_BE_INVALID,
    MAY_BE_NULL_OR_INVALID
  }

  static final Value NONE = of("null", Shape.NONE);
  static final Value UNKNOWN = notNull("invalid", Shape.LOGICAL);

  static Value of(String text, Shape shape) {
    return new Value(text, shape, Certainty.MAY_BE_NULL_OR_INVALID, null, null);
  }

  static Value notNull(String text, Shape shape) {
    return new Value(text, shape, Certainty.MAY_BE_INVALID, null, null);
  }

  static Value defined(String text, Shape shape) {
    return new Value(text, shape, Certainty.DEFINED, null, null);
  }

  static Value truth(boolean truth) {
    return defined(String.valueOf(truth), Shape.LOGICAL);
  }

  static Value string(String text) {
    return new Value(Ocl.string(text), Shape.STRING, Certainty.DEFINED, null, text);
  }

  /** The result of an operation that is defined if its operands are, and invalid otherwise. */
  static Value strict(String text, Shape shape, Value... operands) {
    return Arrays.stream(operands).allMatch(Value::isDefined)
        ? defined(text, shape)
        : notNull(text, shape);
  }

  boolean is(Shape.Kind kind) {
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

  Value declaredAs(@Nullable Type type) {
    return new Value(text, shape, certainty, type, constant);
  }

  Value spelt(String newText, Shape newShape) {
    return new Value(newText, newShape, certainty, declared, constant);
  }

  /** A member of this aggregate. */
  Value member(String memberText) {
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
