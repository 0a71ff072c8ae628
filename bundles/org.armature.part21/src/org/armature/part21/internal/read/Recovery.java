package org.armature.part21.internal.read;

import java.io.IOException;
import org.armature.schema.data.Span;
import org.jspecify.annotations.Nullable;

/**
 * Finds the next statement after a syntax error. It searches from the start of the broken one,
 * since a missing apostrophe makes a string swallow the statements that follow.
 */
final class Recovery {
  private static final int LONGEST_NAME = 64;

  private final ByteWindow source;
  private final boolean inData;
  private @Nullable Span openString;

  Recovery(ByteWindow source, boolean inData) {
    this.source = source;
    this.inData = inData;
  }

  /**
   * Moves to the next statement, or to the end of the file.
   *
   * @param start where the broken statement starts
   * @return the error to report, which is another if the given one lies past the broken statement
   */
  SyntaxError skip(SyntaxError error, Span start) throws IOException {
    source.rewind();
    boolean boundary = false;
    boolean ended = false;
    int firstSkipped = 0;
    int lastSkipped = 0;
    for (int c = source.peek(); c != ByteWindow.END; c = source.peek()) {
      if (!ByteWindow.isSpace(c)
          && isAfter(source.place(0), start)
          && isAtStatement(boundary, ended)) {
        break;
      } else if (c == '/' && openString == null && source.peek(1) == '*') {
        try {
          source.skipComment();
        } catch (SyntaxError unclosed) {
          return error;
        }
        continue;
      }
      if (!ByteWindow.isSpace(c)) {
        lastSkipped = source.line();
        if (firstSkipped == 0
            && ended
            && openString == null
            && lastSkipped > error.place().line()) {
          firstSkipped = lastSkipped;
        }
      }
      if (c == '\'') {
        openString = openString == null ? source.place(1) : null;
      }
      boundary = c == ';' || c == '\n' || c == '\r' || boundary && ByteWindow.isSpace(c);
      ended = c == ';' || ended && ByteWindow.isSpace(c);
      source.next();
    }
    if (source.peek() == ByteWindow.END || isAfter(source.place(0), error.place())) {
      return firstSkipped == 0 ? error : withSkipped(error, firstSkipped, lastSkipped);
    }
    return openString != null
        ? new SyntaxError(openString, "this string is never closed")
        : new SyntaxError(start, "this statement is not finished where the next begins");
  }

  private static SyntaxError withSkipped(SyntaxError error, int firstLine, int lastLine) {
    String lines =
        firstLine == lastLine ? "line " + firstLine : "lines " + firstLine + " to " + lastLine;
    return new SyntaxError(
        error.place(),
        error.text() + "; no instance starts in " + lines + ", so that is skipped too");
  }

  /**
   * @param boundary whether only spaces lie between here and a semicolon or the start of the line
   * @param ended whether only spaces lie between here and a semicolon
   */
  private boolean isAtStatement(boolean boundary, boolean ended) throws IOException {
    if ((boundary || openString == null) && isAtInstance(source)) {
      return true;
    } else if (!boundary) {
      return false;
    }
    return inData && ended && isAtMisspeltName()
        || isAtKeyword("ENDSEC")
        || isAtKeyword("DATA")
        || isAtKeyword(ExchangeReader.CLOSING)
        || !inData
            && (ended && openString == null || isAtKeyword("HEADER") || source.match("FILE_") > 0);
  }

  /** Whether something like {@code #1,000=} is next. */
  private boolean isAtMisspeltName() throws IOException {
    int ahead = 1;
    while (ahead < LONGEST_NAME && "=(;\r\n".indexOf(source.peek(ahead)) < 0) {
      ahead++;
    }
    return source.peek() == '#' && source.peek(ahead) == '=';
  }

  private boolean isAtKeyword(String keyword) throws IOException {
    int length = source.match(keyword);
    return length > 0 && source.peek(afterSpaces(source, length)) == ';';
  }

  /** Whether a name and an equals sign are next. */
  static boolean isAtInstance(ByteWindow source) throws IOException {
    if (source.peek() != '#') {
      return false;
    }
    int ahead = 1;
    while (ahead < LONGEST_NAME && ByteWindow.isDigit(source.peek(ahead))) {
      ahead++;
    }
    int after = afterSpaces(source, ahead);
    return ahead > 1 && source.peek(after) == '=';
  }

  /** Looks past spaces and short comments. */
  private static int afterSpaces(ByteWindow source, int from) throws IOException {
    int ahead = from;
    boolean inComment = false;
    while (ahead < from + LONGEST_NAME) {
      int c = source.peek(ahead);
      if (c == (inComment ? '*' : '/') && source.peek(ahead + 1) == (inComment ? '/' : '*')) {
        inComment = !inComment;
        ahead++;
      } else if (!inComment && !ByteWindow.isSpace(c)) {
        break;
      }
      ahead++;
    }
    return ahead;
  }

  private static boolean isAfter(Span one, Span other) {
    return one.line() != other.line() ? one.line() > other.line() : one.column() > other.column();
  }
}
