package org.armature.engine.internal.plan;

import java.util.ArrayList;
import java.util.List;
import org.armature.express.program.Expr;
import org.armature.express.program.Operator;
import org.jspecify.annotations.Nullable;

/**
 * One condition of a QUERY that wants an attribute of its element to be one of some strings.
 *
 * @param access the qualifier that names the attribute
 */
public record TextFilter(Expr.Access access, List<String> texts) {
  public static @Nullable TextFilter in(Expr.Query query) {
    for (Expr condition : Exprs.chain(Operator.AND, query.condition())) {
      if (condition instanceof Expr.Binary test
          && test.left() instanceof Expr.Access access
          && Exprs.isVariable(holder(access), query.variable())) {
        List<String> texts = texts(test);
        if (!texts.isEmpty()) {
          return new TextFilter(access, texts);
        }
      }
    }
    return null;
  }

  private static Expr holder(Expr.Access access) {
    return access instanceof Expr.AttributeOf && access.target() instanceof Expr.Group group
        ? group.target()
        : access.target();
  }

  /** Equal for filters on the same attribute. */
  public Object key() {
    return access instanceof Expr.AttributeOf known ? known.attribute().root() : access.name();
  }

  private static List<String> texts(Expr.Binary test) {
    List<Expr> values = List.of();
    if (test.operator() == Operator.EQUAL) {
      values = List.of(test.right());
    } else if (test.operator() == Operator.IN && test.right() instanceof Expr.Aggregate) {
      values = Exprs.operands(test.right());
    }
    List<String> texts = new ArrayList<>();
    for (Expr value : values) {
      String text = Exprs.constantString(value);
      if (text == null) {
        return List.of();
      }
      texts.add(text);
    }
    return texts;
  }
}
