package org.armature.schema;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which subtypes of an entity one instance may combine.
 *
 * @param name the name of a SUBTYPE_CONSTRAINT, or null for a SUPERTYPE OF clause
 * @param totalOver the subtypes of which every instance must be one; empty for no such demand
 */
public record SubtypeConstraint(
    @Nullable String name, @Nullable Term term, List<Entity> totalOver) {
  /** A supertype expression. */
  public sealed interface Term {}

  /** One subtype. */
  public record Subtype(Entity entity) implements Term {
    @Override
    public String toString() {
      return entity.name();
    }
  }

  /** The operators of a supertype expression. */
  public enum Operator {
    ONEOF,
    AND,
    ANDOR
  }

  /** An operator over terms. */
  public record Combination(Operator operator, List<Term> operands) implements Term {
    @Override
    public String toString() {
      List<String> texts = operands.stream().map(Term::toString).toList();
      return operator == Operator.ONEOF
          ? "ONEOF (" + String.join(", ", texts) + ")"
          : "(" + String.join(" " + operator + " ", texts) + ")";
    }
  }
}
