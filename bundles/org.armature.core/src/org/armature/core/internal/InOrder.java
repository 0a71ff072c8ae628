package org.armature.core.internal;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.armature.io.IoConsumer;

/**
 * Passes on, in the order of their numbers, results that threads deliver in any order. It holds
 * back the threads that are too far ahead, which bounds the memory.
 *
 * @param <T> a result
 */
public final class InOrder<T> {
  private final Map<Integer, Waiting<T>> waiting = new HashMap<>();
  private final IoConsumer<T> receiver;
  private final long mostWeight;
  private long weight;
  private int next;
  private boolean abandoned;

  private record Waiting<T>(T result, long weight) {}

  /**
   * @param receiver is called by one thread at a time
   * @param mostWeight how much may wait before no further work starts
   */
  public InOrder(IoConsumer<T> receiver, long mostWeight) {
    this.receiver = receiver;
    this.mostWeight = mostWeight;
  }

  /** Returns when work on this number may start. The numbers must be handed out in order. */
  public synchronized void admit(int number) {
    try {
      while (weight > mostWeight && number > next && !abandoned) {
        wait();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }

  public synchronized void deliver(int number, T result, long itsWeight) throws IOException {
    waiting.put(number, new Waiting<>(result, itsWeight));
    weight += itsWeight;
    for (Waiting<T> due = waiting.remove(next); due != null; due = waiting.remove(next)) {
      receiver.accept(due.result);
      weight -= due.weight;
      next++;
    }
    notifyAll();
  }

  /** Lets the waiting threads go, since a result will never come. */
  public synchronized void abandon() {
    abandoned = true;
    notifyAll();
  }
}
