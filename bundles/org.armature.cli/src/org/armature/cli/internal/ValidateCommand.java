package org.armature.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.armature.core.pipeline.Batch;
import org.armature.report.ReportFormat;
import org.armature.report.RunTotals;
import picocli.CommandLine.Command;

@Command(
    name = "validate",
    description = "Says whether files, or folders of them, conform to their schema, to the letter.")
public final class ValidateCommand extends FindingsCommand {
  @Override
  boolean takesFormatFromEnding() {
    return false;
  }

  @Override
  void run(Batch batch, List<Path> files, ReportFormat format, Batch.Listener listener)
      throws IOException {
    batch.validate(files, listener);
  }

  @Override
  String closingWords(RunTotals run) {
    return run.failingFiles() > 0
        ? "To learn what would harm a receiver, run 'armature check'.\n"
        : "";
  }
}
