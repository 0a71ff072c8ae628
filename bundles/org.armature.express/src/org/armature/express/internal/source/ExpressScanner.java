package org.armature.express.internal.source;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Cuts EXPRESS text into tokens and remarks. A published page begins and ends inside a remark that
 * is never opened or closed; its prose counts as remarks too.
 */
public final class ExpressScanner {
  /** What a token is. Keywords are words. */
  public enum Kind {
    WORD,
    NUMERAL,
    STRING,
    BITS,
    SYMBOL,
    UNCLOSED_STRING,
    UNCLOSED_REMARK,
    END
  }

  /** The text of a remark, without its brackets. */
  public record Remark(int start, int end) {}

  private static final Pattern PAGE_START =
      Pattern.compile("\\*\\)\\s*SCHEMA\\s", Pattern.CASE_INSENSITIVE);
  private static final Pattern PROSE_START = Pattern.compile("\\(\\*[ \\t]*[\\r\\n]");
  private static final Pattern PROSE_END =
      Pattern.compile(
          "\\*\\)(?=\\s*(?:USE|REFERENCE|CONSTANT|TYPE|ENTITY|SUBTYPE_CONSTRAINT|FUNCTION"
              + "|PROCEDURE|RULE|SCHEMA|END_SCHEMA)\\b)|(?<=[\\r\\n])\\*\\)");

  /** A page copied from a browser may break the line between the dashes and the part's number. */
  private static final Pattern WRAPPED_TAIL = Pattern.compile("--\\s+ISO\\b");

  private static final List<String> LONG_SYMBOLS =
      List.of(":<>:", ":=:", ":=", "<=", ">=", "<>", "<*", "**", "||");

  private final String text;
  private final List<Remark> remarks = new ArrayList<>();
  private boolean page;
  private int start;
  private int end;

  public ExpressScanner(String text) {
    this.text = text;
    boolean plain =
        next() == Kind.WORD
            && is("SCHEMA")
            && next() == Kind.WORD
            && (next() == Kind.STRING || is(";"));
    remarks.clear();
    end = 0;
    Matcher first = PAGE_START.matcher(text);
    if (!plain && first.find()) {
      page = true;
      remarks.add(new Remark(0, first.start()));
      end = first.start() + 2;
    }
  }

  /** Whether the text is a published page, with prose around the EXPRESS. */
  public boolean isPage() {
    return page;
  }

  /** The remarks passed so far. */
  public List<Remark> remarks() {
    return remarks;
  }

  public int start() {
    return start;
  }

  public int end() {
    return end;
  }

  public String token() {
    return text.substring(start, end);
  }

  /** Whether the token is this word or symbol, in any letter case. */
  public boolean is(String spelling) {
    return end - start == spelling.length()
        && text.regionMatches(true, start, spelling, 0, end - start);
  }

  public Kind next() {
    if (!skipBlanksAndRemarks()) {
      end = text.length();
      return Kind.UNCLOSED_REMARK;
    }
    if (start == text.length()) {
      return Kind.END;
    }
    char first = text.charAt(end++);
    if (isLetter(first)) {
      while (isLetter(at(end)) || isDigit(at(end)) || at(end) == '_') {
        end++;
      }
      return Kind.WORD;
    }
    if (isDigit(first)) {
      return numeral();
    }
    if (first == '\'' || first == '"') {
      return string(first);
    }
    if (first == '%' && (at(end) == '0' || at(end) == '1')) {
      while (at(end) == '0' || at(end) == '1') {
        end++;
      }
      return Kind.BITS;
    }
    end = start + Character.charCount(text.codePointAt(start));
    for (String symbol : LONG_SYMBOLS) {
      if (text.startsWith(symbol, start)) {
        end = start + symbol.length();
        break;
      }
    }
    return Kind.SYMBOL;
  }

  private Kind numeral() {
    skipDigits();
    if (at(end) == '.') {
      end++;
      skipDigits();
    }
    int exponent = at(end + 1) == '+' || at(end + 1) == '-' ? end + 2 : end + 1;
    if ((at(end) == 'e' || at(end) == 'E') && isDigit(at(exponent))) {
      end = exponent;
      skipDigits();
    }
    return Kind.NUMERAL;
  }

  private void skipDigits() {
    while (isDigit(at(end))) {
      end++;
    }
  }

  /** A string ends on its own line, so that a lost quote spoils no more than that line. */
  private Kind string(char quote) {
    int lineEnd = end;
    for (; lineEnd < text.length() && !isLineEnd(at(lineEnd)); lineEnd++) {
      if (at(lineEnd) == quote && (quote == '"' || at(++lineEnd) != quote)) {
        end = quote == '"' ? lineEnd + 1 : lineEnd;
        return Kind.STRING;
      }
    }
    return Kind.UNCLOSED_STRING;
  }

  /** Returns false at a remark that is never closed. */
  private boolean skipBlanksAndRemarks() {
    while (true) {
      start = end;
      char next = at(end);
      if (end == text.length()) {
        return true;
      } else if (next <= ' ' || next == '\uFEFF' || next > '~' && Character.isSpaceChar(next)) {
        end++;
      } else if (next == '-' && at(end + 1) == '-') {
        Matcher wrapped = page ? WRAPPED_TAIL.matcher(text).region(start, text.length()) : null;
        end = wrapped != null && wrapped.lookingAt() ? wrapped.end() : end;
        while (end < text.length() && !isLineEnd(at(end))) {
          end++;
        }
        remarks.add(new Remark(start + 2, end));
      } else if (next == '(' && at(end + 1) == '*') {
        int close = remarkEnd();
        if (close < 0 && !page) {
          return false;
        }
        remarks.add(new Remark(start + 2, close < 0 ? text.length() : close));
        end = close < 0 ? text.length() : close + 2;
      } else {
        return true;
      }
    }
  }

  private int remarkEnd() {
    if (page && PROSE_START.matcher(text).region(start, text.length()).lookingAt()) {
      Matcher close = PROSE_END.matcher(text);
      return close.find(start + 2) ? close.start() : -1;
    }
    int depth = 1;
    for (int i = start + 2; i < text.length(); i++) {
      if (text.charAt(i) == '(' && at(i + 1) == '*') {
        depth++;
        i++;
      } else if (text.charAt(i) == '*' && at(i + 1) == ')') {
        if (--depth == 0) {
          return i;
        }
        i++;
      }
    }
    return -1;
  }

  private char at(int offset) {
    return offset < text.length() ? text.charAt(offset) : '\0';
  }

  private static boolean isLineEnd(char c) {
    return c == '\n' || c == '\r';
  }

  private static boolean isLetter(char c) {
    return c >= 'a' && c <= 'z' || c >= 'A' && c <= 'Z';
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }
}
