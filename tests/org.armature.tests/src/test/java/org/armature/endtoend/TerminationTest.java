package org.armature.endtoend;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.armature.io.AtomicFile;
import org.armature.testing.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class TerminationTest {
  @TempDir Path folder;

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aTerminatedProcessLeavesTheOldFileAndNothingElse() throws Exception {
    Path file = Files.writeString(folder.resolve("a.stp"), "old");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process writer =
        new ProcessBuilder(
                java,
                "-cp",
                System.getProperty("java.class.path"),
                Stalling.class.getName(),
                file.toString())
            .start();
    assertEquals('!', writer.getInputStream().read());
    assertEquals(2, Project.files(folder, "").size());
    writer.toHandle().destroy();
    writer.waitFor();
    assertEquals(List.of(file), Project.files(folder, ""));
    assertEquals("old", Files.readString(file));
  }

  /** Starts to write a file, says so, and waits. */
  static final class Stalling {
    public static void main(String[] arguments) throws IOException {
      AtomicFile.write(
          Path.of(arguments[0]),
          out -> {
            System.out.println('!');
            out.write(System.in.read());
          });
    }
  }
}
