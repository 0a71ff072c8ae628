package org.armature.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.armature.cli.Main;
import org.armature.contents.PartsList;
import org.armature.core.pipeline.ContentJobs;
import org.armature.core.pipeline.FileFormat;
import org.armature.core.pipeline.LoadedFile;
import org.armature.core.pipeline.Pipeline;
import org.armature.report.PartsListReport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "bom",
    description = "Lists the parts of a file, and of the files that it refers to.")
public final class BomCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", description = "A file ending in " + FileFormat.ENDINGS + ".")
  private Path file = Path.of("");

  @Option(names = "--flat", description = "Give one row for each part, with its total quantity.")
  private boolean flat;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text, json or csv. The default is the ending of --output, or else text.")
  private @Nullable TableFormat format;

  @Mixin private OutputOption output = new OutputOption();
  @Mixin private ReadOptions reading = new ReadOptions();

  @Override
  public Integer call() throws IOException {
    output.requireReplaceable(List.of(file));
    Pipeline pipeline = new Pipeline(reading.options());
    LoadedFile loaded = read(pipeline, file);
    boolean whole = mentionUnread(loaded);
    PartsList list = new ContentJobs(pipeline).partsList(loaded);
    PartsListReport report = new PartsListReport(list, flat);
    output.write(
        out(),
        switch (output.format(format, TableFormat.TEXT)) {
          case TEXT -> report::writeText;
          case JSON -> report::writeJson;
          case CSV -> report::writeCsv;
        });
    mention("error", list.errors());
    mention("warning", list.notes());
    return whole && list.errors().isEmpty() ? Main.PASSED : Main.FAILED;
  }
}
