package org.armature.ocl.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An expression in the part of OCL that {@link PlainRules} evaluates.
 *
 * @param text an operator, or the name of a variable, feature or operation
 * @param value a literal's value, the type that a test or cast names, or an iterator's variable
 * @param operands the source of a call comes first
 */
record PlainExpression(
    Kind kind, String text, @Nullable Object value, List<PlainExpression> operands) {
  /** The forms that it may have. */
  enum Kind {
    LITERAL,
    VARIABLE,
    OPERATOR,
    IF,
    LET,
    SET,
    FEATURE,
    TYPE_TEST,
    COLLECTION_CALL
  }

  PlainExpression operand(int position) {
    return operands.get(position);
  }
}
