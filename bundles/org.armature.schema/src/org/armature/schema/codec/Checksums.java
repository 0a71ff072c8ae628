package org.armature.schema.codec;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.zip.CRC32;

/**
 * Tells changed or damaged bytes apart, by their number and their CRC. A message digest would
 * double the time of a warm load.
 */
public final class Checksums {
  private Checksums() {}

  public static long of(byte[] bytes, int length) {
    CRC32 crc = new CRC32();
    crc.update(bytes, 0, length);
    return (long) length << 32 | crc.getValue();
  }

  /** Reads through a small buffer: fresh memory for a whole long form costs more than its CRC. */
  public static long of(Path file) throws IOException {
    CRC32 crc = new CRC32();
    byte[] buffer = new byte[1 << 16];
    long length = 0;
    try (InputStream in = new FileInputStream(file.toFile())) {
      for (int count = in.read(buffer); count > 0; count = in.read(buffer)) {
        crc.update(buffer, 0, count);
        length += count;
      }
    }
    return length << 32 | crc.getValue();
  }
}
