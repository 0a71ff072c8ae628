package org.armature.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.armature.core.internal.FileFormat;
import org.armature.core.internal.Loaded;
import org.armature.core.internal.Pipeline;
import org.armature.report.internal.ProductStructure;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "show", description = "Prints the product structure as a tree.")
final class ShowCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", description = "A file ending in " + FileFormat.ENDINGS + ".")
  private Path file = Path.of("");

  @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default) or json.")
  private TextOrJson format = TextOrJson.TEXT;

  @Mixin private Output output = new Output();
  @Mixin private ReadOptions reading = new ReadOptions();

  @Override
  public Integer call() throws IOException {
    output.requireDistinctFrom(List.of(file));
    Loaded loaded;
    try (ProgressLine progress = new ProgressLine(err())) {
      progress.started(file, 0, 1);
      loaded = new Pipeline(reading.options()).read(file);
    }
    boolean failed = !mentionUnread(loaded);
    if (!failed || format == TextOrJson.JSON || !loaded.population().instances().isEmpty()) {
      ProductStructure structure = ProductStructure.of(loaded.armLevel());
      output.write(out(), format == TextOrJson.JSON ? structure::writeJson : structure::writeText);
    }
    return failed ? Main.FAILED : Main.PASSED;
  }
}
