package org.armature.text;

import java.util.Arrays;
import org.armature.schema.data.Span;
import org.armature.text.internal.parser.ArmScanner;
import org.armature.text.internal.parser.ArmToken;

/** Converts between offsets and lines, which end in LF, CRLF or CR and count from 1. */
public final class LineIndex {
  private final String text;
  private int[] starts = new int[64];
  private int count = 1;

  /** Lookups mostly move forward by little. Any value is right, so threads may race for it. */
  private int recent = 1;

  public LineIndex(String text) {
    this.text = text;
    for (int i = 0; i < text.length(); i++) {
      char next = text.charAt(i);
      if (next == '\n' || next == '\r' && !text.startsWith("\n", i + 1)) {
        starts = count < starts.length ? starts : Arrays.copyOf(starts, count * 2);
        starts[count++] = i + 1;
      }
    }
  }

  public int line(int offset) {
    int line = recent;
    if (offset < starts[line - 1] || line < count && offset >= starts[line]) {
      int found = Arrays.binarySearch(starts, 0, count, offset);
      line = found >= 0 ? found + 1 : Math.max(1, -found - 1);
      recent = line;
    }
    return line;
  }

  /** Where a line starts; past the last line, the end of the text. */
  public int start(int line) {
    return line > count ? text.length() : starts[Math.max(line, 1) - 1];
  }

  /** Where a line ends, before its line break. */
  public int end(int line) {
    int end = start(Math.min(line, count) + 1);
    while (end > start(line) && ArmScanner.isLineBreak(text.charAt(end - 1))) {
      end--;
    }
    return end;
  }

  /** The offset of a column, counted from 1, or the line's end if it is shorter. */
  public int offset(int line, int column) {
    return start(line) + Math.min(Math.max(column, 1) - 1, end(line) - start(line));
  }

  /** As much of a stretch as lies on its first line. */
  public Span span(int start, int end) {
    int line = line(start);
    return new Span(line, start - start(line) + 1, Math.max(0, Math.min(end, end(line)) - start));
  }

  public Span span(ArmToken token) {
    return span(token.start(), token.end());
  }

  /** The line break that the text uses first. */
  public String lineBreak() {
    return count == 1 ? "\n" : text.substring(end(1), starts[1]);
  }
}
