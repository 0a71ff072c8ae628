package org.armature.cli.internal;

import org.armature.report.ReportFormat;
import org.armature.validation.Severity;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of every command that reports findings. */
final class ReportOptions {
  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "One of ${COMPLETION-CANDIDATES}; the default is text.")
  ReportFormat format = ReportFormat.TEXT;

  @Mixin OutputOption output = new OutputOption();

  @Option(
      names = "--fail-on",
      paramLabel = "SEVERITY",
      description = "The mildest finding that fails: error (the default) or warning.")
  Severity failOn = Severity.ERROR;

  /** Whether the report is text on standard output, where other lines can stand beside it. */
  boolean isPrintedText() {
    return format == ReportFormat.TEXT && !output.isFile();
  }
}
