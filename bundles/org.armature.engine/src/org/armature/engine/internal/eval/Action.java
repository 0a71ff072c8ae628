package org.armature.engine.internal.eval;

import org.jspecify.annotations.Nullable;

/** A compiled statement. */
abstract class Action {
  /** What runs after a statement. */
  enum Flow {
    NEXT,
    SKIP,
    ESCAPE,
    RETURN
  }

  abstract Flow run(ThreadState cx, @Nullable Object[] frame);
}
