package org.armature.part21.internal.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.armature.schema.data.Span;
import org.armature.validation.InputException;

/**
 * A window on the bytes of a file, and the place in it. Scanners run straight over {@link #bytes}
 * for the usual spelling of a token, stopped by the zero that follows the window, and start again
 * with {@link #peek} and {@link #next} for anything else.
 */
final class ByteWindow {
  static final int END = -1;

  /** By the unsigned value of a byte. */
  static final boolean[] WORD_PARTS = wordParts();

  private static final int WINDOW = 1 << 16;
  private static final int LONGEST_KEPT = 1 << 20;
  private static final int LONGEST_QUOTED = 30;

  byte[] bytes;
  int position;

  private final InputStream in;
  private final Path file;
  private final BooleanSupplier cancelled;
  private int limit;
  private long windowStart;
  private boolean drained;
  private int line = 1;

  /** Moved on for each byte that takes no column. */
  private long lineStart;

  private long mark = -1;
  private int markLine;
  private long markLineStart;
  private long bytesReread;

  ByteWindow(InputStream in, Path file, BooleanSupplier cancelled) {
    this(in, file, cancelled, new byte[WINDOW + 1]);
  }

  private ByteWindow(InputStream in, Path file, BooleanSupplier cancelled, byte[] bytes) {
    this.in = in;
    this.file = file;
    this.cancelled = cancelled;
    this.bytes = bytes;
  }

  /** A window on the same bytes from this position on, with its own count of lines and columns. */
  ByteWindow part(int from) {
    ByteWindow part = new ByteWindow(InputStream.nullInputStream(), file, cancelled, bytes);
    part.position = from;
    part.lineStart = from;
    part.limit = limit;
    part.drained = true;
    return part;
  }

  /** The place in the file of one that is counted from the start of a part. */
  static Span within(Span base, Span place) {
    return new Span(
        base.line() - 1 + place.line(),
        columnWithin(base, place.line(), place.column()),
        place.length());
  }

  static int columnWithin(Span base, int line, int column) {
    return line == 1 ? (int) Math.min(base.column() - 1L + column, Integer.MAX_VALUE) : column;
  }

  /** Brings up to so many further bytes into the window, and returns how many there are. */
  int load(int wanted) throws IOException {
    if (!drained && position + wanted >= bytes.length - 1) {
      makeRoom(wanted + 2);
    }
    peek(wanted);
    return Math.min(wanted, limit - position);
  }

  /** Moves on to a position in the window whose place is known. */
  void jump(int target, Span place) {
    position = target;
    line = place.line();
    lineStart = offset() - place.column() + 1;
  }

  /** The next byte, or {@link #END}. */
  int peek() throws IOException {
    return position < limit ? bytes[position] & 0xff : peek(0);
  }

  int peek(int ahead) throws IOException {
    while (position + ahead >= limit) {
      if (!fill()) {
        return END;
      }
    }
    return bytes[position + ahead] & 0xff;
  }

  /** Takes one byte, counting lines and columns. */
  int next() throws IOException {
    int c = peek();
    if (c == END) {
      return END;
    }
    position++;
    if (c == '\n' || c == '\r' && peek() != '\n') {
      line++;
      lineStart = offset();
    } else if (c >= 0xc2 && c <= 0xf4) {
      int following = c < 0xe0 ? 1 : c < 0xf0 ? 2 : 3;
      int found = 0;
      while (found < following && (peek(found) & 0xc0) == 0x80) {
        found++;
      }
      lineStart += found == following ? Math.min(following, 2) : 0;
    }
    return c;
  }

  /** The next byte that is not a line end: those may stand anywhere, even within a token. */
  int peekInToken() throws IOException {
    int c = peek();
    while (c == '\n' || c == '\r') {
      next();
      c = peek();
    }
    return c;
  }

  /** Skips spaces and comments, and returns the byte that follows them. */
  int peekToken() throws IOException, SyntaxError {
    int c = bytes[position];
    return c > ' ' && c != '/' && c != '\\' ? c : skipToToken();
  }

  private int skipToToken() throws IOException, SyntaxError {
    byte[] window = bytes;
    int at = position;
    int first;
    for (;
        (first = window[at]) == ' ' || first == '\n' || first == '\r' && window[at + 1] == '\n';
        at++) {
      if (first == '\n') {
        line++;
        lineStart = windowStart + at + 1;
      }
    }
    position = at;
    return first > ' ' && first != '/' && first != '\\' ? first : skipAnything();
  }

  private int skipAnything() throws IOException, SyntaxError {
    while (true) {
      int c = skipSpaces();
      if (c == '/' && peek(1) == '*') {
        skipComment();
      } else if (c == '\\' && (peek(1) == 'N' || peek(1) == 'F') && peek(2) == '\\') {
        position += 3;
      } else {
        return c;
      }
    }
  }

  /** Skips spaces and line ends, and returns the byte that follows them. */
  int skipSpaces() throws IOException {
    while (true) {
      int c = peek();
      if (c == '\n' || c == '\r') {
        next();
      } else if (isSpace(c)) {
        position++;
      } else {
        return c;
      }
    }
  }

  void skipComment() throws IOException, SyntaxError {
    Span start = place(2);
    position += 2;
    for (int c = next(); c != '*' || peek() != '/'; c = next()) {
      if (c == END) {
        throw new SyntaxError(start, "this comment is never closed");
      }
    }
    position++;
  }

  /** Takes a punctuation mark, which may follow spaces and comments. */
  void expect(char wanted) throws IOException, SyntaxError {
    if (peekToken() != wanted) {
      throw expected("'" + wanted + "'");
    }
    position++;
  }

  /** How many bytes spell this upper-case text here, in any case, or 0 if they do not. */
  int match(String text) throws IOException {
    int ahead = 0;
    for (int i = 0; i < text.length(); i++) {
      int c = peek(ahead++);
      for (int ends = 0; i > 0 && ends < 2 && (c == '\r' || c == '\n'); ends++) {
        c = peek(ahead++);
      }
      if ((c >= 'a' && c <= 'z' ? c - ('a' - 'A') : c) != text.charAt(i)) {
        return 0;
      }
    }
    return ahead;
  }

  boolean isAt(String keyword) throws IOException {
    int length = match(keyword);
    return length > 0 && !isWordPart(peek(length));
  }

  /** Takes a keyword if it stands here. */
  boolean accept(String keyword) throws IOException {
    boolean found = isAt(keyword);
    for (int left = found ? match(keyword) : 0; left > 0; left--) {
      next();
    }
    return found;
  }

  /** Remembers the start of a statement, for {@link #rewind}. */
  void mark() {
    mark = offset();
    markLine = line;
    markLineStart = lineStart;
  }

  /**
   * Goes back to the mark, unless that is far, or has been done so often that reading would crawl.
   */
  boolean rewind() {
    long distance = offset() - mark;
    if (mark < windowStart
        || distance > LONGEST_KEPT
        || bytesReread > 2 * offset() + LONGEST_KEPT) {
      return false;
    }
    bytesReread += distance;
    position = (int) (mark - windowStart);
    line = markLine;
    lineStart = markLineStart;
    return true;
  }

  long offset() {
    return windowStart + position;
  }

  int line() {
    return line;
  }

  int column() {
    return (int) Math.max(1, Math.min(offset() - lineStart + 1, Integer.MAX_VALUE));
  }

  Span place(int length) {
    return new Span(line, column(), length);
  }

  /** An error that names what should stand here, and what does. */
  SyntaxError expected(String wanted) throws IOException {
    int c = peek();
    StringBuilder word = new StringBuilder().append((char) c);
    while ((isWordPart(c) || c == '#')
        && isWordPart(peek(word.length()))
        && word.length() < LONGEST_QUOTED) {
      word.append((char) peek(word.length()));
    }
    String found = "'" + word + "'";
    if (c == END) {
      found = "the end of the file";
    } else if (c == '\'') {
      found = "a string";
    } else if (c >= 0x80) {
      found = "a character that is not ASCII";
    } else if (isSpace(c)) {
      found = "a space";
    } else if (c < ' ' || c == 0x7f) {
      found = "the control character with code " + c;
    }
    return new SyntaxError(
        place(c == END ? 0 : word.length()), "expected " + wanted + ", but found " + found);
  }

  /** The refusal of a file that passes a limit. */
  InputException refusal(int atLine, String cause) {
    return new InputException(file, atLine, cause);
  }

  InputException tooLong(int atLine, String what, int most) {
    return refusal(
        atLine, "the length of " + what + " passes the limit of " + most + " characters");
  }

  static boolean isSpace(int c) {
    return c == ' ' || c >= '\t' && c <= '\r';
  }

  static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  static boolean isLetter(int c) {
    return c >= 'A' && c <= 'Z' || c == '_' || c >= 'a' && c <= 'z';
  }

  private static boolean[] wordParts() {
    boolean[] parts = new boolean[256];
    for (int c = 0; c < parts.length; c++) {
      parts[c] = isWordPart(c);
    }
    return parts;
  }

  static boolean isWordPart(int c) {
    return isLetter(c) || isDigit(c);
  }

  /**
   * Whether a token surely ends at this byte, which it need not at a line's or the window's end.
   */
  static boolean endsToken(int c) {
    return c >= ' ';
  }

  /** Drops what has been read, and leaves room for so many bytes from the position on. */
  private void makeRoom(int room) {
    boolean keepMark = mark >= windowStart && offset() - mark <= LONGEST_KEPT;
    int from = keepMark ? (int) (mark - windowStart) : position;
    limit -= from;
    position -= from;
    windowStart += from;
    int needed = 2 * position + room + 2;
    byte[] moved =
        needed > bytes.length ? new byte[Math.max(needed + WINDOW, 2 * bytes.length)] : bytes;
    System.arraycopy(bytes, from, moved, 0, limit);
    bytes = moved;
    bytes[limit] = 0;
  }

  private boolean fill() throws IOException {
    if (drained) {
      return false;
    } else if (cancelled.getAsBoolean()) {
      throw new CancellationException();
    }
    if (limit == bytes.length - 1) {
      makeRoom(2 * (limit - position));
    }
    int count = in.read(bytes, limit, bytes.length - 1 - limit);
    drained = count < 0;
    limit += Math.max(count, 0);
    bytes[limit] = 0;
    return !drained;
  }
}
