package org.armature.express.internal.source;

import java.util.zip.Adler32;
import java.util.zip.CRC32;

/** Tells changed or damaged bytes apart. A message digest would double the time of a warm load. */
public final class Checksums {
  private Checksums() {}

  public static long of(byte[] bytes, int length) {
    CRC32 crc = new CRC32();
    crc.update(bytes, 0, length);
    Adler32 adler = new Adler32();
    adler.update(bytes, 0, length);
    return crc.getValue() << 32 | adler.getValue();
  }
}
