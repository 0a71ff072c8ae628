package org.armature.part21.internal.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;

/**
 * Turns any encoding into UTF-8, in which no part of a character looks like a backslash. Bytes that
 * the encoding lacks become one that UTF-8 lacks, so that the reader reports them in their place.
 */
final class Transcoder extends InputStream {
  private static final int SIZE = 1 << 14;
  private static final byte MALFORMED = (byte) 0xff;

  private final InputStream in;
  private final CharsetDecoder decoder;
  private final ByteBuffer input = ByteBuffer.allocate(SIZE).flip();
  private final CharBuffer characters = CharBuffer.allocate(SIZE);
  private ByteBuffer output = ByteBuffer.allocate(0);
  private boolean drained;

  Transcoder(InputStream in, Charset charset) {
    this.in = in;
    // A lone surrogate, which no decoder gives for good bytes, stands for bad ones on the way.
    decoder =
        charset
            .newDecoder()
            .onMalformedInput(CodingErrorAction.REPLACE)
            .onUnmappableCharacter(CodingErrorAction.REPLACE)
            .replaceWith("\uDC00");
  }

  @Override
  public int read() throws IOException {
    return fill() ? output.get() & 0xff : -1;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    if (!fill()) {
      return -1;
    }
    int count = Math.min(length, output.remaining());
    output.get(bytes, offset, count);
    return count;
  }

  private boolean fill() throws IOException {
    while (!output.hasRemaining() && (!drained || input.hasRemaining())) {
      if (!drained) {
        input.compact();
        int count = in.read(input.array(), input.position(), input.remaining());
        drained = count < 0;
        input.position(input.position() + Math.max(count, 0)).flip();
      }
      decoder.decode(input, characters.clear(), drained);
      encode(characters.flip());
    }
    return output.hasRemaining();
  }

  private void encode(CharBuffer text) {
    output = ByteBuffer.allocate(3 * text.remaining());
    CharsetEncoder encoder = StandardCharsets.UTF_8.newEncoder();
    while (encoder.encode(text, output, true).isError()) {
      text.get();
      output.put(MALFORMED);
    }
    output.flip();
  }
}
