package org.armature.part21.internal.read;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.Arrays;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.LongAdder;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Span;
import org.jspecify.annotations.Nullable;

/**
 * The instances by number, each made at its first mention, by any thread. Numbers index pages for
 * as long as those are reasonably full; the others are hashed.
 */
final class InstanceTable {
  private static final int PAGE_BITS = 12;
  private static final int PAGE_SIZE = 1 << PAGE_BITS;
  private static final int MOST_PAGES = 1 << 16;
  private static final int FREE_PAGES = 512;
  private static final int SPARSEST = 16;

  /** Stands for a page whose numbers are hashed. */
  private static final Instance[] HASHED = {};

  private volatile @Nullable Instance[] @Nullable [] pages = new Instance[FREE_PAGES][];
  private final LongAdder size = new LongAdder();
  private boolean shared;
  private int pageCount;

  /** Linked only for a file that several threads read. */
  private static final class Slots {
    static final VarHandle ACCESS = MethodHandles.arrayElementVarHandle(Object[].class);
  }

  private @Nullable Instance[] hashed = new Instance[16];
  private int hashedCount;

  /** Differs from run to run, so that no file can be made to collide. It affects no result. */
  private final long scatter = ThreadLocalRandom.current().nextLong();

  /** Must be called before a second thread uses it. */
  void share() {
    shared = true;
  }

  Instance get(long number) {
    long index = number >>> PAGE_BITS;
    @Nullable Instance[] @Nullable [] all = pages;
    @Nullable Instance[] page =
        index < all.length ? all[(int) index] : index < MOST_PAGES ? null : HASHED;
    if (page == null) {
      page = addPage((int) index);
    }
    if (page == HASHED) {
      return getHashed(number);
    }
    int slot = (int) number & PAGE_SIZE - 1;
    // A plain read will do: while threads parse, they only store the references.
    Instance known = page[slot];
    return known != null ? known : add(page, slot, new Instance(number));
  }

  private Instance add(@Nullable Instance[] page, int slot, Instance made) {
    if (!shared) {
      page[slot] = made;
    } else if (Slots.ACCESS.compareAndExchange((Object[]) page, slot, (Object) null, (Object) made)
        instanceof Instance earlier) {
      return earlier;
    }
    size.increment();
    return made;
  }

  /** How many numbers have been mentioned. */
  long size() {
    return size.sum();
  }

  /** Whether the file has a statement for this instance, be it broken or a reference elsewhere. */
  static boolean isDeclared(Instance instance) {
    return instance.index() >= 0 || instance.span().line() > 0;
  }

  /** Notes that a statement names this instance, although it gives no content. */
  static void declare(Instance instance, Span place) {
    if (!isDeclared(instance)) {
      instance.setPosition(place.line(), place.column());
    }
  }

  private synchronized @Nullable Instance[] addPage(int index) {
    if (index >= pages.length) {
      pages = Arrays.copyOf(pages, Math.min(MOST_PAGES, 2 * index));
    }
    @Nullable Instance[] page = pages[index];
    if (page == null) {
      boolean affordable = pageCount < FREE_PAGES + SPARSEST * size() / PAGE_SIZE;
      page = affordable ? new Instance[PAGE_SIZE] : HASHED;
      pageCount += affordable ? 1 : 0;
      pages[index] = page;
    }
    return page;
  }

  private synchronized Instance getHashed(long number) {
    int slot = slot(number);
    Instance instance = hashed[slot];
    if (instance == null) {
      instance = new Instance(number);
      hashed[slot] = instance;
      size.increment();
      if (2 * ++hashedCount > hashed.length) {
        growHashed();
      }
    }
    return instance;
  }

  private int slot(long number) {
    long mixed = (number ^ scatter) * 0x9E3779B97F4A7C15L;
    int slot = (int) ((mixed ^ mixed >>> 32) * 0x9E3779B97F4A7C15L >>> 32) & hashed.length - 1;
    for (Instance held = hashed[slot];
        held != null && held.number() != number;
        held = hashed[slot]) {
      slot = slot + 1 & hashed.length - 1;
    }
    return slot;
  }

  private void growHashed() {
    @Nullable Instance[] old = hashed;
    hashed = new Instance[2 * old.length];
    for (Instance instance : old) {
      if (instance != null) {
        hashed[slot(instance.number())] = instance;
      }
    }
  }
}
