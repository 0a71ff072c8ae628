package org.armature.ide.internal;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the services need to know about an editor's other files. Any thread may ask. */
public interface Workspace {
  /** The text of a file that is open in an editor; null to have it read from disk. */
  @Nullable String unsavedText(Path file);

  /** The {@code .arm} files in which to look for references to an instance. */
  Collection<Path> armFiles();

  /** Folders of EXPRESS schemas, besides those that the command line would search. Asked once. */
  default List<Path> schemaPath() {
    return List.of();
  }
}
