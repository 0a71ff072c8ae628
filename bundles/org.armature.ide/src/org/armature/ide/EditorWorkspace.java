package org.armature.ide;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** What the services need to know about an editor's other files. Any thread may ask. */
public interface EditorWorkspace {
  /** The text of a file that is open in an editor; null to have it read from disk. */
  @Nullable String unsavedText(Path file);

  /** The absolute paths of the files in which to look for references. Only .arm files count. */
  Collection<Path> files();

  /** The present text of a file, saved or not; null if it cannot be read. */
  default @Nullable EditorText read(Path file) {
    String unsaved = unsavedText(file);
    return unsaved == null ? EditorText.read(file) : new EditorText(file, unsaved);
  }

  /** Opens a file's unsaved text if it has any, and else the file. */
  default InputStream open(Path file) throws IOException {
    String text = unsavedText(file.toAbsolutePath().normalize());
    return text == null
        ? Files.newInputStream(file)
        : new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
  }
}
