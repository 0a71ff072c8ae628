package org.armature.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.armature.cli.Main;
import org.armature.contents.Pmi;
import org.armature.core.pipeline.FileFormat;
import org.armature.core.pipeline.LoadedFile;
import org.armature.core.pipeline.Pipeline;
import org.armature.products.Contents;
import org.armature.report.PmiReport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "pmi", description = "Lists the datums, dimensions and tolerances of a file.")
public final class PmiCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", description = "A file ending in " + FileFormat.ENDINGS + ".")
  private Path file = Path.of("");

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
    LoadedFile loaded = read(new Pipeline(reading.options()), file);
    boolean whole = mentionUnread(loaded);
    Pmi pmi = Contents.pmi(file, loaded.products());
    PmiReport report = new PmiReport(pmi);
    output.write(
        out(),
        switch (output.format(format, TableFormat.TEXT)) {
          case TEXT -> report::writeText;
          case JSON -> report::writeJson;
          case CSV -> report::writeCsv;
        });
    if (output.format(format, TableFormat.TEXT) == TableFormat.CSV) {
      mention("note", Stream.ofNullable(report.pictures()).toList());
    }
    mention("warning", pmi.notes());
    return whole ? Main.PASSED : Main.FAILED;
  }
}
