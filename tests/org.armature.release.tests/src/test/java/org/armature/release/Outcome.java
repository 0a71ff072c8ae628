package org.armature.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** The exit status of a program, and all that it printed. */
record Outcome(int status, String output) {
  private static final int MOST_MINUTES = 10;

  static Outcome of(ProcessBuilder program) throws IOException, InterruptedException {
    Path log = Files.createTempFile("armature-test", ".log");
    Process process = program.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      process.getOutputStream().close();
      boolean ended = process.waitFor(MOST_MINUTES, TimeUnit.MINUTES);
      String output = new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
      assertTrue(ended, program.command() + " did not end:\n" + output);
      return new Outcome(process.exitValue(), output);
    } finally {
      process.destroyForcibly();
      Files.delete(log);
    }
  }

  Outcome expect(int wanted) {
    assertEquals(wanted, status, output);
    return this;
  }

  Outcome says(String... texts) {
    for (String text : texts) {
      assertTrue(output.contains(text), "'" + text + "' is not in:\n" + output);
    }
    return this;
  }

  Outcome neverSays(String text) {
    assertFalse(output.contains(text), "'" + text + "' is in:\n" + output);
    return this;
  }
}
