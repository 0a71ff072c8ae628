package org.armature.text.internal.parse;

import org.armature.io.Limits;
import org.jspecify.annotations.Nullable;

/** A cursor over the tokens of a text. Any text has tokens; some may be malformed. */
public final class Scanner {
  private static final int LONGEST_INSTANCE_NUMBER = 19;
  private static final char END_OF_DOS_FILE = 0x1A;
  private static final char BYTE_ORDER_MARK = 0xFEFF;

  private final String text;
  private final int limit;
  private Kind kind = Kind.END;
  private int start;
  private int end;
  private boolean firstOnLine;
  private String problem = "";

  public Scanner(String text) {
    this(text, 0, text.length());
  }

  public Scanner(String text, int from, int to) {
    this.text = text;
    limit = to;
    end = from;
  }

  /** Makes the next token begin at this offset. */
  public Scanner moveTo(int offset) {
    end = offset;
    return this;
  }

  public Kind kind() {
    return kind;
  }

  public int start() {
    return start;
  }

  public int end() {
    return end;
  }

  /** Whether {@link #next} passed a line break on its way to this token. */
  public boolean isFirstOnLine() {
    return firstOnLine;
  }

  /** What is wrong with a malformed token. */
  public String problem() {
    return problem;
  }

  public @Nullable Keyword keyword() {
    return kind == Kind.WORD ? Keyword.at(text, start, end) : null;
  }

  public Token token() {
    return new Token(text, kind, start, end);
  }

  /** Moves to the next token that is neither space nor a comment. */
  public Kind next() {
    firstOnLine = false;
    while (nextOfAnyKind() == Kind.SPACE || kind.isComment()) {
      for (int i = start; i < end && !firstOnLine; i++) {
        firstOnLine = isLineBreak(text.charAt(i));
      }
    }
    return kind;
  }

  public Kind nextOfAnyKind() {
    start = end;
    kind = start < limit ? scan(text.charAt(end++)) : Kind.END;
    return kind;
  }

  private Kind scan(char first) {
    return switch (first) {
      case '{' -> Kind.OPEN_BRACE;
      case '}' -> Kind.CLOSE_BRACE;
      case '[' -> Kind.OPEN_BRACKET;
      case ']' -> Kind.CLOSE_BRACKET;
      case '(' -> Kind.OPEN_PARENTHESIS;
      case ')' -> Kind.CLOSE_PARENTHESIS;
      case ':' -> Kind.COLON;
      case ',' -> Kind.COMMA;
      case '&' -> Kind.AMPERSAND;
      case '=' -> Kind.EQUALS;
      case '$' -> Kind.UNSET;
      case '*' -> Kind.DERIVED;
      case '"' -> quoted('"', Kind.STRING);
      case '`' -> quoted('`', Kind.WORD);
      case '@' -> accept('"') ? quoted('"', Kind.VERBATIM) : stray();
      case '%' -> binary();
      case '#' -> instanceNumber();
      case '/' -> withinLimit(comment());
      case '.' -> isDigit(peek()) ? number() : item();
      case '+', '-', '0', '1', '2', '3', '4', '5', '6', '7', '8', '9' -> number();
      case '\'', '\u2018', '\u201C', '\u201E' ->
          malformed("a string stands in straight double quotes, as in \"text\"");
      default -> isSpace(first) ? space() : word();
    };
  }

  private Kind space() {
    while (isSpace(peek())) {
      end++;
    }
    return Kind.SPACE;
  }

  private Kind comment() {
    if (accept('/')) {
      while (end < limit && !isLineBreak(peek())) {
        end++;
      }
      return Kind.LINE_COMMENT;
    } else if (!accept('*')) {
      return stray();
    }
    int close = text.indexOf("*/", end);
    boolean closed = close >= 0 && close + 2 <= limit;
    end = closed ? close + 2 : limit;
    return closed ? Kind.BLOCK_COMMENT : malformed("this comment is not closed: */ is missing");
  }

  /** An overlong comment is not skipped, so that the limit on tokens applies to it too. */
  private Kind withinLimit(Kind comment) {
    return end - start > Limits.TOKEN_LENGTH ? malformed("this comment is too long") : comment;
  }

  private Kind word() {
    end = start;
    if (!skipWord()) {
      return stray();
    }
    if (peek() == '.' && end + 1 < limit && isWordPart(text.codePointAt(end + 1))) {
      end++;
      skipWord();
    }
    return Kind.WORD;
  }

  private Kind number() {
    end = start;
    boolean signed = accept('+') || accept('-');
    boolean whole = skipDigits();
    boolean point = accept('.');
    if (!(skipDigits() | whole)) {
      return stray();
    }
    int mantissaEnd = end;
    if (accept('e') || accept('E')) {
      signed |= accept('+') || accept('-');
      end = skipDigits() ? end : mantissaEnd;
    }
    if (!skipWord() && peek() != '.') {
      return Kind.NUMBER;
    } else if (!signed && !point) {
      return word();
    }
    while (accept('.')) {
      skipWord();
    }
    return malformed("malformed number " + token().excerpt());
  }

  private Kind item() {
    Kind name = accept('`') ? quoted('`', Kind.ITEM) : skipWord() ? Kind.ITEM : stray();
    return name == Kind.MALFORMED || accept('.')
        ? name
        : malformed("an enumeration item is a bare word, or stands between dots as in .ITEM.");
  }

  private Kind binary() {
    if (accept('`')) {
      return quoted('`', Kind.BINARY);
    }
    skipWord();
    return Kind.BINARY;
  }

  private Kind instanceNumber() {
    if (!skipDigits() | skipWord()) {
      return malformed("expected digits after #; a comment begins with //");
    } else if (end - start > LONGEST_INSTANCE_NUMBER
        && Literals.instanceNumber(token().text()) < 0) {
      return malformed("the instance number " + token().excerpt() + " is too large");
    }
    return Kind.HASH_NUMBER;
  }

  private Kind quoted(char quote, Kind result) {
    int badEscape = -1;
    while (end < limit && !isLineBreak(peek())) {
      char next = text.charAt(end++);
      if (next == quote) {
        return badEscape < 0
            ? result
            : malformed(
                "unknown escape "
                    + Literals.excerpt(text, badEscape, badEscape + 2)
                    + " in a string; write \\\\ for a backslash");
      } else if (next == '\\') {
        int length = Literals.escapeLength(text, end, limit);
        badEscape = length == 0 && badEscape < 0 ? end - 1 : badEscape;
        end += length;
      }
    }
    return malformed("this string is not closed on its line: " + quote + " is missing");
  }

  private Kind stray() {
    int character = text.codePointAt(start);
    end = Math.min(limit, start + Character.charCount(character));
    boolean plain = character > ' ' && character < 0x7F;
    return malformed(
        "unexpected character "
            + (plain ? "'" + (char) character + "'" : String.format("U+%04X", character)));
  }

  private Kind malformed(String why) {
    problem = why;
    return Kind.MALFORMED;
  }

  private char peek() {
    return end < limit ? text.charAt(end) : 0;
  }

  private boolean accept(char wanted) {
    boolean found = peek() == wanted;
    end += found ? 1 : 0;
    return found;
  }

  private boolean skipDigits() {
    int from = end;
    while (isDigit(peek())) {
      end++;
    }
    return end > from;
  }

  private boolean skipWord() {
    int from = end;
    while (end < limit) {
      int character = text.codePointAt(end);
      if (!isWordPart(character)) {
        break;
      }
      end = Math.min(limit, end + Character.charCount(character));
    }
    return end > from;
  }

  private static boolean isDigit(int character) {
    return character >= '0' && character <= '9';
  }

  /** Letters, digits and combining marks of any script, and the underscore. */
  public static boolean isWordPart(int character) {
    if (character < 0x80) {
      int lower = character | 0x20;
      return lower >= 'a' && lower <= 'z' || character == '_' || isDigit(character);
    }
    return Character.isUnicodeIdentifierPart(character)
        && !Character.isIdentifierIgnorable(character);
  }

  public static boolean isLineBreak(char character) {
    return character == '\n' || character == '\r';
  }

  public static boolean isSpace(char character) {
    return character < 0x80
        ? character == ' ' || character >= '\t' && character <= '\r' || character == END_OF_DOS_FILE
        : Character.isSpaceChar(character) || character == BYTE_ORDER_MARK;
  }
}
