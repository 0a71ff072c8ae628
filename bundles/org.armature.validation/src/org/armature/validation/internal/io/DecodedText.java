package org.armature.validation.internal.io;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The text of a whole file.
 *
 * @param charset what it was decoded as
 * @param marked whether it began with a byte-order mark, which the text does not hold
 * @param guessed whether the charset is a guess, of which the user must be told
 */
public record DecodedText(String text, Charset charset, boolean marked, boolean guessed) {
  /**
   * Decodes by the byte-order mark, else as stated, else as UTF-8 or, failing that, Windows-1252.
   */
  public static DecodedText of(byte[] bytes, @Nullable Charset stated) {
    for (Charset charset :
        List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)) {
      byte[] mark = "\uFEFF".getBytes(charset);
      if (bytes.length >= mark.length
          && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length)) {
        return new DecodedText(
            new String(bytes, mark.length, bytes.length - mark.length, charset),
            charset,
            true,
            false);
      }
    }
    if (stated != null) {
      return new DecodedText(new String(bytes, stated), stated, false, false);
    }
    try {
      return new DecodedText(
          StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString(),
          StandardCharsets.UTF_8,
          false,
          false);
    } catch (CharacterCodingException notUtf8) {
      Charset western = Charset.forName("windows-1252");
      return new DecodedText(new String(bytes, western), western, false, true);
    }
  }
}
