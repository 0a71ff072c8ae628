package org.armature.text.internal.read;

import java.nio.file.Path;

/** Where an import leads. */
public final class Locations {
  private Locations() {}

  /**
   * Resolves a path against the folder of the importing file. A backslash separates folders too.
   *
   * @throws java.nio.file.InvalidPathException if no file can have that name
   */
  public static Path resolve(Path importing, String spelling) {
    return importing.resolveSibling(spelling.replace('\\', '/')).normalize();
  }
}
