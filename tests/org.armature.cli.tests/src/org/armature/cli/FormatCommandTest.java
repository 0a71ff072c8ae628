package org.armature.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.armature.testing.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FormatCommandTest {
  private static final String UNTIDY = "Part a{id:\"ä\"} // b\r\n\r\n";
  private static final String TIDY = "Part a { id: \"ä\" } // b\r\n";

  @TempDir Path folder;

  @Test
  void checkListsWhatWouldChangeAndChangesNothing() throws IOException {
    Path untidy = Files.writeString(folder.resolve("a.ARM"), UNTIDY);
    Files.writeString(folder.resolve("b.arm"), TIDY);
    Files.writeString(folder.resolve("c.stp"), "not for the formatter");
    assertEquals(
        untidy + " is not formatted", Cli.run("format", "--check", folder).expect(1).out().strip());
    assertEquals(UNTIDY, Files.readString(untidy));
    Cli.run("format", folder).expect(0);
    assertEquals("", Cli.run("format", "--check", folder).expect(0).out());
  }

  @Test
  void keepsTheEncodingAndItsMark() throws IOException {
    for (Map.Entry<String, String> each :
        Map.of("UTF-8", "\uFEFF", "UTF-16LE", "\uFEFF", "UTF-16BE", "", "windows-1252", "")
            .entrySet()) {
      Path file =
          Files.write(folder.resolve("a.arm"), (each.getValue() + UNTIDY).getBytes(each.getKey()));
      Cli.run("format", file).expect(0);
      assertArrayEquals(
          (each.getValue() + TIDY).getBytes(each.getKey()),
          Files.readAllBytes(file),
          each.getKey());
    }
  }

  @Test
  void leavesAFileWithASyntaxErrorAndGoesOn() throws IOException {
    Path broken = Files.writeString(folder.resolve("a.arm"), "Part a{id:}");
    Path other = Files.writeString(folder.resolve("b.arm"), UNTIDY);
    assertTrue(
        Cli.run("format", broken, other)
            .expect(1)
            .err()
            .contains("a.arm:1:11: error: expected a value"));
    assertEquals("Part a{id:}", Files.readString(broken));
    assertEquals(TIDY, Files.readString(other));
  }

  @Test
  void refusesWhatItCannotFormatSafely() throws IOException {
    assertTrue(
        Cli.run("format", folder.resolve("gone.arm")).expect(2).err().contains("no such file"));
    Cli.run("format", Files.writeString(folder.resolve("a.stp"), "")).expect(2);
    Path japanese =
        Files.write(folder.resolve("a.arm"), "Part a{id:\"部品、\"}".getBytes("Shift_JIS"));
    assertTrue(Cli.run("format", japanese).expect(2).err().contains("--encoding"));
    Cli.run("format", "--encoding", "Shift_JIS", japanese).expect(0);
    assertArrayEquals(
        "Part a { id: \"部品、\" }\n".getBytes("Shift_JIS"), Files.readAllBytes(japanese));
  }
}
