package org.armature.fuzz;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import org.armature.validation.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FuzzTest {
  private static final Duration UNBOUNDED = Duration.ofDays(1);
  private static final List<byte[]> SAMPLE = List.of("a sample".getBytes(StandardCharsets.UTF_8));

  @ParameterizedTest
  @CsvSource({"stp,500", "stpZ,200", "arm,500", "xmi,500", "exp,50"})
  void findsNoFailureInAQuickRun(String reader, int runs) throws Exception {
    for (Fuzzer.Failure failure :
        Fuzz.fuzzer(reader, List.of()).run(1, runs, UNBOUNDED).failures()) {
      throw new AssertionError(
          new String(failure.input(), StandardCharsets.ISO_8859_1), failure.cause());
    }
  }

  @Test
  void tellsACrashFromARefusal() throws InterruptedException {
    Fuzzer.Target target =
        input -> {
          if (input.length < 8) {
            throw new StackOverflowError();
          }
          throw new InputException("refused");
        };
    List<Fuzzer.Failure> failures =
        new Fuzzer(target, SAMPLE, UNBOUNDED).run(1, 100, UNBOUNDED).failures();
    assertEquals(1, failures.size());
    assertInstanceOf(StackOverflowError.class, failures.get(0).cause());
  }

  @Test
  void noticesAHang() throws InterruptedException {
    Fuzzer.Target waiting =
        input -> {
          while (!Thread.currentThread().isInterrupted()) {
            LockSupport.park();
          }
        };
    Fuzzer.Result result =
        new Fuzzer(waiting, SAMPLE, Duration.ofMillis(50)).run(1, 100, UNBOUNDED);
    assertEquals(1, result.runs());
    assertInstanceOf(TimeoutException.class, result.failures().get(0).cause());
  }
}
