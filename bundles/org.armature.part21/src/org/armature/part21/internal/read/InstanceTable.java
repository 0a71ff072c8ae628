package org.armature.part21.internal.read;

import java.util.Arrays;
import java.util.concurrent.ThreadLocalRandom;
import org.armature.schema.internal.data.Instance;
import org.jspecify.annotations.Nullable;

/**
 * The instances by number, each made at its first mention. Numbers that are small for the size of
 * the file index an array; the others are hashed.
 */
final class InstanceTable {
  private static final int SPARSEST = 16;
  private static final int ALWAYS_DIRECT = 1 << 20;
  private static final int LONGEST_DIRECT = 1 << 30;

  private @Nullable Instance[] direct = new Instance[1 << 12];
  private @Nullable Instance[] hashed = new Instance[16];
  private int hashedCount;
  private int size;

  /** Differs from run to run, so that no file can be made to collide. It affects no result. */
  private final long scatter = ThreadLocalRandom.current().nextLong();

  Instance get(long number) {
    if (number >= direct.length) {
      if (number >= Math.min(ALWAYS_DIRECT + (long) SPARSEST * size, LONGEST_DIRECT)) {
        return getHashed(number);
      }
      growDirect((int) number);
    }
    Instance instance = direct[(int) number];
    if (instance == null) {
      instance = new Instance(number);
      direct[(int) number] = instance;
      size++;
    }
    return instance;
  }

  /** How many numbers have been mentioned. */
  int size() {
    return size;
  }

  /** Whether the file has a statement for this instance, be it broken or a reference elsewhere. */
  static boolean isDeclared(Instance instance) {
    return instance.index() >= 0 || instance.span().line() > 0;
  }

  private void growDirect(int number) {
    direct = Arrays.copyOf(direct, 2 * Integer.highestOneBit(number));
    rehash(hashed.length);
  }

  private Instance getHashed(long number) {
    int slot = slot(number);
    Instance instance = hashed[slot];
    if (instance == null) {
      instance = new Instance(number);
      hashed[slot] = instance;
      size++;
      if (2 * ++hashedCount > hashed.length) {
        rehash(2 * hashed.length);
      }
    }
    return instance;
  }

  private int slot(long number) {
    long mixed = (number ^ scatter) * 0x9E3779B97F4A7C15L;
    int slot = (int) ((mixed ^ mixed >>> 32) * 0x9E3779B97F4A7C15L >>> 32) & hashed.length - 1;
    for (Instance held = hashed[slot]; held != null && held.number() != number; held = hashed[slot]) {
      slot = slot + 1 & hashed.length - 1;
    }
    return slot;
  }

  private void rehash(int length) {
    @Nullable Instance[] old = hashed;
    hashed = new Instance[length];
    hashedCount = 0;
    for (Instance instance : old) {
      if (instance != null && instance.number() < direct.length) {
        direct[(int) instance.number()] = instance;
      } else if (instance != null) {
        hashed[slot(instance.number())] = instance;
        hashedCount++;
      }
    }
  }
}
