package org.armature.export.internal.ocl;

/** The ways in which a run of statements ends. */
enum BlockExit {
  NEXT,
  SKIP,
  ESCAPE,
  RETURN;

  /** Gives the OCL for what follows a run of statements. */
  interface Continuation {
    /** The value is that of a RETURN. */
    String after(TranslationScope scope, BlockExit exit, OclValue value);
  }
}
