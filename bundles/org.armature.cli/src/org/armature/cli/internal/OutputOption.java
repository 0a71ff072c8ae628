package org.armature.cli.internal;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.armature.io.AtomicFile;
import org.armature.io.IoConsumer;
import org.armature.validation.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * The option {@code --output}: a command's result goes to that file, or else to standard output.
 */
final class OutputOption {

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write to this file, not to standard output.")
  private @Nullable Path file;

  boolean isFile() {
    return file != null;
  }

  /** Refuses before any work is done, since a result would replace the data that it is about. */
  void requireDistinctFrom(List<Path> inputs) throws IOException {
    for (Path input : file != null && Files.isRegularFile(file) ? inputs : List.<Path>of()) {
      if (Files.exists(input) && Files.isSameFile(input, file)) {
        throw new InputException(file + ": the output would replace an input file");
      }
    }
  }

  void write(Writer standardOutput, IoConsumer<Writer> result) throws IOException {
    if (file == null) {
      result.accept(standardOutput);
      return;
    }
    AtomicFile.write(
        file,
        out -> {
          Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
          result.accept(text);
          text.flush();
        });
  }
}
