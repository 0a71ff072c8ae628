package org.armature.engine.internal.value;

import java.util.Locale;
import org.armature.schema.Symbol;
import org.armature.schema.data.Instance;
import org.jspecify.annotations.Nullable;

/**
 * What one evaluation may spend, and how far its result can be trusted. It counts steps and not
 * time, so that a verdict does not depend on the machine.
 */
public class Budget {
  public static final int DEEPEST = 10_000;

  private static final int LARGEST_VALUE = 1 << 25;
  private static final int STEPS_BETWEEN_POLLS = 1 << 16;

  private final Runnable poll;
  private long limit;
  private long reserve;
  private long steps;
  private int depth;
  private int doubts;
  private int lookups;

  /** Takes what to run now and then during long work; it may throw to end the work. */
  public Budget(Runnable poll) {
    this.poll = poll;
  }

  /** For work whose result all threads share, and which no evaluation pays for. */
  public static Budget unlimited() {
    Budget budget = new Budget(() -> {});
    budget.allow(Long.MAX_VALUE);
    return budget;
  }

  /** Begins an evaluation. */
  public final void allow(long stepLimit) {
    limit = stepLimit;
    steps = Math.min(stepLimit, STEPS_BETWEEN_POLLS);
    reserve = stepLimit - steps;
    depth = 0;
    doubts = 0;
  }

  public final void spend(long count) {
    steps -= count;
    if (steps < 0) {
      refill();
    }
  }

  private void refill() {
    poll.run();
    long left = reserve + steps;
    if (left < 0) {
      throw new UnfinishedException(
          String.format(Locale.ROOT, "it takes more than %,d steps", limit));
    }
    steps = Math.min(left, STEPS_BETWEEN_POLLS);
    reserve = left - steps;
  }

  public final boolean isExhausted() {
    return reserve + steps < 0;
  }

  /** Pays for making a string or aggregate of this size. */
  public final void allocate(long size) {
    if (size > LARGEST_VALUE) {
      throw new UnfinishedException(
          "it builds a value with more than " + LARGEST_VALUE + " elements");
    }
    spend(size >> 3);
  }

  /** Goes one call deeper. */
  public final void enter(Object callee) {
    spend(1);
    if (++depth > DEEPEST) {
      throw new UnfinishedException(
          "it recurses more than "
              + DEEPEST
              + " levels deep, as on cyclic data, through "
              + callee);
    }
  }

  public final void leave() {
    depth--;
  }

  /**
   * Notes that the evaluation met data whose fault is already reported, or which the schema does
   * not explain. A rule that is then FALSE has no finding of its own.
   */
  public final void doubt() {
    doubts++;
  }

  public final void doubtIf(boolean doubtful) {
    if (doubtful) {
      doubts++;
    }
  }

  /** What comparing two instances by value gave before, if that is still known. */
  protected @Nullable Symbol recallEquality(Instance left, Instance right) {
    return null;
  }

  protected void rememberEquality(Instance left, Instance right, Symbol equal) {}

  /** Notes that the evaluation asked what refers to an instance. */
  public final void noteLookup() {
    lookups++;
  }

  public final int lookups() {
    return lookups;
  }

  public final int doubts() {
    return doubts;
  }

  /** Takes back doubts on which the result turned out not to depend. */
  public final void setDoubts(int count) {
    doubts = count;
  }
}
