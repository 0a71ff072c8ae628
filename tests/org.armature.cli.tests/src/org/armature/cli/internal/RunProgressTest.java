package org.armature.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunProgressTest {
  @Test
  void theTimeLeftGoesByBytes(@TempDir Path folder) throws IOException {
    Path small = Files.write(folder.resolve("small.stp"), new byte[1_000_000]);
    Path large = Files.write(folder.resolve("large.stp"), new byte[3_000_000]);
    long[] seconds = {0};
    RunProgress progress = new RunProgress(() -> seconds[0] * 1_000_000_000);
    progress.expect(List.of(small, large));
    progress.started(small);
    assertEquals("0 of 2 files, 0 of 4 MB, now small.stp", progress.toString());
    progress.finished(small);
    seconds[0] = 10;
    assertEquals("1 of 2 files, 1 of 4 MB, about 30 s left", progress.toString());
    seconds[0] = 100;
    assertEquals("1 of 2 files, 1 of 4 MB, about 5 min left", progress.toString());
  }
}
