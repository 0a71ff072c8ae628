package org.armature.part21.internal;

import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/**
 * The comments, after an instance, that keep what Part 21 has no place for: {@code @name bracket}
 * and {@code @inline}.
 */
public final class Notes {
  public static final String INLINE = "@inline";

  private static final String NAME = "@name ";
  private static final int CODE_LENGTH = 4;

  private Notes() {}

  /** Other characters than ASCII letters, digits and underscores become % and four hex digits. */
  public static String ofLabel(String label) {
    StringBuilder note = new StringBuilder(NAME);
    for (char c : label.toCharArray()) {
      if (isPlain(c)) {
        note.append(c);
      } else {
        note.append('%').append(HexFormat.of().withUpperCase().toHexDigits(c));
      }
    }
    return note.toString();
  }

  /** The label in a note, or null if the note is not one that {@link #ofLabel} writes. */
  public static @Nullable String labelIn(String note) {
    if (!note.startsWith(NAME)) {
      return null;
    }
    StringBuilder label = new StringBuilder();
    for (int i = NAME.length(); i < note.length(); i++) {
      char c = note.charAt(i);
      int end = i + 1 + CODE_LENGTH;
      if (isPlain(c)) {
        label.append(c);
      } else if (c == '%'
          && end <= note.length()
          && note.substring(i + 1, end).chars().allMatch(HexFormat::isHexDigit)) {
        label.append((char) HexFormat.fromHexDigits(note, i + 1, end));
        i += CODE_LENGTH;
      } else {
        return null;
      }
    }
    return label.isEmpty() ? null : label.toString();
  }

  private static boolean isPlain(char c) {
    return c == '_' || c < 0x80 && Character.isLetterOrDigit(c);
  }
}
