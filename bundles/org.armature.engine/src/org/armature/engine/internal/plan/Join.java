package org.armature.engine.internal.plan;

import java.util.Set;
import org.armature.express.program.BuiltIn;
import org.armature.express.program.Expr;
import org.armature.express.program.Operator;
import org.jspecify.annotations.Nullable;

/**
 * One condition of a QUERY that ties its element to a value from outside, so that a hash index can
 * give the few elements that may pass.
 *
 * @param operator {@code key = probe}, {@code key :=: probe} or {@code probe IN key}
 * @param key depends on the element and nothing else
 * @param probe does not depend on the element
 */
public record Join(Operator operator, Expr key, Expr probe) {
  public static @Nullable Join in(Expr.Query query) {
    for (Expr condition : Exprs.chain(Operator.AND, query.condition())) {
      if (condition instanceof Expr.Binary test) {
        Operator operator = test.operator();
        boolean symmetric = operator == Operator.EQUAL || operator == Operator.SAME;
        if ((symmetric || operator == Operator.IN) && fits(query, test.right(), test.left())) {
          return new Join(operator, test.right(), test.left());
        } else if (symmetric && fits(query, test.left(), test.right())) {
          return new Join(operator, test.left(), test.right());
        }
      }
    }
    return null;
  }

  private static boolean fits(Expr.Query query, Expr key, Expr probe) {
    Set<String> outer = Exprs.freeVariables(probe);
    return !outer.isEmpty()
        && !Exprs.isCalculation(key)
        && !Exprs.isCalculation(probe)
        && !outer.contains(query.variable())
        && Exprs.freeVariables(key).equals(Set.of(query.variable()))
        && Exprs.argumentOf(BuiltIn.TYPEOF, key) == null;
  }
}
