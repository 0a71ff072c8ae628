package org.armature.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.armature.cli.Main;
import org.armature.core.Conversion;
import org.armature.core.Level;
import org.armature.core.pipeline.Converter;
import org.armature.core.pipeline.FileFormat;
import org.armature.core.pipeline.Pipeline;
import org.armature.io.PlainText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "convert",
    description = "Converts between .arm, Part 21 and XMI, by the files' endings.")
public final class ConvertCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "IN", description = "The file to read.")
  private Path from = Path.of("");

  @Parameters(
      index = "1",
      paramLabel = "OUT",
      description = "The file to write, ending in " + FileFormat.ENDINGS + "; .gz may follow.")
  private Path to = Path.of("");

  @Option(
      names = "--to",
      paramLabel = "LEVEL",
      description = "arm or mim. By default the level stays, but ARM data goes to Part 21 as mim.")
  private @Nullable Level level;

  @Mixin private ReadOptions reading = new ReadOptions();

  @Override
  public Integer call() throws IOException {
    Converter.formatFor(to);
    Conversion conversion;
    try (ProgressLine progress = new ProgressLine(err())) {
      progress.showFile(from);
      conversion = Converter.write(new Pipeline(reading.options()).read(from), to, level);
    } catch (Converter.Refusal refusal) {
      mention(from, refusal.errors());
      err()
          .println(
              "armature: "
                  + PlainText.of(
                      from + " was not converted, since what cannot be read would be lost"));
      return Main.FAILED;
    }
    mention(from, conversion.findings());
    conversion.notes().forEach(note -> out().println(PlainText.of(note)));
    if (!conversion.leftBehind().isEmpty()) {
      out().println("Left behind, since the mapping does not carry it:");
      conversion
          .leftBehind()
          .forEach(
              (what, count) -> out().printf(Locale.ROOT, "%9d  %s%n", count, PlainText.of(what)));
    }
    return Main.PASSED;
  }
}
