package org.armature.engine.internal.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.armature.express.program.Expr;
import org.armature.express.program.Statement;
import org.armature.schema.Attribute;
import org.armature.schema.Entity;
import org.jspecify.annotations.Nullable;

/**
 * What a loop over an aggregate takes from outside, and what it changes there.
 *
 * @param source the variable that holds the aggregate
 * @param variables all that it names, its own counters included
 * @param references the qualifiers in it for which {@link #referrer} gives a variable
 */
public record LoopInputs(
    Expr.Variable source,
    Set<String> variables,
    Set<String> assigned,
    List<Expr.Access> references) {

  /** Null for any other loop, and for one that may reach variables without naming them. */
  public static @Nullable LoopInputs of(Statement.Repeat repeat) {
    Statement.Counter counter = repeat.counter();
    if (counter == null || !(AlgorithmBodies.traversed(counter) instanceof Expr.Variable source)) {
      return null;
    }
    LoopInputs loop = new LoopInputs(source, new TreeSet<>(), new TreeSet<>(), new ArrayList<>());
    for (Statement statement : AlgorithmBodies.flatten(repeat.body())) {
      if (statement instanceof Statement.Assign assign) {
        if (!(assign.target() instanceof Expr.Variable target)) {
          return null;
        }
        loop.assigned.add(target.name());
      } else if (statement instanceof Statement.Alias
          || statement instanceof Statement.Call
          || statement instanceof Statement.Insert
          || statement instanceof Statement.Remove) {
        return null;
      }
    }
    for (Expr expr : AlgorithmBodies.expressions(List.of(repeat))) {
      loop.variables.addAll(Exprs.freeVariables(expr));
      loop.addReferences(expr);
    }
    return loop.variables.contains(Exprs.SELF) ? null : loop;
  }

  private void addReferences(Expr expr) {
    if (expr instanceof Expr.Access access && referrer(access) != null) {
      references.add(access);
    }
    for (Expr operand : Exprs.operands(expr)) {
      addReferences(operand);
    }
  }

  /** The x of {@code x.a} or {@code x\e.a}, if a is an explicit reference to one instance. */
  public static Expr.@Nullable Variable referrer(Expr.Access access) {
    Expr holder = access.target() instanceof Expr.Group group ? group.target() : access.target();
    return access instanceof Expr.AttributeOf known
            && known.attribute().kind() == Attribute.Kind.EXPLICIT
            && known.attribute().type() instanceof Entity
            && holder instanceof Expr.Variable variable
        ? variable
        : null;
  }
}
