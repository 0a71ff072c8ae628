package org.armature.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.armature.testing.Project;
import org.armature.validation.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
  @TempDir Path folder;

  @Test
  void leavesTheOldFileWholeAfterAFailure() throws IOException {
    Path file = Files.writeString(folder.resolve("a.stp"), "old");
    IoConsumer<OutputStream> failing =
        out -> {
          out.write(new byte[200_000]);
          throw new IOException("No space left on device");
        };
    InputException failure =
        assertThrows(InputException.class, () -> AtomicFile.write(file, failing));
    assertEquals(file + ": cannot be written: No space left on device", failure.getMessage());
    assertEquals("old", Files.readString(file));
    assertEquals(List.of(file), Project.files(folder, ""));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void followsALinkAndKeepsPermissions() throws IOException {
    Path file = Files.writeString(folder.resolve("a.stp"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(folder.resolve("link.stp"), file.getFileName());
    AtomicFile.write(
        link,
        out -> out.write(Files.readString(file).concat("er").getBytes(StandardCharsets.UTF_8)));
    assertTrue(Files.isSymbolicLink(link));
    assertEquals("older", Files.readString(file));
    assertEquals("rw-r-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void writesIntoAPipe() throws Exception {
    Path pipe = folder.resolve("pipe");
    assertEquals(0, new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor());
    Process reader = new ProcessBuilder("cat", pipe.toString()).start();
    try {
      AtomicFile.write(pipe, out -> out.write('x'));
      assertFalse(Files.isRegularFile(pipe));
      assertArrayEquals(new byte[] {'x'}, reader.getInputStream().readAllBytes());
    } finally {
      reader.destroy();
    }
  }

  @Test
  void explainsATargetThatCannotBe() {
    assertTrue(
        assertThrows(InputException.class, () -> AtomicFile.write(folder, out -> {}))
            .getMessage()
            .endsWith("it is a folder"));
    assertTrue(
        assertThrows(
                InputException.class, () -> AtomicFile.write(folder.resolve("no/a.stp"), out -> {}))
            .getMessage()
            .endsWith("its folder does not exist"));
  }
}
