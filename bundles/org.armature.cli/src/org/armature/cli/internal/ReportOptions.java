package org.armature.cli.internal;

import java.io.PrintWriter;
import java.util.List;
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
  private @Nullable ReportFormat format;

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

  /** Whether the report is text on standard output, where other lines can stand beside it. */
  boolean isPrintedText() {
    return format() == ReportFormat.TEXT && !output.isFile();
  }
}
