package org.armature.express.internal.store;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.function.Consumer;
import org.armature.express.internal.source.Checksums;

/** Writes what {@link ByteReader} reads. */
final class ByteWriter {
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream(1 << 16);

  /** Seven bits a byte, so small numbers that are not negative take least room. */
  void number(long value) {
    long rest = value;
    for (; (rest & ~0x7FL) != 0; rest >>>= 7) {
      bytes.write((int) rest | 0x80);
    }
    bytes.write((int) rest);
  }

  void flag(boolean value) {
    number(value ? 1 : 0);
  }

  void text(String text) {
    block(text.getBytes(StandardCharsets.UTF_8));
  }

  void block(byte[] block) {
    number(block.length);
    append(block);
  }

  void append(byte[] written) {
    bytes.writeBytes(written);
  }

  <T> void list(Collection<T> items, Consumer<T> writer) {
    number(items.size());
    items.forEach(writer);
  }

  /** What was written, followed by its checksum. */
  byte[] sealed() {
    byte[] content = bytes.toByteArray();
    return ByteBuffer.allocate(content.length + Long.BYTES)
        .put(content)
        .putLong(Checksums.of(content, content.length))
        .array();
  }
}
