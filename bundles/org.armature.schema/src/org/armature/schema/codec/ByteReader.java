package org.armature.schema.codec;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads what {@link ByteWriter} wrote. */
public class ByteReader {
  private static final Supplier<String> EMPTY = new LazyText(new byte[0], 0, 0);

  protected final byte[] bytes;
  protected int position;

  private record LazyText(byte[] bytes, int start, int length) implements Supplier<String> {
    @Override
    public String get() {
      return new String(bytes, start, length, StandardCharsets.UTF_8);
    }
  }

  public ByteReader(byte[] bytes, int position) {
    this.position = position;
    this.bytes = bytes;
  }

  /** Null unless the bytes end in their own checksum. */
  public static @Nullable ByteReader ofSealed(byte[] bytes) {
    int length = bytes.length - Long.BYTES;
    return length > 0 && ByteBuffer.wrap(bytes).getLong(length) == Checksums.of(bytes, length)
        ? new ByteReader(bytes, 0)
        : null;
  }

  public long longNumber() {
    long value = 0;
    for (int shift = 0; ; shift += 7) {
      byte next = bytes[position++];
      value |= (next & 0x7FL) << shift;
      if (next >= 0) {
        return value;
      }
    }
  }

  public int number() {
    return bytes[position] >= 0 ? bytes[position++] : (int) longNumber();
  }

  public boolean flag() {
    return bytes[position++] != 0;
  }

  public String text() {
    int length = number();
    position += length;
    return new String(bytes, position - length, length, StandardCharsets.UTF_8);
  }

  /** A text that is all ASCII, as names are, which spares decoding it. */
  protected String name() {
    int length = number();
    position += length;
    return new String(bytes, position - length, length, StandardCharsets.ISO_8859_1);
  }

  /** Passes a text that most runs never read. */
  protected Supplier<String> lazyText() {
    int length = number();
    position += length;
    return length == 0 ? EMPTY : new LazyText(bytes, position - length, length);
  }
}
