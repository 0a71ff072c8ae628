package org.armature.part21;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.armature.io.Limits;
import org.armature.io.ReadRequest;
import org.armature.validation.Finding;
import org.armature.validation.InputException;
import org.armature.validation.rules.CheckContext;
import org.armature.validation.rules.Findings;
import org.junit.jupiter.api.Test;

class LimitsTest {
  private static String nested(int depth) {
    return "(".repeat(depth) + ")".repeat(depth);
  }

  @Test
  void readsUpToTheLimits() {
    assertEquals(
        List.of(), Reading.ofData("#1=A(" + nested(Limits.NESTING_DEPTH) + ");").findings());
    String longest = "x".repeat(Limits.TOKEN_LENGTH);
    assertTrue(longest.equals(Reading.value("'" + longest + "'")));
  }

  @Test
  void refusesWhatPassesThem() {
    assertRefused(nested(Limits.NESTING_DEPTH + 1), "nesting");
    assertRefused("B(".repeat(1_000_000), "nesting");
    assertRefused("'" + "x".repeat(Limits.TOKEN_LENGTH + 1) + "'", "a string");
    assertRefused("1".repeat(Limits.WORD_LENGTH + 1), "a number");
    assertRefused("1." + "0".repeat(Limits.WORD_LENGTH), "a number");
    assertRefused("B".repeat(Limits.WORD_LENGTH + 1) + "(1)", "a name");
    assertRefused("#9223372036854775808", "an instance name");
  }

  @Test
  void countsErrorsPastTheMostThatItLists() {
    List<Finding> findings = Reading.ofData(";".repeat(100_005)).findings();
    assertEquals(100_001, findings.size());
    assertTrue(findings.get(100_000).message().startsWith("5 more errors"));
  }

  @Test
  void stopsWhenCancelled() {
    ReadRequest cancelled =
        Reading.request(null, new CheckContext.Settings(1, rule -> false, () -> true, null));
    InputStream content =
        new ByteArrayInputStream(Reading.file("").getBytes(StandardCharsets.UTF_8));
    assertThrows(
        CancellationException.class, () -> Reading.FORMAT.read(content, cancelled, new Findings()));
  }

  private static void assertRefused(String parameter, String what) {
    Throwable refusal =
        assertThrows(UncheckedIOException.class, () -> Reading.value(parameter)).getCause();
    assertInstanceOf(InputException.class, refusal);
    assertTrue(
        refusal.getMessage().matches("test.stp:8: .*" + what + ".* limit .*"),
        refusal.getMessage());
  }
}
