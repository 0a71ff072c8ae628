package org.armature.ide;

import java.nio.file.Path;

/** A range, and the text in which its offsets count. That text has no byte-order mark. */
public record FileRange(EditorText source, TextRange range) {
  public Path file() {
    return source.file();
  }
}
