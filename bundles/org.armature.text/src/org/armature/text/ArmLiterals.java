package org.armature.text;

import java.math.BigInteger;
import java.util.HexFormat;
import org.armature.text.internal.parser.ArmScanner;

/** The spelling of names, strings and numbers, in both directions. */
public final class ArmLiterals {
  private static final String ESCAPES = "\"`'\\/nrtbf";
  private static final String ESCAPED = "\"`'\\/\n\r\t\b\f";
  private static final int UNICODE_ESCAPE_LENGTH = 5;
  private static final int SAFE_LONG_DIGITS = 18;
  private static final int LONGEST_EXCERPT = 60;
  private static final char END_OF_DOS_FILE = 0x1A;
  private static final char BYTE_ORDER_MARK = 0xFEFF;

  private ArmLiterals() {}

  /** How many characters after a backslash belong to its escape; 0 if it begins none. */
  public static int escapeLength(String text, int offset, int limit) {
    if (offset >= limit) {
      return 0;
    } else if (text.charAt(offset) != 'u') {
      return ESCAPES.indexOf(text.charAt(offset)) < 0 ? 0 : 1;
    }
    for (int i = offset + 1; i < offset + UNICODE_ESCAPE_LENGTH; i++) {
      if (i >= limit || !HexFormat.isHexDigit(text.charAt(i))) {
        return 0;
      }
    }
    return UNICODE_ESCAPE_LENGTH;
  }

  /** The content of a well-formed token in quotes. */
  public static String unquote(String quoted) {
    int end = quoted.length() - 1;
    if (quoted.indexOf('\\') < 0) {
      return end == 1 ? "" : quoted.substring(1, end);
    }
    StringBuilder content = new StringBuilder(end);
    for (int i = 1; i < end; i++) {
      char next = quoted.charAt(i);
      if (next != '\\') {
        content.append(next);
      } else if (quoted.charAt(i + 1) == 'u') {
        content.append(
            (char) HexFormat.fromHexDigits(quoted, i + 2, i + 1 + UNICODE_ESCAPE_LENGTH));
        i += UNICODE_ESCAPE_LENGTH;
      } else {
        content.append(ESCAPED.charAt(ESCAPES.indexOf(quoted.charAt(++i))));
      }
    }
    return content.toString();
  }

  public static String string(String content) {
    return quote(content, '"');
  }

  private static String quote(String content, char quote) {
    StringBuilder out = new StringBuilder(content.length() + 2).append(quote);
    for (int i = 0; i < content.length(); ) {
      int character = content.codePointAt(i);
      if (character == quote || character == '\\') {
        out.append('\\');
      }
      appendVisibly(character, out);
      i += Character.charCount(character);
    }
    return out.append(quote).toString();
  }

  private static void appendVisibly(int character, StringBuilder out) {
    if (character >= ' ' && character < 0x7F || isVisible(character)) {
      out.appendCodePoint(character);
    } else if (ESCAPED.indexOf(character) >= 0) {
      out.append('\\').append(ESCAPES.charAt(ESCAPED.indexOf(character)));
    } else {
      for (char unit : Character.toChars(character)) {
        out.append("\\u").append(HexFormat.of().withUpperCase().toHexDigits(unit));
      }
    }
  }

  private static boolean isVisible(int character) {
    return switch (Character.getType(character)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          false;
      default -> true;
    };
  }

  public static String excerpt(String text, int start, int end) {
    StringBuilder out = new StringBuilder();
    text.substring(start, Math.min(end, start + LONGEST_EXCERPT))
        .codePoints()
        .forEach(character -> appendVisibly(character, out));
    return end - start > LONGEST_EXCERPT ? out + "..." : out.toString();
  }

  /** A name for a message: short, and with nothing that a terminal would obey. */
  public static String excerpt(String name) {
    return excerpt(name, 0, name.length());
  }

  /** Whether a name can be written as it is. */
  public static boolean isWord(String name) {
    ArmScanner scanner = new ArmScanner(name);
    return scanner.nextOfAnyKind() == TokenKind.WORD
        && scanner.end() == name.length()
        && name.charAt(0) != '`'
        && name.indexOf('.') < 0;
  }

  /** A name as it is, or in backquotes if it is no word. */
  public static String word(String name) {
    return isWord(name) ? name : quote(name, '`');
  }

  /** An instance's name as it is written. */
  public static String instanceName(String name) {
    return instanceNumber(name) >= 0 ? name : word(name);
  }

  /** What follows the % of a binary value. */
  public static String digits(String digits) {
    return digits.codePoints().allMatch(ArmLiterals::isWordPart) ? digits : quote(digits, '`');
  }

  /** The name of an enumeration item between its dots. */
  public static String item(String name) {
    boolean plain = isWord(name) && !Character.isDigit(name.charAt(0));
    return "." + (plain ? name : quote(name, '`')) + ".";
  }

  /** Takes the backquotes off a word that has them. */
  public static String bare(String word) {
    return word.startsWith("`") ? unquote(word) : word;
  }

  /** A word without its backquotes, or an instance number without leading zeros. */
  public static String name(String text) {
    return text.startsWith("#0") ? "#" + instanceNumber(text) : bare(text);
  }

  /** The 12 of {@code #12}, or -1 for any other name. */
  public static long instanceNumber(String name) {
    if (name.length() < 2 || name.charAt(0) != '#' || !Character.isDigit(name.charAt(1))) {
      return -1;
    }
    try {
      return Long.parseLong(name, 1, name.length(), 10);
    } catch (NumberFormatException tooLarge) {
      return -1;
    }
  }

  /** A Long, a BigInteger, or a Double that may be infinite. */
  public static Number number(String text) {
    if (text.indexOf('.') >= 0 || text.indexOf('e') >= 0 || text.indexOf('E') >= 0) {
      return Double.valueOf(text);
    } else if (text.length() <= SAFE_LONG_DIGITS) {
      return Long.valueOf(text);
    }
    BigInteger big = new BigInteger(text);
    return big.bitLength() < Long.SIZE ? Long.valueOf(big.longValue()) : big;
  }

  /** Letters, digits and combining marks of any script, and the underscore. */
  public static boolean isWordPart(int character) {
    if (character < 0x80) {
      int lower = character | 0x20;
      return lower >= 'a' && lower <= 'z'
          || character == '_'
          || character >= '0' && character <= '9';
    }
    return Character.isUnicodeIdentifierPart(character)
        && !Character.isIdentifierIgnorable(character);
  }

  public static boolean isSpace(char character) {
    return character < 0x80
        ? character == ' ' || character >= '\t' && character <= '\r' || character == END_OF_DOS_FILE
        : Character.isSpaceChar(character) || character == BYTE_ORDER_MARK;
  }
}
