package org.armature.io.internal;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The bytes of a file on disk, which can therefore also be read out of order. */
public final class FileContent extends FilterInputStream {
  private final Path file;

  public FileContent(Path file) throws IOException {
    super(Files.newInputStream(file));
    this.file = file;
  }

  /** The regular file that a stream reads; null for any other source. */
  public static @Nullable Path regularFileOf(InputStream stream) {
    return stream instanceof FileContent content && Files.isRegularFile(content.file)
        ? content.file
        : null;
  }
}
