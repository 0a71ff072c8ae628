package org.armature.cli.internal;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import org.armature.core.pipeline.Batch;
import org.armature.report.ReportFormat;
import org.armature.report.ValidationRun;
import org.armature.validation.Severity;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "check",
    description = "Says whether files, or folders of them, will arrive as their sender meant.")
public final class CheckCommand extends FindingsCommand {
  @Option(
      names = "--show-tolerated",
      description = "List the formal rules that fail without harm, with counts and reasons.")
  private boolean showTolerated;

  @Override
  boolean takesFormatFromEnding() {
    return true;
  }

  @Override
  ValidationRun run(
      Batch batch, List<Path> files, Severity failOn, boolean colour, Batch.Progress progress)
      throws IOException {
    return batch.check(files, failOn, colour, progress);
  }

  @Override
  void write(ValidationRun run, ReportFormat format, Writer out) throws IOException {
    format.write(run, showTolerated, out);
  }
}
