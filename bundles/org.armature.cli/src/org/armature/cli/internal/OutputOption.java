package org.armature.cli.internal;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.armature.core.pipeline.ReportFile;
import org.armature.io.AtomicFile;
import org.armature.io.IoConsumer;
import org.armature.io.PlainText;
import org.armature.report.ReportFormat;
import org.armature.schema.Names;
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
  @Nullable Path file;

  boolean isFile() {
    return file != null;
  }

  /** Refuses before any work is done. */
  void requireReplaceable(List<Path> inputs) throws InputException {
    if (file != null) {
      ReportFile.requireReplaceable(file, inputs);
    }
  }

  /** The format that the file's ending stands for; text if it stands for none. */
  ReportFormat formatByEnding() {
    return file == null ? ReportFormat.TEXT : ReportFormat.ofFile(file.toString());
  }

  /** The format that was asked for, or else the one that the file ends in, or else text. */
  <T extends Enum<T>> T format(@Nullable T asked, T text) {
    String name = Names.lower(String.valueOf(file));
    return asked != null
        ? asked
        : Stream.of(text.getDeclaringClass().getEnumConstants())
            .filter(format -> name.endsWith("." + format))
            .findFirst()
            .orElse(text);
  }

  /**
   * For a command that was given no format, and writes text whatever the ending.
   *
   * @param offered the formats that it has
   */
  void mentionText(List<ReportFormat> offered, PrintWriter err) {
    ReportFormat implied = formatByEnding();
    if (implied != ReportFormat.TEXT && offered.contains(implied)) {
      String note = file + " gets plain text, whatever its ending; add --format " + implied;
      err.println("armature: note: " + PlainText.of(note));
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
