package org.armature.engine.internal.plan;

import java.util.List;
import org.armature.express.program.Algorithm;
import org.armature.express.program.BuiltIn;
import org.armature.express.program.Expr;

/** Finds conditions that see only a value's types, so that one instance answers for its type. */
public final class TypeDependence {
  private static final int DEEPEST_CALL = 3;

  private TypeDependence() {}

  public static boolean seesOnlyTypesOf(String variable, Expr condition) {
    return usesOnlyTypes(variable, condition, 0);
  }

  private static boolean usesOnlyTypes(String variable, Expr expr, int depth) {
    if (Exprs.isVariable(Exprs.argumentOf(BuiltIn.TYPEOF, expr), variable)
        || Exprs.isVariable(Exprs.argumentOf(BuiltIn.EXISTS, expr), variable)) {
      return true;
    } else if (Exprs.isVariable(expr, variable) || Exprs.callsNested(expr)) {
      return false;
    }
    List<Expr> operands = Exprs.operands(expr);
    for (int i = 0; i < operands.size(); i++) {
      boolean fine =
          expr instanceof Expr.Call call && Exprs.isVariable(operands.get(i), variable)
              ? depth < DEEPEST_CALL
                  && parameterGivesOnlyTypes(call.function().body(), i, depth + 1)
              : usesOnlyTypes(variable, operands.get(i), depth);
      if (!fine) {
        return false;
      }
    }
    return true;
  }

  private static boolean parameterGivesOnlyTypes(Algorithm.Body body, int index, int depth) {
    if (index >= body.parameters().size()) {
      return false;
    }
    for (Expr expr : AlgorithmBodies.expressions(body)) {
      if (!usesOnlyTypes(body.parameters().get(index).name(), expr, depth)) {
        return false;
      }
    }
    return true;
  }
}
