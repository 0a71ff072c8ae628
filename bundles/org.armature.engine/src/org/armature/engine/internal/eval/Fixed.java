package org.armature.engine.internal.eval;

import org.jspecify.annotations.Nullable;

/** A value that is known without evaluating anything. */
final class Fixed extends Node {
  final @Nullable Object value;

  Fixed(@Nullable Object value) {
    this.value = value;
  }

  static boolean is(Node node, Object value) {
    return node instanceof Fixed fixed && fixed.value == value;
  }

  @Override
  public @Nullable Object eval(Context cx, @Nullable Object[] frame) {
    return value;
  }
}
