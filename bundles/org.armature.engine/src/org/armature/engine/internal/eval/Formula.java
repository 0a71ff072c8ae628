package org.armature.engine.internal.eval;

import org.jspecify.annotations.Nullable;

/** A compiled expression that needs nothing but SELF. */
public record Formula(Node node, int frameSize) {
  Formula(Node node, VariableChain scope) {
    this(node, scope.frameSize());
  }

  public @Nullable Object eval(ThreadState state, @Nullable Object self) {
    return node.eval(state, frame(self, frameSize));
  }

  public static @Nullable Object[] frame(@Nullable Object self, int size) {
    @Nullable Object[] frame = new Object[size];
    frame[VariableChain.LINK] = self;
    return frame;
  }
}
