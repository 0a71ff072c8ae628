package org.armature.express.program;

import org.jspecify.annotations.Nullable;

/** The operators of EXPRESS. */
public enum Operator {
  NOT("NOT", 5),
  POWER("**", 4),
  TIMES("*", 3),
  DIVIDE("/", 3),
  DIV("DIV", 3),
  MOD("MOD", 3),
  AND("AND", 3),
  COMBINE("||", 3),
  PLUS("+", 2),
  MINUS("-", 2),
  OR("OR", 2),
  XOR("XOR", 2),
  EQUAL("=", 1),
  NOT_EQUAL("<>", 1),
  LESS("<", 1),
  LESS_OR_EQUAL("<=", 1),
  GREATER(">", 1),
  GREATER_OR_EQUAL(">=", 1),
  SAME(":=:", 1),
  NOT_SAME(":<>:", 1),
  IN("IN", 1),
  LIKE("LIKE", 1);

  private final String spelling;
  private final int precedence;

  Operator(String spelling, int precedence) {
    this.spelling = spelling;
    this.precedence = precedence;
  }

  /** Finds an operator by its spelling in any letter case. */
  public static @Nullable Operator spelt(String spelling) {
    for (Operator operator : values()) {
      if (operator.spelling.equalsIgnoreCase(spelling)) {
        return operator;
      }
    }
    return null;
  }

  public String spelling() {
    return spelling;
  }

  /** A higher number binds more tightly. Comparisons have 1. */
  public int precedence() {
    return precedence;
  }
}
