package org.armature.validation.internal.io;

/** Bounds on input, far above real use, past which a file is refused. */
public final class Limits {
  /** Levels of aggregates, typed values and inline instances within one instance. */
  public static final int NESTING_DEPTH = 100;

  /** Characters in one string, name or number. */
  public static final int TOKEN_LENGTH = 16 * 1024 * 1024;

  /** Files in one chain of imports. */
  public static final int IMPORT_DEPTH = 100;

  private Limits() {}
}
