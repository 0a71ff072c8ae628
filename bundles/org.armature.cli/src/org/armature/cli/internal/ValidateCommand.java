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

@Command(
    name = "validate",
    description = "Says whether files, or folders of them, conform to their schema, to the letter.")
public final class ValidateCommand extends FindingsCommand {
  @Override
  boolean takesFormatFromEnding() {
    return false;
  }

  @Override
  ValidationRun run(
      Batch batch, List<Path> files, Severity failOn, boolean colour, Batch.Progress progress)
      throws IOException {
    return batch.validate(files, failOn, colour, progress);
  }

  @Override
  void write(ValidationRun run, ReportFormat format, Writer out) throws IOException {
    format.write(run, out);
    if (format == ReportFormat.TEXT
        && run.files().stream().anyMatch(file -> file.fails(run.failOn()))) {
      out.write("To learn what would harm a receiver, run 'armature check'.\n");
      out.flush();
    }
  }
}
