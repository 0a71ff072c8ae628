package org.armature.io;

/** Makes users' text safe to show: it cannot steer a terminal, reorder a line or break XML. */
public final class PlainText {
  private PlainText() {}

  /** The text on one line, with each character that is not harmless spelt as an escape. */
  public static String of(String text) {
    StringBuilder plain = null;
    int copied = 0;
    for (int i = 0; i < text.length(); ) {
      int point = text.codePointAt(i);
      int next = i + Character.charCount(point);
      if (!isHarmless(point)) {
        plain = plain == null ? new StringBuilder() : plain;
        plain
            .append(text, copied, i)
            .append(
                switch (point) {
                  case '\n' -> "\\n";
                  case '\r' -> "\\r";
                  case '\t' -> "\\t";
                  default -> escape(point);
                });
        copied = next;
      }
      i = next;
    }
    return plain == null ? text : plain.append(text, copied, text.length()).toString();
  }

  /** The plain text as content or as a quoted attribute of HTML or XML. */
  public static String inMarkup(String text) {
    return of(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  /** The text, or its first characters and an ellipsis. */
  public static String shorten(String text, int most) {
    if (text.length() <= most) {
      return text;
    }
    return text.substring(0, Character.isHighSurrogate(text.charAt(most - 1)) ? most - 1 : most)
        + "...";
  }

  /** About how many cells of a fixed-width font the text takes. */
  public static int width(String text) {
    int width = 0;
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      width += width(text.codePointAt(i));
    }
    return width;
  }

  /** False for controls, line separators, direction marks, lone surrogates and non-characters. */
  static boolean isHarmless(int point) {
    if (point < 0xA0) {
      return point >= ' ' && point < 0x7F;
    }
    return !(point == 0x061C
        || point == 0x200E
        || point == 0x200F
        || within(point, 0x2028, 0x202E)
        || within(point, 0x2066, 0x2069)
        || within(point, Character.MIN_SURROGATE, Character.MAX_SURROGATE)
        || point == 0xFEFF
        || point == 0xFFFE
        || point == 0xFFFF);
  }

  /** One UTF-16 unit, spelt as in JSON. */
  public static String escape(int unit) {
    return "\\u" + Integer.toHexString(0x10000 | unit).substring(1);
  }

  private static int width(int point) {
    int type = Character.getType(point);
    if (type == Character.NON_SPACING_MARK
        || type == Character.ENCLOSING_MARK
        || type == Character.FORMAT) {
      return 0;
    }
    boolean wide =
        within(point, 0x1100, 0x115F)
            || within(point, 0x2E80, 0xA4CF)
            || within(point, 0xAC00, 0xD7A3)
            || within(point, 0xF900, 0xFAFF)
            || within(point, 0xFF01, 0xFF60)
            || within(point, 0x1F300, 0x1FAFF)
            || within(point, 0x20000, 0x3FFFF);
    return wide ? 2 : 1;
  }

  private static boolean within(int point, int first, int last) {
    return point >= first && point <= last;
  }
}
