package org.armature.cli.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.armature.core.pipeline.Batch;
import org.armature.report.Baseline;
import org.armature.report.ReportWriter;
import org.armature.report.RunTotals;
import org.armature.report.ValidationRun;
import org.armature.validation.FileReport;
import org.armature.validation.InputException;
import org.jspecify.annotations.Nullable;

/** Takes each file's result past the baseline to the report, and shows the progress. */
final class RunListener implements Batch.Listener {
  private final ReportWriter writer;
  private final @Nullable Baseline known;
  private final RunTotals totals;
  private final ProgressLine line;
  private final PrintWriter standardOutput;
  private final RunProgress progress = new RunProgress(System::nanoTime);

  RunListener(
      ReportWriter writer,
      @Nullable Baseline known,
      RunTotals totals,
      ProgressLine line,
      PrintWriter standardOutput) {
    this.writer = writer;
    this.known = known;
    this.totals = totals;
    this.line = line;
    this.standardOutput = standardOutput;
    line.show(progress);
  }

  @Override
  public void expect(List<Path> files) {
    progress.expect(files);
    if (known != null) {
      known.expect(files.stream().map(Path::toString).toList());
    }
  }

  @Override
  public void started(Path file) {
    progress.started(file);
  }

  @Override
  public void finished(Path file) {
    progress.finished(file);
  }

  @Override
  public void checked(FileReport report) throws IOException {
    FileReport fresh = known == null ? report : known.apply(report);
    totals.addKnown(report.findings().size() - fresh.findings().size());
    totals.add(fresh);
    line.whileWiped(() -> write(fresh));
  }

  private void write(FileReport report) throws IOException {
    writer.add(report);
    // This flushes, and ends a long run whose reader has gone, as after "| head".
    if (standardOutput.checkError()) {
      throw new InputException("the output could not be written");
    }
  }

  @Override
  public void failed(ValidationRun.Failure failure) throws IOException {
    totals.add(failure);
    line.whileWiped(() -> writer.add(failure));
  }
}
