package org.armature.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.armature.cli.Main;
import org.armature.core.pipeline.Batch;
import org.armature.core.pipeline.FileFormat;
import org.armature.core.pipeline.InputFiles;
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
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "validate", description = "Checks files, or folders of them.")
public final class ValidateCommand extends Subcommand {
  private static final int SLOWEST_SHOWN = 15;

  @Parameters(
      paramLabel = "PATH",
      arity = "1..*",
      description = "Files ending in " + FileFormat.ENDINGS + ", or folders.")
  private List<Path> paths = new ArrayList<>();

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "One of ${COMPLETION-CANDIDATES}; the default is text.")
  private ReportFormat format = ReportFormat.TEXT;

  @Mixin private OutputOption output = new OutputOption();

  @Option(
      names = "--fail-on",
      paramLabel = "SEVERITY",
      description = "The mildest finding that fails: error (the default) or warning.")
  private Severity failOn = Severity.ERROR;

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
      names = "--threads",
      paramLabel = "N",
      description = "Use at most this many threads; the default is one for each core.")
  private int threads = Options.DEFAULT.threads();

  @Option(names = "--timings", description = "List the slowest rules on standard error.")
  private boolean timings;

  /**
   * The command for a call with nothing but paths and {@code --schema-path}; null for any other.
   * Picocli needs a quarter of a small file's time to start, so the commonest call does without it.
   */
  public static @Nullable ValidateCommand ofPlainCall(List<String> arguments) {
    ValidateCommand command = new ValidateCommand();
    for (int i = 0; i < arguments.size(); i++) {
      boolean folder = arguments.get(i).equals("--schema-path") && i + 1 < arguments.size();
      String path = arguments.get(folder ? ++i : i);
      if (path.startsWith("-")) {
        return null;
      } else if (folder) {
        command.reading.addSchemaPath(Path.of(path));
      } else {
        command.paths.add(Path.of(path));
      }
    }
    return command.paths.isEmpty() ? null : command;
  }

  @Override
  public Integer call() throws IOException {
    if (threads < 1) {
      throw new InputException("--threads must be at least 1");
    }
    List<Path> files = InputFiles.expand(paths);
    output.requireDistinctFrom(files);
    Baseline known = baseline == null ? null : Baseline.read(baseline);
    Map<String, Long> nanos = new ConcurrentHashMap<>();
    Pipeline pipeline =
        new Pipeline(
            reading.options().withRules(rules, ignored).withEffort(threads, structureOnly));
    CheckContext.Settings settings =
        new CheckContext.Settings(
            threads,
            rule -> false,
            () -> false,
            timings ? (rule, spent) -> nanos.merge(rule, spent, Long::sum) : null);
    ValidationRun all;
    try (ProgressLine progress = new ProgressLine(err())) {
      all =
          new Batch(pipeline, settings)
              .validate(files, failOn, !output.isFile() && Terminal.wantsColour(), progress);
    }
    ValidationRun run = known == null ? all : known.apply(all);
    boolean onlyFailures = format == ReportFormat.TEXT && !output.isFile() && run.files().isEmpty();
    if (!onlyFailures) {
      output.write(out(), out -> format.write(run, out));
    }
    if (onlyFailures || format != ReportFormat.TEXT || output.isFile()) {
      run.failures().forEach(this::print);
    }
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
