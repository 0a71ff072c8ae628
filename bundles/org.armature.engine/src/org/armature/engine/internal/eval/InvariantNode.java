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
  public @Nullable Object eval(ThreadState cx, @Nullable Object[] frame) {
    if (cx.kept.get(this) instanceof Result result) {
      if (result.doubtful) {
        cx.doubt();
      }
      return result.value;
    }
    int doubts = cx.doubts();
    Object result = value.eval(cx, frame);
    cx.kept.put(this, new Result(result, cx.doubts() > doubts));
    return result;
  }
}
