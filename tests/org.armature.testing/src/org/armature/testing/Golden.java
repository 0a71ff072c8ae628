package org.armature.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Compares output with a file. With ARMATURE_REWRITE set, it writes the file, for review as a diff.
 */
public final class Golden {
  private Golden() {}

  public static void check(Path expected, String actual) throws IOException {
    if (System.getenv("ARMATURE_REWRITE") != null) {
      Files.writeString(expected, actual);
    }
    assertEquals(Files.readString(expected), actual, expected.toString());
  }
}
