package org.armature.engine.internal.explain;

/** A part of a rule has no shape that can be put truly into words. */
final class NoWordsException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  NoWordsException() {
    super(null, null, false, false);
  }
}
