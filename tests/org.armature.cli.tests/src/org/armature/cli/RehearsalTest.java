package org.armature.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.armature.cli.internal.Rehearsal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RehearsalTest {
  /**
   * The launcher hides its output, so nothing else would show that a command has stopped working.
   */
  @Test
  void everyCommandGetsItsJobDone(@TempDir Path folder) throws IOException {
    assertEquals(List.of(1, 0, 1, 1, 1, 0, 1, 0), Rehearsal.run(folder));
  }
}
