package org.armature.express.program;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A function, a procedure, or the variables and statements of a global rule. Algorithms call each
 * other in cycles, so each is made first and {@linkplain #define defined} later.
 */
public final class Algorithm {
  /** The three kinds of declaration that have statements. */
  public enum Kind {
    FUNCTION,
    PROCEDURE,
    RULE
  }

  /**
   * A formal parameter.
   *
   * @param byReference whether it is a VAR parameter of a procedure
   */
  public record Parameter(String name, DeclaredType type, boolean byReference) {}

  /** A LOCAL variable, or a CONSTANT declared inside the algorithm. */
  public record Local(String name, DeclaredType type, @Nullable Expr initial) {}

  /**
   * Everything after the name.
   *
   * @param result a function's type; GENERIC for the other kinds
   * @param locals the constants and then the variables, initialised in this order
   */
  public record Body(
      List<Parameter> parameters,
      DeclaredType result,
      List<Local> locals,
      List<Statement> statements) {}

  private final String name;
  private final Kind kind;
  private final @Nullable Algorithm enclosing;
  private @Nullable Supplier<Body> body;

  public Algorithm(String name, Kind kind, @Nullable Algorithm enclosing) {
    this.name = name;
    this.kind = kind;
    this.enclosing = enclosing;
  }

  /** The name as the schema spells it. It need not be unique in a program. */
  public String name() {
    return name;
  }

  public Kind kind() {
    return kind;
  }

  /** The algorithm inside which it is declared, and whose variables it sees. */
  public @Nullable Algorithm enclosing() {
    return enclosing;
  }

  /** The supplier is asked at most once. */
  public void define(Supplier<Body> definition) {
    body = new Lazy<>(definition);
  }

  public Body body() {
    return Objects.requireNonNull(body, name).get();
  }

  @Override
  public String toString() {
    return name;
  }
}
