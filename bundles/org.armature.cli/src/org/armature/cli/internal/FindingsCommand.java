package org.armature.cli.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.armature.cli.Main;
import org.armature.core.pipeline.Batch;
import org.armature.core.pipeline.FileFormat;
import org.armature.core.pipeline.Options;
import org.armature.core.pipeline.Pipeline;
import org.armature.io.PlainText;
import org.armature.report.Baseline;
import org.armature.report.ReportFormat;
import org.armature.report.ValidationRun;
import org.armature.validation.InputException;
import org.armature.validation.Severity;
import org.armature.validation.rules.CheckContext;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What the commands that report findings on files have in common. */
public abstract class FindingsCommand extends Subcommand {
  private static final int SLOWEST_SHOWN = 15;

  @Parameters(
      paramLabel = "PATH",
      arity = "1..*",
      description = "Files ending in " + FileFormat.ENDINGS + ", or folders.")
  private List<Path> paths = new ArrayList<>();

  @Mixin private ReportOptions report = new ReportOptions();

  @Option(
      names = "--ignore",
      paramLabel = "RULE",
      split = ",",
      description = "Switch off this rule; * stands for any text.")
  private List<String> ignored = new ArrayList<>();

  @Option(
      names = "--baseline",
      paramLabel = "FILE",
      description = "Fail only on findings that are not in this earlier JSON report.")
  private @Nullable Path baseline;

  @Option(
      names = "--rules",
      paramLabel = "FILE.ocl",
      description = "Also check these OCL invariants.")
  private List<Path> rules = new ArrayList<>();

  @Mixin private ReadOptions reading = new ReadOptions();

  @Option(
      names = "--structure-only",
      description = "Evaluate no WHERE or global rule, and list them as unchecked.")
  private boolean structureOnly;

  @Option(
      names = "--generic-messages",
      description = "Word each failed EXPRESS rule from its expression alone.")
  private boolean genericMessages;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Use at most this many threads; the default is one for each core.")
  private int threads = Options.DEFAULT.threads();

  @Option(names = "--timings", description = "List the slowest rules on standard error.")
  private boolean timings;

  /**
   * Takes a call that has only paths and schema folders, since picocli would add a sixth to the
   * time of a small file. It gives false for any other call, and the command must then not be used.
   */
  public boolean takePlainCall(List<String> arguments, PrintWriter out, PrintWriter err) {
    for (int i = 0; i < arguments.size(); i++) {
      boolean folder = arguments.get(i).equals("--schema-path") && i + 1 < arguments.size();
      String path = arguments.get(folder ? ++i : i);
      if (path.startsWith("-")) {
        return false;
      }
      (folder ? reading.schemaPath : paths).add(Path.of(path));
    }
    printTo(out, err);
    return !paths.isEmpty();
  }

  abstract boolean takesFormatFromEnding();

  abstract ValidationRun run(
      Batch batch, List<Path> files, Severity failOn, boolean colour, Batch.Progress progress)
      throws IOException;

  abstract void write(ValidationRun run, ReportFormat format, Writer out) throws IOException;

  @Override
  public Integer call() throws IOException {
    if (threads < 1) {
      throw new InputException("--threads must be at least 1");
    }
    List<Path> files =
        FileFormat.dataFiles(paths, note -> err().println("armature: note: " + PlainText.of(note)));
    List<Path> inputs = new ArrayList<>(files);
    inputs.addAll(rules);
    if (baseline != null) {
      inputs.add(baseline);
    }
    report.output.requireReplaceable(inputs);
    report.chooseFormat(takesFormatFromEnding(), err());
    Baseline known = baseline == null ? null : Baseline.read(baseline);
    Map<String, Long> nanos = new ConcurrentHashMap<>();
    Pipeline pipeline =
        new Pipeline(
            reading
                .options()
                .withRules(rules, ignored)
                .withEffort(threads, structureOnly)
                .withGenericMessages(genericMessages));
    CheckContext.Settings settings =
        new CheckContext.Settings(
            threads,
            rule -> false,
            () -> false,
            timings ? (rule, spent) -> nanos.merge(rule, spent, Long::sum) : null);
    ValidationRun all;
    try (ProgressLine progress = new ProgressLine(err())) {
      all =
          run(
              new Batch(pipeline, settings, List.of(report.format())),
              files,
              report.failOn,
              !report.output.isFile() && Terminal.wantsColour(),
              progress);
    }
    ValidationRun run = known == null ? all : known.apply(all);
    boolean onlyFailures = report.isPrintedText() && run.files().isEmpty();
    if (!onlyFailures) {
      report.output.write(out(), out -> write(run, report.format(), out));
    }
    if (onlyFailures || !report.isPrintedText()) {
      run.failures().forEach(this::print);
    }
    mentionUnmatchedIgnores(pipeline, all.files());
    if (timings) {
      printSlowest(nanos);
    }
    if (!run.failures().isEmpty()) {
      return Main.NOT_DONE;
    }
    return run.passed() ? Main.PASSED : Main.FAILED;
  }

  private void print(ValidationRun.Failure failure) {
    String message =
        failure.message().startsWith(failure.file() + ":")
            ? failure.message()
            : failure.file() + ": " + failure.message();
    message.lines().forEach(line -> err().println("armature: " + PlainText.of(line)));
  }

  private void printSlowest(Map<String, Long> nanos) {
    err().println("The slowest rules, in milliseconds over all threads:");
    nanos.entrySet().stream()
        .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
        .limit(SLOWEST_SHOWN)
        .forEach(
            rule ->
                err()
                    .printf(
                        Locale.ROOT,
                        "%10.1f  %s%n",
                        rule.getValue() / 1e6,
                        PlainText.of(rule.getKey())));
  }
}
