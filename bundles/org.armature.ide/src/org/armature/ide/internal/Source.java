package org.armature.ide.internal;

import java.nio.file.Path;

/**
 * A file's text as an editor has it. The file's extension tells its language.
 *
 * @param file need not exist
 */
public record Source(Path file, String text) {
  public Source {
    file = file.toAbsolutePath().normalize();
  }
}
