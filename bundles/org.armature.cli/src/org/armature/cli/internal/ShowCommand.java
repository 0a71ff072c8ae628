package org.armature.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.armature.cli.Main;
import org.armature.core.pipeline.FileFormat;
import org.armature.core.pipeline.LoadedFile;
import org.armature.core.pipeline.Pipeline;
import org.armature.products.ProductStructure;
import org.armature.report.ReportFormat;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "show", description = "Prints the product structure as a tree.")
public final class ShowCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", description = "A file ending in " + FileFormat.ENDINGS + ".")
  private Path file = Path.of("");

  @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default) or json.")
  private @Nullable TextOrJson format;

  @Mixin private OutputOption output = new OutputOption();
  @Mixin private ReadOptions reading = new ReadOptions();

  @Override
  public Integer call() throws IOException {
    output.requireReplaceable(List.of(file));
    if (format == null) {
      output.mentionText(List.of(ReportFormat.JSON), err());
    }
    LoadedFile loaded = read(new Pipeline(reading.options()), file);
    boolean failed = !mentionUnread(loaded);
    if (!failed || format == TextOrJson.JSON || !loaded.population().instances().isEmpty()) {
      ProductStructure structure = loaded.productStructure();
      output.write(out(), format == TextOrJson.JSON ? structure::writeJson : structure::writeText);
    }
    return failed ? Main.FAILED : Main.PASSED;
  }
}
