package org.armature.engine.internal.eval;

import org.jspecify.annotations.Nullable;

/** A value that is known without evaluating anything. */
final class ConstantNode extends Node {
  final @Nullable Object value;

  ConstantNode(@Nullable Object value) {
    this.value = value;
  }

  static boolean is(Node node, Object value) {
    return node instanceof ConstantNode fixed && fixed.value == value;
  }

  @Override
  public @Nullable Object eval(ThreadState cx, @Nullable Object[] frame) {
    return value;
  }
}
