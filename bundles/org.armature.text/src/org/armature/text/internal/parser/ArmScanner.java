package org.armature.text.internal.parser;

import static org.armature.text.ArmLiterals.isSpace;
import static org.armature.text.ArmLiterals.isWordPart;

import org.armature.io.Limits;
import org.armature.text.ArmLiterals;
import org.armature.text.TokenKind;
import org.jspecify.annotations.Nullable;

/** A cursor over the tokens of a text. Any text has tokens; some may be malformed. */
public final class ArmScanner {
  private static final int LONGEST_INSTANCE_NUMBER = 19;

  private final String text;
  private final int limit;
  private TokenKind kind = TokenKind.END;
  private int start;
  private int end;
  private boolean firstOnLine;
  private String problem = "";

  public ArmScanner(String text) {
    this(text, 0, text.length());
  }

  public ArmScanner(String text, int from, int to) {
    this.text = text;
    limit = to;
    end = from;
  }

  /** Makes the next token begin at this offset. */
  public ArmScanner moveTo(int offset) {
    end = offset;
    return this;
  }

  public TokenKind kind() {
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

  public @Nullable DirectiveKeyword keyword() {
    return kind == TokenKind.WORD ? DirectiveKeyword.at(text, start, end) : null;
  }

  public ArmToken token() {
    return new ArmToken(text, kind, start, end);
  }

  /** Moves to the next token that is neither space nor a comment. */
  public TokenKind next() {
    firstOnLine = false;
    while (nextOfAnyKind() == TokenKind.SPACE || kind.isComment()) {
      for (int i = start; i < end && !firstOnLine; i++) {
        firstOnLine = isLineBreak(text.charAt(i));
      }
    }
    return kind;
  }

  public TokenKind nextOfAnyKind() {
    start = end;
    kind = start < limit ? scan(text.charAt(end++)) : TokenKind.END;
    return kind;
  }

  private TokenKind scan(char first) {
    return switch (first) {
      case '{' -> TokenKind.OPEN_BRACE;
      case '}' -> TokenKind.CLOSE_BRACE;
      case '[' -> TokenKind.OPEN_BRACKET;
      case ']' -> TokenKind.CLOSE_BRACKET;
      case '(' -> TokenKind.OPEN_PARENTHESIS;
      case ')' -> TokenKind.CLOSE_PARENTHESIS;
      case ':' -> TokenKind.COLON;
      case ',' -> TokenKind.COMMA;
      case '&' -> TokenKind.AMPERSAND;
      case '=' -> TokenKind.EQUALS;
      case '$' -> TokenKind.UNSET;
      case '*' -> TokenKind.DERIVED;
      case '"' -> quoted('"', TokenKind.STRING);
      case '`' -> quoted('`', TokenKind.WORD);
      case '@' -> accept('"') ? quoted('"', TokenKind.VERBATIM) : stray();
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

  private TokenKind space() {
    while (isSpace(peek())) {
      end++;
    }
    return TokenKind.SPACE;
  }

  private TokenKind comment() {
    if (accept('/')) {
      while (end < limit && !isLineBreak(peek())) {
        end++;
      }
      return TokenKind.LINE_COMMENT;
    } else if (!accept('*')) {
      return stray();
    }
    int close = text.indexOf("*/", end);
    boolean closed = close >= 0 && close + 2 <= limit;
    end = closed ? close + 2 : limit;
    return closed
        ? TokenKind.BLOCK_COMMENT
        : malformed("this comment is not closed: */ is missing");
  }

  /** An overlong comment is not skipped, so that the limit on tokens applies to it too. */
  private TokenKind withinLimit(TokenKind comment) {
    return end - start > Limits.TOKEN_LENGTH ? malformed("this comment is too long") : comment;
  }

  private TokenKind word() {
    end = start;
    if (!skipWord()) {
      return stray();
    }
    if (peek() == '.' && end + 1 < limit && isWordPart(text.codePointAt(end + 1))) {
      end++;
      skipWord();
    }
    return TokenKind.WORD;
  }

  private TokenKind number() {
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
      return TokenKind.NUMBER;
    } else if (!signed && !point) {
      return word();
    }
    while (accept('.')) {
      skipWord();
    }
    return malformed("malformed number " + token().excerpt());
  }

  private TokenKind item() {
    TokenKind name =
        accept('`') ? quoted('`', TokenKind.ITEM) : skipWord() ? TokenKind.ITEM : stray();
    return name == TokenKind.MALFORMED || accept('.')
        ? name
        : malformed("an enumeration item is a bare word, or stands between dots as in .ITEM.");
  }

  private TokenKind binary() {
    if (accept('`')) {
      return quoted('`', TokenKind.BINARY);
    }
    skipWord();
    return TokenKind.BINARY;
  }

  private TokenKind instanceNumber() {
    if (!skipDigits() | skipWord()) {
      return malformed("expected digits after #; a comment begins with //");
    } else if (end - start > LONGEST_INSTANCE_NUMBER
        && ArmLiterals.instanceNumber(token().getText()) < 0) {
      return malformed("the instance number " + token().excerpt() + " is too large");
    }
    return TokenKind.HASH_NUMBER;
  }

  private TokenKind quoted(char quote, TokenKind result) {
    int badEscape = -1;
    while (end < limit && !isLineBreak(peek())) {
      char next = text.charAt(end++);
      if (next == quote) {
        return badEscape < 0
            ? result
            : malformed(
                "unknown escape "
                    + ArmLiterals.excerpt(text, badEscape, badEscape + 2)
                    + " in a string; write \\\\ for a backslash");
      } else if (next == '\\') {
        int length = ArmLiterals.escapeLength(text, end, limit);
        badEscape = length == 0 && badEscape < 0 ? end - 1 : badEscape;
        end += length;
      }
    }
    return malformed("this string is not closed on its line: " + quote + " is missing");
  }

  private TokenKind stray() {
    int character = text.codePointAt(start);
    end = Math.min(limit, start + Character.charCount(character));
    boolean plain = character > ' ' && character < 0x7F;
    return malformed(
        "unexpected character "
            + (plain ? "'" + (char) character + "'" : String.format("U+%04X", character)));
  }

  private TokenKind malformed(String why) {
    problem = why;
    return TokenKind.MALFORMED;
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

  public static boolean isLineBreak(char character) {
    return character == '\n' || character == '\r';
  }
}
