package org.armature.xmi.internal;

import java.io.BufferedInputStream;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.armature.io.DecodedText;
import org.armature.io.Limits;
import org.armature.schema.Names;
import org.armature.validation.InputException;
import org.jspecify.annotations.Nullable;

/**
 * The characters of an XML file. It refuses an overlong value before the parser has buffered it.
 */
final class XmlText extends FilterReader {
  /** Stands for bytes that the encoding lacks. XML forbids it, so the parser reports the place. */
  static final char UNDECODABLE = '\uFFFF';

  private static final int HEAD_BYTES = 256;
  private static final Pattern DECLARED =
      Pattern.compile("^<\\?xml[^>]*encoding\\s*=\\s*[\"']([\\w.:-]+)[\"']");

  private final Path file;
  private int line = 1;
  private int sinceTag;

  private XmlText(InputStream bytes, Charset charset, Path file) {
    super(
        new InputStreamReader(
            bytes,
            charset
                .newDecoder()
                .onMalformedInput(CodingErrorAction.REPLACE)
                .onUnmappableCharacter(CodingErrorAction.REPLACE)
                .replaceWith(String.valueOf(UNDECODABLE))));
    this.file = file;
  }

  /**
   * Decodes by the byte-order mark, else as the user states, else as the file declares, else as
   * UTF-8.
   */
  static XmlText of(InputStream content, @Nullable Charset stated, Path file) throws IOException {
    BufferedInputStream bytes = new BufferedInputStream(content);
    bytes.mark(HEAD_BYTES);
    byte[] start = bytes.readNBytes(HEAD_BYTES);
    if (start.length == 0) {
      throw new XmiDocument.Unreadable(1, "the file is empty");
    }
    DecodedText head = DecodedText.of(start, stated);
    bytes.reset();
    if (head.marked()) {
      bytes.skipNBytes("\uFEFF".getBytes(head.charset()).length);
    }
    if (head.marked() || stated != null || head.charset().name().startsWith("UTF-16")) {
      return new XmlText(bytes, head.charset(), file);
    }
    Matcher declared = DECLARED.matcher(head.text());
    try {
      // A declaration that could be read as ASCII is wrong if it claims UTF-16.
      boolean usable = declared.find() && !Names.upper(declared.group(1)).startsWith("UTF-");
      return new XmlText(
          bytes, usable ? Charset.forName(declared.group(1)) : StandardCharsets.UTF_8, file);
    } catch (IllegalArgumentException unknown) {
      throw new XmiDocument.Unreadable(
          1, "there is no encoding " + declared.group(1) + "; state the right one with --encoding");
    }
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    int count = super.read(buffer, offset, length);
    for (int i = offset; i < offset + count; i++) {
      line += buffer[i] == '\n' ? 1 : 0;
      sinceTag = buffer[i] == '<' ? 0 : sinceTag + 1;
    }
    if (sinceTag > Limits.TOKEN_LENGTH) {
      throw new InputException(
          file,
          line,
          "an element's values are longer than "
              + Limits.TOKEN_LENGTH
              + " characters, which is the limit");
    }
    return count;
  }
}
