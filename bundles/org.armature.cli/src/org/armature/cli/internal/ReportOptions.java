package org.armature.cli.internal;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.armature.io.AtomicFile;
import org.armature.io.IoConsumer;
import org.armature.report.ReportFormat;
import org.armature.validation.Severity;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of every command that reports findings. */
final class ReportOptions {
  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description =
          "One of ${COMPLETION-CANDIDATES}. The default is text, but check goes by the ending of --output.")
  @Nullable ReportFormat format;

  @Mixin OutputOption output = new OutputOption();

  @Option(
      names = "--fail-on",
      paramLabel = "SEVERITY",
      description = "The mildest finding that fails: error (the default) or warning.")
  Severity failOn = Severity.ERROR;

  ReportFormat format() {
    return format == null ? ReportFormat.TEXT : format;
  }

  /**
   * Settles the format if none was given.
   *
   * @param byEnding false for a command whose callers count on text, whatever the file's ending
   */
  void chooseFormat(boolean byEnding, PrintWriter err) {
    if (format == null && byEnding) {
      format = output.formatByEnding();
    } else if (format == null) {
      output.mentionText(List.of(ReportFormat.values()), err);
    }
  }

  /**
   * JSON Lines go straight to their file, so that a run that is stopped leaves what it has done.
   */
  void write(Writer standardOutput, IoConsumer<Writer> result) throws IOException {
    Path file = output.file;
    if (file == null || format != ReportFormat.JSONL) {
      output.write(standardOutput, result);
      return;
    }
    AtomicFile.writeInPlace(
        file,
        out -> {
          try (Writer lines =
              new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8))) {
            result.accept(lines);
          }
        });
  }

  /** Whether the report is text on standard output, where other lines can stand beside it. */
  boolean isPrintedText() {
    return format() == ReportFormat.TEXT && !output.isFile();
  }
}
