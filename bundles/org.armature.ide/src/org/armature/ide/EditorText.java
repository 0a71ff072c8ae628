package org.armature.ide;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.armature.io.DecodedText;
import org.armature.schema.Names;
import org.jspecify.annotations.Nullable;

/**
 * A file's text as an editor has it.
 *
 * @param file need not exist
 */
public record EditorText(Path file, String text) {
  public EditorText {
    file = file.toAbsolutePath().normalize();
  }

  /** A file on disk; null if it cannot be read. */
  public static @Nullable EditorText read(Path file) {
    try {
      return Files.isRegularFile(file)
          ? new EditorText(file, DecodedText.of(Files.readAllBytes(file), null).text())
          : null;
    } catch (IOException unreadable) {
      return null;
    }
  }

  public static boolean isArm(Path file) {
    return Names.lower(file.toString()).endsWith(".arm");
  }

  public static boolean isSchema(Path file) {
    return Names.lower(file.toString()).endsWith(".exp");
  }
}
