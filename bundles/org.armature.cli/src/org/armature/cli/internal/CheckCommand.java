package org.armature.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.armature.core.pipeline.Batch;
import org.armature.report.ReportFormat;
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
  boolean takeOption(String name, PlainCall call) {
    if (name.equals("--show-tolerated")) {
      showTolerated = call.flag(name);
      return true;
    }
    return super.takeOption(name, call);
  }

  @Override
  boolean listsTolerated() {
    return showTolerated;
  }

  @Override
  void run(Batch batch, List<Path> files, ReportFormat format, Batch.Listener listener)
      throws IOException {
    batch.check(files, format == ReportFormat.JSONL, listener);
  }
}
