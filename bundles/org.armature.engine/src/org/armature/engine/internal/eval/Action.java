package org.armature.engine.internal.eval;

import org.jspecify.annotations.Nullable;

/** A compiled statement. */
abstract class Action {
  /** What runs after a statement. */
  enum Completion {
    NEXT,
    SKIP,
    ESCAPE,
    RETURN
  }

  abstract Completion run(ThreadState state, @Nullable Object[] frame);
}
