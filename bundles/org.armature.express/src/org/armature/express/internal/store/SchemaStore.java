package org.armature.express.internal.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.armature.express.internal.source.SourceText;
import org.armature.io.AtomicFile;
import org.armature.schema.Names;
import org.armature.validation.InputException;

/** The user's own copies of schemas, which every later run finds. */
public record SchemaStore(Path folder) {
  /** A folder of ours among the user's, where the XDG variable or else its default says. */
  public static Path userFolder(String variable, String fallback) {
    String stated = System.getenv(variable);
    if (stated != null && !stated.isBlank() && Path.of(stated).isAbsolute()) {
      return Path.of(stated, "armature", "schemas");
    }
    String home = System.getenv("HOME");
    return Path.of(
        home == null || home.isBlank() ? System.getProperty("user.home") : home,
        fallback,
        "armature",
        "schemas");
  }

  /** Replaces a copy of the same schema from a file of the same name, and keeps other editions. */
  public void add(SourceText source) throws IOException {
    String name = source.file().getFileName().toString();
    Path copy =
        folder
            .resolve(Names.lower(source.schemas().get(0).name()))
            .resolve(Names.lower(name).endsWith(".exp") ? name : name + ".exp");
    byte[] bytes = SourceText.bytesOf(source.file());
    try {
      Files.createDirectories(copy.resolveSibling(""));
      AtomicFile.write(copy, out -> out.write(bytes));
    } catch (IOException e) {
      throw new InputException(
          copy + ": cannot be written; set XDG_DATA_HOME to a folder that can");
    }
  }
}
