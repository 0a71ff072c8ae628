package org.armature.cli.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.armature.cli.Main;
import org.armature.core.pipeline.Batch;
import org.armature.core.pipeline.Detail;
import org.armature.core.pipeline.FileFormat;
import org.armature.core.pipeline.Options;
import org.armature.core.pipeline.Pipeline;
import org.armature.io.PlainText;
import org.armature.report.Baseline;
import org.armature.report.ReportFormat;
import org.armature.report.ReportWriter;
import org.armature.report.RunTotals;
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
      arity = "0..*",
      description = "Files ending in " + FileFormat.ENDINGS + ", or folders.")
  private List<Path> paths = new ArrayList<>();

  @Option(
      names = "--files-from",
      paramLabel = "FILE",
      description = "Also take the paths in this file, one on each line; - is standard input.")
  private @Nullable String filesFrom;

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
   * Takes a well-formed call, since picocli would add a sixth to the time of a small file. It gives
   * false for any other call, and the command must then not be used.
   */
  public boolean takePlainCall(List<String> arguments, PrintWriter out, PrintWriter err) {
    printTo(out, err);
    return new PlainCall(arguments).readInto(paths, this::takeOption)
        && (!paths.isEmpty() || filesFrom != null);
  }

  /** Tells whether the command has such an option. */
  boolean takeOption(String name, PlainCall call) {
    switch (name) {
      case "--files-from" -> filesFrom = call.onlyValue(name);
      case "--format" -> report.format = call.choice(name, ReportFormat.values());
      case "--output", "-o" -> report.output.file = Path.of(call.onlyValue("--output"));
      case "--fail-on" -> report.failOn = call.choice(name, Severity.values());
      case "--ignore" -> ignored.addAll(List.of(call.value().split(",")));
      case "--baseline" -> baseline = Path.of(call.onlyValue(name));
      case "--rules" -> rules.add(Path.of(call.value()));
      case "--schema" -> reading.schema = call.onlyValue(name);
      case "--schema-path" -> reading.schemaPath.add(Path.of(call.value()));
      case "--encoding" -> reading.encoding = Charset.forName(call.onlyValue(name));
      case "--structure-only" -> structureOnly = call.flag(name);
      case "--generic-messages" -> genericMessages = call.flag(name);
      case "--threads" -> threads = Integer.parseInt(call.onlyValue(name));
      case "--timings" -> timings = call.flag(name);
      default -> {
        return false;
      }
    }
    return true;
  }

  abstract boolean takesFormatFromEnding();

  abstract void run(Batch batch, List<Path> files, ReportFormat format, Batch.Listener listener)
      throws IOException;

  boolean listsTolerated() {
    return false;
  }

  /** What follows a text report. */
  String closingWords(RunTotals run) {
    return "";
  }

  @Override
  public Integer call() throws IOException {
    if (threads < 1) {
      throw new InputException("--threads must be at least 1");
    }
    List<Path> files = files();
    List<Path> inputs = new ArrayList<>(files);
    inputs.addAll(rules);
    if (baseline != null) {
      inputs.add(baseline);
    }
    if (filesFrom != null) {
      inputs.add(Path.of(filesFrom));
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
    pipeline.verifyOptions();
    CheckContext.Settings settings =
        new CheckContext.Settings(
            threads,
            rule -> false,
            () -> false,
            timings ? (rule, spent) -> nanos.merge(rule, spent, Long::sum) : null);
    Batch batch = new Batch(pipeline, settings, Detail.of(List.of(report.format()), known != null));
    RunTotals run = new RunTotals(report.failOn);
    report.write(out(), out -> report(batch, files, known, run, out));
    if (!report.isPrintedText() || run.files() == 0) {
      run.failures().forEach(this::print);
    }
    mentionUnmatchedIgnores(pipeline, run);
    if (timings) {
      printSlowest(nanos);
    }
    if (!run.failures().isEmpty()) {
      return Main.NOT_DONE;
    }
    return run.passed() ? Main.PASSED : Main.FAILED;
  }

  private List<Path> files() throws IOException {
    List<Path> all = new ArrayList<>(paths);
    if (filesFrom != null) {
      all.addAll(PathList.read(filesFrom));
    }
    if (all.isEmpty()) {
      throw new InputException(
          filesFrom == null
              ? "name a file or a folder, or give --files-from"
              : "--files-from " + filesFrom + " names no file");
    }
    return FileFormat.dataFiles(
        all, note -> err().println("armature: note: " + PlainText.of(note)));
  }

  private void report(
      Batch batch, List<Path> files, @Nullable Baseline known, RunTotals run, Writer out)
      throws IOException {
    ValidationRun settings =
        batch.emptyRun(report.failOn, !report.output.isFile() && Terminal.wantsColour());
    try (ReportWriter writer = report.format().open(settings, listsTolerated(), out)) {
      try (ProgressLine line = new ProgressLine(err())) {
        run(batch, files, report.format(), new RunListener(writer, known, run, line, out()));
      }
      if (!report.isPrintedText() || run.files() > 0 || run.failures().isEmpty()) {
        writer.finish(run);
      }
    }
    out.write(report.format() == ReportFormat.TEXT ? closingWords(run) : "");
    out.flush();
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
