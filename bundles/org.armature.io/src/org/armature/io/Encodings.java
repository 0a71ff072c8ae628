package org.armature.io;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells encodings by a file's first bytes, and decodes where none can be told. */
public final class Encodings {
  public static final Charset WESTERN = Charset.forName("windows-1252");

  /** How many bytes {@link #detect} wants to see. */
  public static final int SAMPLE_SIZE = 64;

  private static final Charset UTF_32LE = Charset.forName("UTF-32LE");
  private static final Charset UTF_32BE = Charset.forName("UTF-32BE");
  private static final char[] WESTERN_CHARACTERS = westernCharacters();

  /**
   * An encoding that the bytes show.
   *
   * @param markLength the bytes of its byte-order mark; 0 if it is told from the zero bytes
   */
  public record Detected(Charset charset, int markLength) {}

  private Encodings() {}

  /** Finds a byte-order mark, or UTF-16 without one. Null means one byte for each ASCII letter. */
  public static @Nullable Detected detect(byte[] start) {
    for (Charset charset :
        List.of(
            StandardCharsets.UTF_8,
            UTF_32LE,
            UTF_32BE,
            StandardCharsets.UTF_16LE,
            StandardCharsets.UTF_16BE)) {
      byte[] mark = "\uFEFF".getBytes(charset);
      if (start.length >= mark.length
          && Arrays.equals(start, 0, mark.length, mark, 0, mark.length)) {
        return new Detected(charset, mark.length);
      }
    }
    if (isWide(start, 0)) {
      return new Detected(StandardCharsets.UTF_16LE, 0);
    }
    return isWide(start, 1) ? new Detected(StandardCharsets.UTF_16BE, 0) : null;
  }

  /** Whether it starts with two ASCII characters in 16 bits each, and holds no NUL character. */
  private static boolean isWide(byte[] start, int low) {
    int length = Math.min(start.length, SAMPLE_SIZE) & ~1;
    for (int i = 0; i < length; i += 2) {
      boolean narrow = start[i + 1 - low] == 0;
      if (narrow ? start[i + low] >= 0 && start[i + low] < '\t' : i < 4) {
        return false;
      }
    }
    return length >= 4;
  }

  /** Decodes as Windows-1252. Its five undefined bytes keep their codes, so that none is lost. */
  public static String western(byte[] bytes, int length) {
    char[] text = new char[length];
    for (int i = 0; i < length; i++) {
      text[i] = WESTERN_CHARACTERS[bytes[i] & 0xff];
    }
    return new String(text);
  }

  private static char[] westernCharacters() {
    byte[] all = new byte[256];
    for (int i = 0; i < all.length; i++) {
      all[i] = (byte) i;
    }
    char[] characters = new String(all, WESTERN).toCharArray();
    for (int i = 0; i < all.length; i++) {
      characters[i] = characters[i] == '\uFFFD' ? (char) i : characters[i];
    }
    return characters;
  }
}
