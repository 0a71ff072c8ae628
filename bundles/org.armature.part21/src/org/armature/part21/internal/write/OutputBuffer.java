package org.armature.part21.internal.write;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** A byte buffer before a stream, without the locking of the platform's. */
final class OutputBuffer {
  private static final int LONGEST_NUMBER = 20;

  private final OutputStream out;
  private final byte[] bytes;
  private int length;

  OutputBuffer(OutputStream out, int size) {
    this.out = out;
    bytes = new byte[Math.max(size, LONGEST_NUMBER)];
  }

  void put(int c) throws IOException {
    if (length == bytes.length) {
      drain();
    }
    bytes[length++] = (byte) c;
  }

  void put(String text) throws IOException {
    put(text.getBytes(StandardCharsets.UTF_8));
  }

  void put(byte[] text) throws IOException {
    if (text.length > bytes.length - length) {
      drain();
      out.write(text);
    } else {
      System.arraycopy(text, 0, bytes, length, text.length);
      length += text.length;
    }
  }

  void putInteger(long value) throws IOException {
    if (value < 0) {
      put(Long.toString(value));
    } else {
      putDigits(value, digitCount(value), -1);
    }
  }

  /** Writes so many digits, with a point after the given number of them unless that is negative. */
  void putDigits(long value, int count, int point) throws IOException {
    if (bytes.length - length < LONGEST_NUMBER) {
      drain();
    }
    int start = length;
    length += point < 0 ? count : count + 1;
    long rest = value;
    for (int i = length - 1; i >= start; i--) {
      if (i - start == point) {
        bytes[i] = '.';
      } else {
        long tens = rest / 10;
        bytes[i] = (byte) ('0' + rest - 10 * tens);
        rest = tens;
      }
    }
  }

  void putHex(int value, int count) throws IOException {
    for (int shift = 4 * (count - 1); shift >= 0; shift -= 4) {
      put("0123456789ABCDEF".charAt(value >>> shift & 0xf));
    }
  }

  void drain() throws IOException {
    out.write(bytes, 0, length);
    length = 0;
  }

  static int digitCount(long value) {
    int count = 1;
    for (long bound = 10; count < 19 && value >= bound; bound *= 10) {
      count++;
    }
    return count;
  }
}
