package org.armature.fuzz;

import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.armature.validation.InputException;

/** Feeds damaged files to a target, and collects those on which it crashes or hangs. */
final class Fuzzer {
  /** What is tried. It may refuse an input with an {@link InputException}. */
  interface Target {
    void run(byte[] input) throws IOException;
  }

  /** A wrong result. Those of one kind count as one failure. */
  static final class Mismatch extends AssertionError {
    private static final long serialVersionUID = 1L;

    private final String kind;

    Mismatch(String kind, String detail) {
      super(kind + ": " + detail);
      this.kind = kind;
    }
  }

  /** The first input that failed in one way. */
  record Failure(byte[] input, Throwable cause) {}

  record Result(long runs, List<Failure> failures) {}

  private final Target target;
  private final Mutator mutator;
  private final Duration patience;

  /**
   * @param patience how long one input may take before it counts as a hang, which ends the run
   */
  Fuzzer(Target target, List<byte[]> samples, Duration patience) {
    this.target = target;
    this.patience = patience;
    mutator = new Mutator(samples);
  }

  /** Runs until either bound is reached. The seed settles the sequence of inputs. */
  Result run(long seed, long mostRuns, Duration longest) throws InterruptedException {
    Random random = new Random(seed);
    Map<String, Failure> failures = new LinkedHashMap<>();
    Thread[] worker = new Thread[1];
    ExecutorService executor =
        Executors.newSingleThreadExecutor(
            work -> {
              worker[0] = new Thread(work);
              worker[0].setDaemon(true);
              return worker[0];
            });
    long end = System.nanoTime() + longest.toNanos();
    long runs = 0;
    while (runs < mostRuns && System.nanoTime() - end < 0 && !failures.containsKey("hang")) {
      byte[] input = mutator.next(random);
      runs++;
      try {
        executor.submit(() -> attempt(input)).get(patience.toMillis(), TimeUnit.MILLISECONDS);
      } catch (ExecutionException crash) {
        failures.putIfAbsent(site(crash.getCause()), new Failure(input, crash.getCause()));
      } catch (TimeoutException hang) {
        hang.setStackTrace(worker[0].getStackTrace());
        failures.put("hang", new Failure(input, hang));
      }
    }
    executor.shutdownNow();
    return new Result(runs, List.copyOf(failures.values()));
  }

  private boolean attempt(byte[] input) throws IOException {
    try {
      target.run(input);
      return true;
    } catch (InputException refused) {
      return false;
    }
  }

  private static String site(Throwable crash) {
    if (crash instanceof Mismatch mismatch) {
      return mismatch.kind;
    }
    return crash.getClass().getName()
        + Arrays.stream(crash.getStackTrace())
            .filter(frame -> frame.getClassName().startsWith("org.armature."))
            .findFirst();
  }
}
