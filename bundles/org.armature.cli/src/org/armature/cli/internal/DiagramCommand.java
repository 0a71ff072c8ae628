package org.armature.cli.internal;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.armature.cli.Main;
import org.armature.core.pipeline.FileFormat;
import org.armature.core.pipeline.LoadedFile;
import org.armature.core.pipeline.Pipeline;
import org.armature.core.pipeline.ReportFile;
import org.armature.diagram.Diagram;
import org.armature.diagram.Focus;
import org.armature.io.AtomicFile;
import org.armature.report.RunTotals;
import org.armature.schema.Names;
import org.armature.validation.FileReport;
import org.armature.validation.InputException;
import org.armature.validation.Severity;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "diagram",
    description = "Draws a schema in EXPRESS-G, or a file's products, as SVG.")
public final class DiagramCommand extends Subcommand {
  @Parameters(
      paramLabel = "SCHEMA_OR_FILE",
      description =
          "A file ending in "
              + FileFormat.ENDINGS
              + ", an EXPRESS file, a schema's name, arm or mim.")
  private Path subject = Path.of("");

  @Option(
      names = {"-o", "--out", "--output"},
      paramLabel = "FILE.svg",
      description = "Write to this file, not to standard output.")
  private @Nullable Path out;

  @Option(
      names = "--root",
      paramLabel = "NAME",
      description =
          "Start from this entity, type or module; in a file, from this product or instance.")
  private @Nullable String root;

  @Option(names = "--depth", paramLabel = "N", description = "Follow at most this many links.")
  private @Nullable Integer depth;

  @Option(
      names = "--rules",
      paramLabel = "FILE.ocl",
      description = "Also mark what breaks these OCL invariants.")
  private List<Path> rules = new ArrayList<>();

  @Option(
      names = "--ignore",
      paramLabel = "RULE",
      split = ",",
      description = "Do not mark what breaks this rule; * stands for any text.")
  private List<String> ignored = new ArrayList<>();

  @Mixin private ReadOptions reading = new ReadOptions();

  @Override
  public Integer call() throws IOException {
    if (depth != null && depth < 0) {
      throw new InputException("--depth must be 0 or more");
    }
    if (out != null && !Names.lower(out.toString()).endsWith(".svg")) {
      throw new InputException(out + ": a diagram is SVG, so the name must end in .svg");
    }
    if (out != null) {
      ReportFile.requireReplaceable(out, List.of(subject));
    }
    Focus focus = new Focus(root, depth);
    Pipeline pipeline = new Pipeline(reading.options().withRules(rules, ignored));
    if (FileFormat.of(subject) == null) {
      write(Diagram.ofSchema(pipeline.schema(subject.toString()), focus));
      return Main.PASSED;
    }
    LoadedFile loaded;
    FileReport report;
    try (ProgressLine progress = new ProgressLine(err())) {
      progress.showFile(subject);
      pipeline.verifyOptions();
      loaded = pipeline.read(subject);
      report = pipeline.validate(loaded);
    }
    mention(subject, report.findings());
    RunTotals totals = new RunTotals(Severity.ERROR);
    totals.add(report);
    mentionUnmatchedIgnores(pipeline, totals);
    boolean failed = report.fails(Severity.ERROR);
    if (!failed || !loaded.population().instances().isEmpty()) {
      write(Diagram.ofProducts(subject.toString(), loaded.products(), report.findings(), focus));
    }
    return failed ? Main.FAILED : Main.PASSED;
  }

  private void write(Diagram diagram) throws IOException {
    if (out == null) {
      diagram.writeSvg(out());
    } else {
      AtomicFile.write(
          out, bytes -> diagram.writeSvg(new OutputStreamWriter(bytes, StandardCharsets.UTF_8)));
    }
    diagram.notes().forEach(err()::println);
  }
}
