package org.armature.cli.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.armature.io.DecodedText;
import org.armature.io.InputFiles;
import org.armature.validation.InputException;

/** The paths that {@code --files-from} gives. */
final class PathList {
  private PathList() {}

  /**
   * They stand one on each line, or else end in NUL, as from {@code find -print0}.
   *
   * @param source a file, or {@code -} for standard input
   */
  static List<Path> read(String source) throws IOException {
    byte[] bytes;
    try {
      bytes = source.equals("-") ? System.in.readAllBytes() : Files.readAllBytes(Path.of(source));
    } catch (IOException e) {
      throw InputFiles.explain(Path.of(source), e);
    }
    // Windows PowerShell redirects output as UTF-16.
    boolean marked =
        bytes.length > 0 && (bytes[0] & 0xFE) == 0xFE
            || bytes.length > 2 && bytes[0] == (byte) 0xEF && bytes[1] == (byte) 0xBB;
    String text =
        marked ? DecodedText.of(bytes, null).text() : new String(bytes, StandardCharsets.UTF_8);
    String[] names = text.split(text.indexOf('\0') >= 0 ? "\0" : "\r?\n");
    List<Path> paths = new ArrayList<>();
    for (int i = 0; i < names.length; i++) {
      try {
        if (!names[i].isBlank()) {
          paths.add(Path.of(names[i]));
        }
      } catch (InvalidPathException e) {
        throw new InputException(Path.of(source), i + 1, "this is no path: " + e.getReason());
      }
    }
    return paths;
  }
}
