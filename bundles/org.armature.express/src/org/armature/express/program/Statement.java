package org.armature.express.program;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An EXPRESS statement. BEGIN ... END is spliced into its list, and a lone semicolon left out. */
public sealed interface Statement {
  /**
   * {@code target := value}.
   *
   * @param target a variable, with any attribute, group and index qualifiers
   */
  record Assign(Expr target, Expr value) implements Statement {}

  /** IF; the second branch is taken for FALSE and for UNKNOWN. */
  record If(Expr condition, List<Statement> then, List<Statement> otherwise) implements Statement {}

  /** CASE. */
  record Case(Expr selector, List<Branch> branches, List<Statement> otherwise)
      implements Statement {}

  /** One action of a CASE. */
  record Branch(List<Expr> labels, List<Statement> body) {}

  /** REPEAT, with any of its three controls. */
  record Repeat(
      @Nullable Counter counter,
      @Nullable Expr whileCondition,
      @Nullable Expr untilCondition,
      List<Statement> body)
      implements Statement {}

  /** {@code variable := from TO to BY step}; no step means 1. */
  record Counter(String variable, Expr from, Expr to, @Nullable Expr step) {}

  /** {@code ALIAS variable FOR target}. */
  record Alias(String variable, Expr target, List<Statement> body) implements Statement {}

  /** RETURN; a procedure's has no value. */
  record Return(@Nullable Expr value) implements Statement {}

  /** ESCAPE. */
  record Escape() implements Statement {}

  /** SKIP. */
  record Skip() implements Statement {}

  /** A call of one of the schema's procedures, with as many arguments as it has parameters. */
  record Call(Algorithm procedure, List<Expr> arguments) implements Statement {}

  /** The built-in {@code INSERT(list, element, position)}. */
  record Insert(Expr list, Expr element, Expr position) implements Statement {}

  /** The built-in {@code REMOVE(list, position)}. */
  record Remove(Expr list, Expr position) implements Statement {}

  /** Stands for a statement, or a whole body, that is wrong in the schema. */
  record Flawed(String reason) implements Statement {}
}
