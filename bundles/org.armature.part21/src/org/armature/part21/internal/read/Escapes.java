package org.armature.part21.internal.read;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.EnumSet;
import java.util.HexFormat;
import java.util.Set;

/** Builds the value of one string, decoding its escapes once, from left to right. */
final class Escapes {
  private static final String PAGE = "\\S\\";
  private static final String CLOSE = "\\X0\\";

  private final StringBuilder value = new StringBuilder();
  private final Set<Deviation> deviations = EnumSet.noneOf(Deviation.class);
  private Charset page = StandardCharsets.ISO_8859_1;

  /**
   * Adds a stretch that holds no apostrophe and no line end.
   *
   * @param guessed whether its encoding is unknown, so that a backslash may be half of a character
   * @return whether it ends in a page escape that still needs its character
   */
  boolean append(String text, boolean guessed) {
    int at = 0;
    while (at < text.length()) {
      char c = text.charAt(at);
      int end = at;
      if (c == '\\') {
        if (at + PAGE.length() == text.length() && text.endsWith(PAGE)) {
          return true;
        }
        end = decode(text, at);
        if (end == at && !(guessed && at > 0 && text.charAt(at - 1) >= 0x80)) {
          note(Deviation.LONE_BACKSLASH);
        }
      } else if (c < ' ' && c != '\t') {
        note(Deviation.CONTROL_CHARACTER);
      }
      if (end == at) {
        value.append(c);
        end++;
      }
      at = end;
    }
    return false;
  }

  void appendApostrophe() {
    value.append('\'');
  }

  /** Adds the character that stands 128 places above this one in the current page. */
  void appendFromPage(char c) {
    String upper = new String(new byte[] {(byte) (c + 0x80)}, page);
    if (upper.equals("\uFFFD")) {
      keepPageEscape();
      value.append(c);
    } else {
      value.append(upper);
    }
  }

  void keepPageEscape() {
    note(Deviation.LONE_BACKSLASH);
    value.append(PAGE);
  }

  /** Whether it has shown that its writer does not double backslashes, as in a Windows path. */
  boolean isPath() {
    return deviations.contains(Deviation.LONE_BACKSLASH);
  }

  void note(Deviation deviation) {
    deviations.add(deviation);
  }

  Set<Deviation> deviations() {
    return deviations;
  }

  int length() {
    return value.length();
  }

  @Override
  public String toString() {
    return value.toString();
  }

  /** Decodes the escape at a backslash. Returns its end, or its start if it is none. */
  private int decode(String text, int at) {
    if (text.startsWith("\\\\", at)) {
      value.append('\\');
      return at + 2;
    } else if (text.startsWith(PAGE, at)
        && text.charAt(at + 3) >= ' '
        && text.charAt(at + 3) < 0x7f) {
      appendFromPage(text.charAt(at + 3));
      return at + 4;
    } else if (text.startsWith("\\X\\", at) && hexEnd(text, at + 3, 2) == at + 5) {
      value.append((char) code(text, at + 3, 2));
      return at + 5;
    } else if (text.regionMatches(true, at, "\\X2\\", 0, 4)) {
      return decodeRun(text, at, 4);
    } else if (text.regionMatches(true, at, "\\X4\\", 0, 4)) {
      return decodeRun(text, at, 8);
    } else if (text.startsWith("\\P", at) && text.startsWith("\\", at + 3)) {
      int part = text.charAt(at + 2) - 'A' + 1;
      if (part >= 1 && part <= 9 && !(isPath() && !text.startsWith(PAGE, at + 4))) {
        page = Charset.forName("ISO-8859-" + part);
        return at + 4;
      }
    } else if ((text.startsWith("\\N\\", at) || text.startsWith("\\F\\", at))
        && !isPath()
        && !isAfterDrive()) {
      // These direct a printer, and are no part of the value.
      return at + 3;
    }
    return at;
  }

  private boolean isAfterDrive() {
    return value.length() == 2 && value.charAt(1) == ':';
  }

  private int decodeRun(String text, int at, int width) {
    int first = at + 4;
    int end = hexEnd(text, first, text.length());
    if ((end - first) % width != 0 || !text.regionMatches(true, end, CLOSE, 0, CLOSE.length())) {
      return at;
    }
    for (int i = first; i < end; i += width) {
      if (!Character.isValidCodePoint(HexFormat.fromHexDigits(text, i, i + width))) {
        return at;
      }
    }
    if (text.charAt(at + 1) == 'x' || text.charAt(end + 1) == 'x') {
      note(Deviation.LOWER_CASE_HEX);
    }
    for (int i = first; i < end; i += width) {
      int code = code(text, i, width);
      if (code >= Character.MIN_SURROGATE && code <= Character.MAX_SURROGATE) {
        note(Deviation.SURROGATE);
      }
      value.appendCodePoint(code);
    }
    return end + CLOSE.length();
  }

  private int code(String text, int at, int width) {
    for (int i = at; i < at + width; i++) {
      if (text.charAt(i) >= 'a') {
        note(Deviation.LOWER_CASE_HEX);
      }
    }
    return HexFormat.fromHexDigits(text, at, at + width);
  }

  private static int hexEnd(String text, int first, int most) {
    int end = first;
    while (end < text.length() && end - first < most && HexFormat.isHexDigit(text.charAt(end))) {
      end++;
    }
    return end;
  }
}
