package org.armature.maven.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.armature.core.pipeline.Batch;
import org.armature.core.pipeline.Detail;
import org.armature.core.pipeline.Options;
import org.armature.core.pipeline.Pipeline;
import org.armature.core.pipeline.ReportFile;
import org.armature.io.Failures;
import org.armature.io.PlainText;
import org.armature.report.Baseline;
import org.armature.report.ReportFormat;
import org.armature.report.ValidationRun;
import org.armature.schema.Phrases;
import org.armature.validation.FileReport;
import org.armature.validation.InputException;
import org.armature.validation.Severity;
import org.jspecify.annotations.Nullable;

/** What the goals that report findings on the project's product data have in common. */
abstract class FindingsMojo extends AbstractMojo {
  /** The folder that is searched, and to which includes and excludes refer. */
  @Parameter(property = "armature.directory", defaultValue = "${project.basedir}")
  private File directory;

  /** Ant-style patterns of the files to check. By default, every .arm and Part 21 file. */
  @Parameter(property = "armature.includes")
  private List<@Nullable String> includes = List.of();

  /** Ant-style patterns of the files to leave out. */
  @Parameter(property = "armature.excludes")
  private List<@Nullable String> excludes = List.of();

  /** Whether to fail if there is no file to check. */
  @Parameter(property = "armature.failIfNoFiles", defaultValue = "false")
  private boolean failIfNoFiles;

  /** Files of further OCL invariants. */
  @Parameter(property = "armature.rules")
  private List<@Nullable File> rules = List.of();

  /** The ids of rules to switch off, in which * stands for any text. */
  @Parameter(property = "armature.ignoredRules")
  private List<@Nullable String> ignoredRules = List.of();

  /** The mildest finding that fails the build: error or warning. */
  @Parameter(property = "armature.failOn", defaultValue = "error")
  private String failOn;

  /** The schema under which to read every file: an EXPRESS file, a schema's name, arm or mim. */
  @Parameter(property = "armature.schema")
  private @Nullable String schema;

  /** Folders in which files find their schema by name. */
  @Parameter(property = "armature.schemaPath")
  private List<@Nullable File> schemaPath = List.of();

  /** The encoding of files with no byte-order mark, such as Shift_JIS. */
  @Parameter(property = "armature.encoding")
  private @Nullable String encoding;

  /** An earlier JSON report, whose findings are set aside. */
  @Parameter(property = "armature.baseline")
  private @Nullable File baseline;

  /** Whether to write this run's findings to the baseline, and so accept them. */
  @Parameter(property = "armature.updateBaseline", defaultValue = "false")
  private boolean updateBaseline;

  /** The reports to write: any of text, json, jsonl, sarif, junit and html. */
  @Parameter(property = "armature.formats", defaultValue = "json,html")
  private List<@Nullable String> formats = List.of();

  /** The folder for the reports. */
  @Parameter(
      property = "armature.reportDirectory",
      defaultValue = "${project.build.directory}/armature")
  private File reportDirectory;

  /** Whether to check nothing. */
  @Parameter(property = "armature.skip", defaultValue = "false")
  private boolean skip;

  @Parameter(defaultValue = "${project.basedir}", readonly = true)
  private File basedir;

  @Parameter(defaultValue = "${project.build.directory}", readonly = true)
  private File buildDirectory;

  @Parameter(defaultValue = "${project.modules}", readonly = true)
  private List<String> modules = List.of();

  /** What the log calls a goal's work, such as validate, Validating and validation. */
  record Words(String verb, String doing, String noun) {}

  abstract Words words();

  abstract void run(Batch batch, List<Path> files, Batch.Listener listener) throws IOException;

  @Override
  public void execute() throws MojoExecutionException, MojoFailureException {
    if (skip) {
      getLog().info("Skipping the " + words().noun() + " of product data");
      return;
    }
    try {
      runAndReport();
    } catch (IOException | RuntimeException | OutOfMemoryError | StackOverflowError failure) {
      // Maven would print a cause's message a second time, and with its control characters.
      getLog().debug(failure);
      throw new MojoExecutionException(
          Failures.describe(failure).lines().map(PlainText::of).collect(Collectors.joining("\n")));
    }
  }

  private void runAndReport() throws IOException, MojoExecutionException, MojoFailureException {
    Severity threshold = Settings.choice("failOn", failOn, Severity.values());
    Pipeline pipeline = new Pipeline(options());
    Map<ReportFormat, Path> reports = reports();
    if (updateBaseline && baseline == null) {
      throw new MojoExecutionException("updateBaseline: no baseline is set");
    }
    for (Path report : reports.values()) {
      ReportFile.requireReplaceable(report, pipeline.options().rules());
    }
    if (updateBaseline && baseline != null) {
      ReportFile.requireReplaceable(path(baseline), pipeline.options().rules());
    }
    for (Path stale : reports.values()) {
      if (Files.isRegularFile(stale)) {
        Files.delete(stale);
      }
    }
    List<Path> files = files();
    if (files.isEmpty()) {
      noFiles();
      return;
    }
    Baseline known = baseline == null || updateBaseline ? null : readBaseline(path(baseline));
    getLog().info(words().doing() + " " + Phrases.count(files.size(), "file"));
    pipeline.verifyOptions();
    List<ReportFormat> shown = new ArrayList<>(reports.keySet());
    shown.add(ReportFormat.TEXT);
    Batch batch =
        new Batch(
            pipeline,
            pipeline.settings(Thread.currentThread()::isInterrupted),
            Detail.of(shown, baseline != null));
    ValidationRun all = gather(batch, files, threshold);
    if (updateBaseline && baseline != null && all.failures().isEmpty()) {
      Reports.write(all, ReportFormat.JSON, path(baseline));
      getLog().info("Wrote the baseline " + path(baseline));
      known = Baseline.read(path(baseline));
    }
    ValidationRun run = known == null ? all : known.apply(all);
    Reports.log(run, getLog());
    for (String sentence : pipeline.unmatchedIgnores(all.totals())) {
      getLog().warn("ignoredRules: " + PlainText.of(sentence));
    }
    for (Map.Entry<ReportFormat, Path> report : reports.entrySet()) {
      Reports.write(run, report.getKey(), report.getValue());
      getLog().info("Wrote " + report.getValue());
    }
    if (!run.passed()) {
      throw new MojoFailureException(Reports.verdict(run));
    }
  }

  /** Several formats and the log are made from one run, so its reports are all kept. */
  private ValidationRun gather(Batch batch, List<Path> files, Severity threshold)
      throws IOException {
    List<FileReport> reports = new ArrayList<>();
    List<ValidationRun.Failure> failures = new ArrayList<>();
    run(
        batch,
        files,
        new Batch.Listener() {
          @Override
          public void started(Path file) {
            getLog().debug(words().doing() + " " + file);
          }

          @Override
          public void checked(FileReport report) {
            reports.add(report);
          }

          @Override
          public void failed(ValidationRun.Failure failure) {
            failures.add(failure);
          }
        });
    return batch.emptyRun(threshold, false).with(reports, failures, 0);
  }

  private Options options() throws MojoExecutionException {
    String fileOrName = schema == null || schema.isBlank() ? null : schema;
    if (fileOrName != null && Files.isRegularFile(path(new File(fileOrName)))) {
      fileOrName = path(new File(fileOrName)).toString();
    }
    return Options.DEFAULT
        .withSchemas(fileOrName, paths(schemaPath))
        .withRules(paths(rules), Settings.words(ignoredRules))
        .withEncoding(Settings.encoding(encoding));
  }

  private Map<ReportFormat, Path> reports() throws MojoExecutionException {
    Map<ReportFormat, Path> reports = new EnumMap<>(ReportFormat.class);
    for (String word : Settings.words(formats)) {
      ReportFormat format = Settings.choice("formats", word, ReportFormat.values());
      reports.put(format, path(new File(reportDirectory, "report." + format.extension())));
    }
    if (baseline != null && reports.containsValue(path(baseline))) {
      throw new MojoExecutionException(
          "baseline: this run's report would replace " + path(baseline) + "; keep it elsewhere");
    }
    return reports;
  }

  private List<Path> files() throws IOException {
    List<Path> setAside = new ArrayList<>(List.of(absolute(buildDirectory)));
    modules.forEach(module -> setAside.add(absolute(new File(module))));
    return DataFiles.below(
            absolute(directory), Settings.words(includes), Settings.words(excludes), setAside)
        .stream()
        .map(file -> path(file.toFile()))
        .toList();
  }

  private void noFiles() throws MojoFailureException {
    String message = PlainText.of("No product data to " + words().verb() + " in " + directory);
    if (failIfNoFiles) {
      throw new MojoFailureException(message);
    } else if (includes.isEmpty()) {
      getLog().info(message);
    } else {
      getLog().warn(message + ": nothing matches " + Settings.words(includes));
    }
  }

  private static Baseline readBaseline(Path file) throws InputException {
    if (!Files.exists(file)) {
      throw new InputException(
          file + ": there is no such baseline; -Darmature.updateBaseline writes it");
    }
    return Baseline.read(file);
  }

  private List<Path> paths(List<@Nullable File> files) {
    return files.stream().filter(Objects::nonNull).map(this::path).toList();
  }

  private Path absolute(File file) {
    return basedir.toPath().resolve(file.toPath()).toAbsolutePath().normalize();
  }

  /** Relative to where Maven was started, if below it, so that a report fits any checkout. */
  private Path path(File file) {
    Path start = Path.of("").toAbsolutePath();
    Path absolute = absolute(file);
    return absolute.startsWith(start) && !absolute.equals(start)
        ? start.relativize(absolute)
        : absolute;
  }
}
