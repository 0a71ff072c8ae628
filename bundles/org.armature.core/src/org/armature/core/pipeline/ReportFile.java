package org.armature.core.pipeline;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.armature.core.internal.ProtectedFiles;
import org.armature.io.InputFiles;
import org.armature.validation.InputException;

/** Keeps a slip in the name of a report's file from destroying the user's work. */
public final class ReportFile {
  private ReportFile() {}

  /**
   * @throws InputException if the file is one of the inputs, or holds product data, a schema or
   *     rules
   */
  public static void requireReplaceable(Path file, List<Path> inputs) throws InputException {
    if (!Files.isRegularFile(file)) {
      return;
    }
    try {
      for (Path input : inputs) {
        if (Files.exists(input) && Files.isSameFile(input, file)) {
          throw new InputException(file + ": the output would replace an input file");
        }
      }
      String kind = ProtectedFiles.kindOf(file);
      if (kind != null) {
        throw new InputException(
            file + ": the output would replace " + kind + "; choose another name");
      }
    } catch (IOException e) {
      throw InputFiles.explain(file, e);
    }
  }
}
