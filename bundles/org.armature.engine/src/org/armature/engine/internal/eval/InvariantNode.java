package org.armature.engine.internal.eval;

import org.jspecify.annotations.Nullable;

/** A value that depends on no variable, and is evaluated once in a task. */
final class InvariantNode extends Node {
  private final Node value;

  private record Result(@Nullable Object value, boolean doubtful) {}

  InvariantNode(Node value) {
    this.value = value;
  }

  @Override
  public @Nullable Object eval(ThreadState state, @Nullable Object[] frame) {
    if (state.kept.get(this) instanceof Result result) {
      state.doubtIf(result.doubtful);
      return result.value;
    }
    int doubts = state.doubts();
    Object result = value.eval(state, frame);
    state.kept.put(this, new Result(result, state.doubts() > doubts));
    return result;
  }
}
