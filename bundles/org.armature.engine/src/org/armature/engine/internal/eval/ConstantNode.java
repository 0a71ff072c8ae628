package org.armature.engine.internal.eval;

import org.jspecify.annotations.Nullable;

/** A value that is known without evaluating anything. */
final class ConstantNode extends Node {
  private final @Nullable Object value;

  ConstantNode(@Nullable Object value) {
    this.value = value;
  }

  @Override
  @Nullable Object constant() {
    return value;
  }

  @Override
  public @Nullable Object eval(ThreadState state, @Nullable Object[] frame) {
    return value;
  }
}
