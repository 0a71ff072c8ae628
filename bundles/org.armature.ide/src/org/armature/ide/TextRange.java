package org.armature.ide;

/**
 * A stretch of text, as offsets in UTF-16 units.
 *
 * @param end the first offset after it
 */
public record TextRange(int start, int end) {
  private static final int LONGEST_EXCERPT = 600;

  public int length() {
    return end - start;
  }

  /** Whether a cursor at this offset is in it, or at either end. */
  public boolean touches(int offset) {
    return start <= offset && offset <= end;
  }

  public TextRange movedBy(int distance) {
    return new TextRange(start + distance, end + distance);
  }

  public String in(String text) {
    return text.substring(start, end);
  }

  public boolean spansLines(String text) {
    return in(text).chars().anyMatch(next -> next == '\n' || next == '\r');
  }

  /** Its beginning, for a hover. */
  public String excerpt(String text) {
    return text.substring(start, Math.min(end, start + LONGEST_EXCERPT)).replaceAll("\\r\\n?", "\n")
        + (length() > LONGEST_EXCERPT ? " ..." : "");
  }
}
