package org.armature.validation.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.Supplier;

/** Runs numbered tasks on a bounded number of threads. */
public final class Parallel {
  /** Room for the deepest recursion that a rule is allowed. Only what is used takes memory. */
  private static final long DEEP_STACK_BYTES = 256L << 20;

  private Parallel() {}

  /**
   * The caller's thread takes part. It returns when all tasks have ended. After a failure no task
   * starts, and the failure is thrown.
   */
  public static void forEach(int tasks, int threads, IntConsumer task) {
    share(tasks, threads, 0, () -> task);
  }

  /**
   * As {@link #forEach}, on new threads only, since the caller's stack may be too small.
   *
   * @param workers is asked once on each thread
   */
  public static void forEachOnDeepStack(int tasks, int threads, Supplier<IntConsumer> workers) {
    share(tasks, threads, DEEP_STACK_BYTES, workers);
  }

  private static void share(int tasks, int threads, long stack, Supplier<IntConsumer> workers) {
    AtomicInteger next = new AtomicInteger();
    Queue<Throwable> failures = new ConcurrentLinkedQueue<>();
    Runnable work =
        () -> {
          try {
            IntConsumer task = workers.get();
            for (int i = next.getAndIncrement();
                i < tasks && failures.isEmpty();
                i = next.getAndIncrement()) {
              task.accept(i);
            }
          } catch (RuntimeException | Error e) {
            failures.add(e);
          }
        };
    List<Thread> others = new ArrayList<>();
    for (int i = stack == 0 ? 1 : 0; i < Math.min(tasks, Math.max(1, threads)); i++) {
      others.add(start(work, stack));
    }
    if (stack == 0) {
      work.run();
    }
    try {
      for (Thread other : others) {
        other.join();
      }
    } catch (InterruptedException e) {
      failures.add(new CancellationException());
      Thread.currentThread().interrupt();
    }
    if (failures.peek() instanceof Error error) {
      throw error;
    } else if (failures.peek() instanceof RuntimeException exception) {
      throw exception;
    }
  }

  /** Starts work on a new thread that does not keep the program alive. */
  public static CompletableFuture<Void> inBackground(Runnable work) {
    return CompletableFuture.runAsync(work, job -> start(job, 0));
  }

  private static Thread start(Runnable work, long stack) {
    Thread thread = new Thread(null, work, "armature-worker", stack);
    thread.setDaemon(true);
    thread.start();
    return thread;
  }
}
