package org.armature.schema.codec;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes what {@link ByteReader} reads. */
public class ByteWriter {
  private ByteArrayOutputStream bytes = new ByteArrayOutputStream(1 << 16);

  /** Seven bits a byte, so small numbers that are not negative take least room. */
  public void number(long value) {
    long rest = value;
    for (; (rest & ~0x7FL) != 0; rest >>>= 7) {
      bytes.write((int) rest | 0x80);
    }
    bytes.write((int) rest);
  }

  public void flag(boolean value) {
    number(value ? 1 : 0);
  }

  protected void tag(Enum<?> tag) {
    number(tag.ordinal());
  }

  public void text(String text) {
    block(text.getBytes(StandardCharsets.UTF_8));
  }

  private void block(byte[] block) {
    number(block.length);
    append(block);
  }

  public void append(byte[] written) {
    bytes.writeBytes(written);
  }

  public <T> void list(Collection<T> items, Consumer<T> writer) {
    number(items.size());
    items.forEach(writer);
  }

  protected <T> void optional(@Nullable T item, Consumer<T> writer) {
    flag(item != null);
    if (item != null) {
      writer.accept(item);
    }
  }

  /** Writes something after its length, so that a reader can leave it for later. */
  protected void deferred(Runnable writer) {
    ByteArrayOutputStream outer = bytes;
    bytes = new ByteArrayOutputStream();
    writer.run();
    byte[] inner = written();
    bytes = outer;
    block(inner);
  }

  public byte[] written() {
    return bytes.toByteArray();
  }

  /** What was written, followed by its checksum. */
  public byte[] sealed() {
    byte[] content = written();
    return ByteBuffer.allocate(content.length + Long.BYTES)
        .put(content)
        .putLong(Checksums.of(content, content.length))
        .array();
  }
}
