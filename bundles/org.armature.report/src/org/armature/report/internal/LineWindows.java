package org.armature.report.internal;

import java.io.IOException;
import java.io.Reader;

/** Reads stretches of lines going forwards only, in constant memory however long a line is. */
final class LineWindows {
  private final Reader source;
  private final char[] buffer = new char[1 << 16];
  private int position;
  private int limit;
  private int line = 1;

  /** What has been read of the current line, from the offset {@link #heldFrom} on. */
  private final StringBuilder held = new StringBuilder();

  private long heldFrom;

  LineWindows(Reader source) throws IOException {
    this.source = source;
    if (fill() && buffer[position] == '\uFEFF') {
      position++;
    }
  }

  /** Up to so many characters of a line. No call may begin before the place of an earlier one. */
  String read(int wanted, int from, int length) throws IOException {
    while (line < wanted) {
      if (!nextLine()) {
        return "";
      }
    }
    int dropped = (int) Math.min(from - heldFrom, held.length());
    held.delete(0, dropped);
    heldFrom += dropped;
    while (held.length() < length && fill() && !isBreak(buffer[position])) {
      if (heldFrom < from) {
        heldFrom++;
      } else {
        held.append(buffer[position]);
      }
      position++;
    }
    return held.toString();
  }

  private boolean nextLine() throws IOException {
    held.setLength(0);
    heldFrom = 0;
    while (fill()) {
      char[] text = buffer;
      int at = position;
      for (int end = limit - 1; at < end && text[at] > '\r'; ) {
        at++;
      }
      char next = text[at];
      position = at + 1;
      if (isBreak(next)) {
        if (next == '\r' && fill() && buffer[position] == '\n') {
          position++;
        }
        line++;
        return true;
      }
    }
    return false;
  }

  private boolean fill() throws IOException {
    while (position == limit) {
      position = 0;
      limit = source.read(buffer);
    }
    return limit > 0;
  }

  private static boolean isBreak(char character) {
    return character == '\n' || character == '\r';
  }
}
