package org.armature.engine.internal.eval;

import org.jspecify.annotations.Nullable;

/** A compiled expression that needs nothing but SELF. */
public final class Formula {
  private final Node node;
  private final int frameSize;

  Formula(Node node, VariableChain scope) {
    this.node = node;
    frameSize = scope.frameSize();
  }

  public @Nullable Object eval(ThreadState cx, @Nullable Object self) {
    return node.eval(cx, frame(self, frameSize));
  }

  public static @Nullable Object[] frame(@Nullable Object self, int size) {
    @Nullable Object[] frame = new Object[size];
    frame[VariableChain.LINK] = self;
    return frame;
  }
}
