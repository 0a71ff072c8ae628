package org.armature.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.armature.cli.Main;
import org.armature.contents.Differences;
import org.armature.core.pipeline.ContentJobs;
import org.armature.core.pipeline.FileFormat;
import org.armature.core.pipeline.LoadedFile;
import org.armature.core.pipeline.Pipeline;
import org.armature.report.DifferenceReport;
import org.armature.schema.Names;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "diff",
    description = "Says what has changed from one file to another.",
    exitCodeList = {
      "0:nothing has changed",
      "1:something has changed",
      "2:the files could not be compared in full"
    })
public final class DiffCommand extends Subcommand {
  /** The formats of a comparison. */
  enum Format {
    TEXT,
    JSON,
    HTML;

    @Override
    public String toString() {
      return Names.lower(name());
    }
  }

  @Parameters(
      index = "0",
      paramLabel = "OLD",
      description = "A file ending in " + FileFormat.ENDINGS + ".")
  private Path old = Path.of("");

  @Parameters(index = "1", paramLabel = "NEW", description = "Another, in any of these formats.")
  private Path now = Path.of("");

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text, json or html. The default is the ending of --output, or else text.")
  private @Nullable Format format;

  @Mixin private OutputOption output = new OutputOption();
  @Mixin private ReadOptions reading = new ReadOptions();

  private boolean whole = true;

  @Override
  public Integer call() throws IOException {
    output.requireReplaceable(List.of(old, now));
    Differences differences =
        new ContentJobs(new Pipeline(reading.options())).diff(old, now, this::noteUnread);
    DifferenceReport report = new DifferenceReport(differences, old, now);
    output.write(
        out(),
        switch (output.format(format, Format.TEXT)) {
          case TEXT -> report::writeText;
          case JSON -> report::writeJson;
          case HTML -> report::writeHtml;
        });
    mention("error", differences.errors());
    mention("note", differences.notes());
    if (!whole || !differences.errors().isEmpty()) {
      return Main.NOT_DONE;
    }
    return report.hasChanges() ? Main.FAILED : Main.PASSED;
  }

  private synchronized void noteUnread(LoadedFile file) {
    whole &= mentionUnread(file);
  }
}
