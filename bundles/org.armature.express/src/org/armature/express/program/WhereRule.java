package org.armature.express.program;

import java.util.function.Supplier;

/** One clause of the WHERE of an entity, a type or a global rule. Only FALSE breaks it. */
public final class WhereRule {
  private final String id;
  private final Supplier<Expr> condition;

  /**
   * The supplier is asked at most once.
   *
   * @param id the id of the dictionary's {@link org.armature.schema.Rule}
   */
  public WhereRule(String id, Supplier<Expr> condition) {
    this.id = id;
    this.condition = new Lazy<>(condition);
  }

  public String id() {
    return id;
  }

  public Expr condition() {
    return condition.get();
  }

  @Override
  public String toString() {
    return id;
  }
}
