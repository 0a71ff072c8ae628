package org.armature.io;

/** Bounds on input, far above real use, past which a file is refused. */
public final class Limits {
  /** Levels of aggregates, typed values and inline instances within one instance. */
  public static final int NESTING_DEPTH = 100;

  /** Characters in one string, name or number. */
  public static final int TOKEN_LENGTH = 16 * 1024 * 1024;

  /** Characters in one Part 21 number or keyword; the cost of a number grows with their square. */
  public static final int WORD_LENGTH = 10_000;

  /** Files in one chain of imports. */
  public static final int IMPORT_DEPTH = 100;

  /** Bytes that a packed file may unpack to. */
  public static final long UNPACKED_SIZE = 16L << 30;

  /** Unpacked bytes for each packed byte read so far. Real files stay below 30. */
  public static final int UNPACKED_RATIO = 100;

  /** Unpacked bytes that pass at any ratio. */
  public static final int UNPACKED_ALLOWANCE = 8 << 20;

  private Limits() {}
}
