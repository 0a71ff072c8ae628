package org.armature.io;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import org.armature.schema.data.Span;
import org.armature.validation.Severity;
import org.armature.validation.rules.Findings;
import org.armature.validation.rules.StructuralRule;
import org.jspecify.annotations.Nullable;

/**
 * The text of a whole file.
 *
 * @param charset what it was decoded as
 * @param marked whether it began with a byte-order mark, which the text does not hold
 * @param guessed whether the charset is a guess, of which the user must be told
 * @param malformedAt where the text first has U+FFFD for bytes that the charset lacks, or -1
 */
public record DecodedText(
    String text, Charset charset, boolean marked, boolean guessed, int malformedAt) {
  public DecodedText(String text, Charset charset, boolean marked, boolean guessed) {
    this(text, charset, marked, guessed, -1);
  }

  /**
   * Decodes by the byte-order mark, else as stated, else as UTF-16 if it looks so, else as UTF-8
   * or, failing that, Windows-1252.
   */
  public static DecodedText of(byte[] bytes, @Nullable Charset stated) {
    Encodings.Detected detected = Encodings.detect(bytes);
    if (detected != null && detected.markLength() > 0) {
      return decode(bytes, detected.markLength(), detected.charset(), false);
    } else if (stated != null) {
      return decode(bytes, 0, stated, false);
    } else if (detected != null) {
      return decode(bytes, 0, detected.charset(), true);
    }
    DecodedText utf8 = decode(bytes, 0, StandardCharsets.UTF_8, false);
    return utf8.isMalformed()
        ? new DecodedText(Encodings.western(bytes, bytes.length), Encodings.WESTERN, false, true)
        : utf8;
  }

  private static DecodedText decode(byte[] bytes, int from, Charset charset, boolean guessed) {
    String text = new String(bytes, from, bytes.length - from, charset);
    int malformedAt = -1;
    if (text.indexOf('\uFFFD') >= 0) {
      CharsetDecoder strict = charset.newDecoder();
      CharBuffer good = CharBuffer.allocate(text.length());
      if (strict.decode(ByteBuffer.wrap(bytes, from, bytes.length - from), good, true).isError()) {
        malformedAt = good.position();
      }
    }
    return new DecodedText(text, charset, from > 0, guessed, malformedAt);
  }

  /** Whether bytes were lost, so that the text must not be saved or converted. */
  public boolean isMalformed() {
    return malformedAt >= 0;
  }

  /** Reports lost bytes as an error, or else a guess as a warning. */
  public void report(Findings findings) {
    if (isMalformed()) {
      String message =
          "these bytes are not " + charset + "; give the file's encoding with --encoding";
      findings.at(place(malformedAt), Severity.ERROR, StructuralRule.ENCODING, null, message);
    } else if (guessed) {
      int first = 0;
      while (first < text.length() && text.charAt(first) < 0x80) {
        first++;
      }
      Span place = charset.equals(Encodings.WESTERN) ? place(first) : Span.FILE_START;
      String message =
          "the file is not UTF-8 and is read as " + charset + "; if that is wrong, use --encoding";
      findings.at(place, Severity.WARNING, StructuralRule.ENCODING, null, message);
    }
  }

  private Span place(int offset) {
    int line = 1;
    int lineStart = 0;
    for (int i = 0; i < offset; i++) {
      char c = text.charAt(i);
      if (c == '\n' || c == '\r' && !text.startsWith("\n", i + 1)) {
        line++;
        lineStart = i + 1;
      }
    }
    return new Span(line, offset - lineStart + 1, 1);
  }
}
