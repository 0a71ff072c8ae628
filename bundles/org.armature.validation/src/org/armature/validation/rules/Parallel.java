package org.armature.validation.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;

/** Runs numbered tasks on a bounded number of threads, the caller's among them. */
public final class Parallel {
  private Parallel() {}

  /**
   * Returns when all tasks have ended. After a failure no task starts, and the failure is thrown.
   */
  public static void forEach(int tasks, int threads, IntConsumer task) {
    AtomicInteger next = new AtomicInteger();
    Queue<Throwable> failures = new ConcurrentLinkedQueue<>();
    Runnable work =
        () -> {
          try {
            for (int i = next.getAndIncrement();
                i < tasks && failures.isEmpty();
                i = next.getAndIncrement()) {
              task.accept(i);
            }
          } catch (RuntimeException | Error e) {
            failures.add(e);
          }
        };
    List<CompletableFuture<Void>> workers = new ArrayList<>();
    for (int i = 1; i < Math.min(tasks, threads); i++) {
      workers.add(inBackground(work));
    }
    work.run();
    for (CompletableFuture<Void> worker : workers) {
      worker.join();
    }
    if (failures.peek() instanceof Error error) {
      throw error;
    } else if (failures.peek() instanceof RuntimeException exception) {
      throw exception;
    }
  }

  /** Starts work on a new thread that does not keep the program alive. */
  public static CompletableFuture<Void> inBackground(Runnable work) {
    return CompletableFuture.runAsync(
        work,
        job -> {
          Thread thread = new Thread(job, "armature-worker");
          thread.setDaemon(true);
          thread.start();
        });
  }
}
