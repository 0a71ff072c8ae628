package org.armature.express.internal.fetch;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.armature.express.internal.source.SourceText;
import org.armature.express.internal.store.SchemaPath;
import org.armature.io.ZipArchive;
import org.armature.validation.InputException;

/** A temporary folder that goes when it is closed, or when the program is interrupted. */
public final class ScratchFolder implements AutoCloseable {
  private final Path folder;
  private final Thread cleaner;

  public ScratchFolder() throws InputException {
    try {
      folder = Files.createTempDirectory("armature-schemas-");
    } catch (IOException e) {
      throw new InputException(
          System.getProperty("java.io.tmpdir") + ": no temporary folder can be made there");
    }
    cleaner = new Thread(() -> delete(folder.toFile()));
    Runtime.getRuntime().addShutdownHook(cleaner);
  }

  Path download() {
    return folder.resolve("download");
  }

  /** Gives a folder with the zip's EXPRESS files. The label names the zip in messages. */
  public Path unpack(Path zip, String label) throws IOException {
    Path content = Files.createTempDirectory(folder, "zip");
    ZipArchive.extract(zip, label, SchemaPath::mayHoldSchemas, SourceText.LARGEST, content);
    return content;
  }

  @Override
  public void close() {
    delete(folder.toFile());
    try {
      Runtime.getRuntime().removeShutdownHook(cleaner);
    } catch (IllegalStateException shuttingDown) {
      // The hook is running already, and does no harm.
    }
  }

  private static void delete(File file) {
    File[] children = file.listFiles();
    for (File child : children == null ? new File[0] : children) {
      delete(child);
    }
    file.delete();
  }
}
