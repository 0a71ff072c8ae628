package org.armature.express.program;

import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A CONSTANT of a schema. It is made first and {@linkplain #define defined} later. */
public final class Constant {
  /** Everything after the name. */
  public record Definition(DeclaredType type, Expr value) {}

  private final String name;
  private @Nullable Supplier<Definition> definition;

  public Constant(String name) {
    this.name = name;
  }

  public String name() {
    return name;
  }

  /** The supplier is asked at most once. */
  public void define(Supplier<Definition> supplier) {
    definition = new Lazy<>(supplier);
  }

  public Definition definition() {
    return Objects.requireNonNull(definition, name).get();
  }

  @Override
  public String toString() {
    return name;
  }
}
