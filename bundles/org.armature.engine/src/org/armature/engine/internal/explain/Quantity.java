package org.armature.engine.internal.explain;

import org.armature.express.program.Operator;

/** How many of something there must be. */
record Quantity(Operator operator, long number) {
  /** Counts are whole and not negative, so "above 0" and "other than 0" are "at least 1". */
  static Quantity of(Operator operator, long number) {
    if (operator == Operator.GREATER || operator == Operator.NOT_EQUAL && number == 0) {
      return new Quantity(Operator.GREATER_OR_EQUAL, number + 1);
    } else if (operator == Operator.LESS) {
      return of(Operator.LESS_OR_EQUAL, number - 1);
    }
    return new Quantity(
        operator == Operator.LESS_OR_EQUAL && number == 0 ? Operator.EQUAL : operator, number);
  }

  boolean isNone() {
    return operator == Operator.EQUAL && number == 0;
  }

  boolean isSome() {
    return operator == Operator.GREATER_OR_EQUAL && number == 1;
  }

  boolean isPlural() {
    return number > 1;
  }

  @Override
  public String toString() {
    String bound =
        switch (operator) {
          case GREATER_OR_EQUAL -> "at least ";
          case LESS_OR_EQUAL -> "at most ";
          case NOT_EQUAL -> "more or fewer than ";
          default -> "exactly ";
        };
    return bound + (number == 1 ? "one" : Long.toString(number));
  }
}
