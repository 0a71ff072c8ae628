package org.armature.ide.internal;

/**
 * A stretch of text, as offsets in UTF-16 units.
 *
 * @param end the first offset after it
 */
public record Range(int start, int end) {
  public int length() {
    return end - start;
  }

  /** Whether a cursor at this offset is in it, or at either end. */
  public boolean touches(int offset) {
    return start <= offset && offset <= end;
  }
}
