package org.armature.text.internal.read;

import java.io.IOException;
import java.nio.file.Path;

/** Where an import leads. */
public final class ImportPaths {
  private ImportPaths() {}

  /**
   * Resolves a path against the folder of the importing file. A backslash separates folders too.
   *
   * @throws java.nio.file.InvalidPathException if no file can have that name
   */
  public static Path resolve(Path importing, String spelling) {
    return importing.resolveSibling(spelling.replace('\\', '/')).normalize();
  }

  /** The same for every path to one file, through links too. */
  public static Path identity(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException notOnDisk) {
      return path.toAbsolutePath().normalize();
    }
  }
}
