package org.armature.cli.internal;

import java.io.IOException;
import java.io.StringReader;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.armature.cli.Main;
import org.armature.core.pipeline.Version;
import org.armature.express.ExpressCompiler;
import org.armature.express.SchemaProblem;
import org.armature.express.SourceText;
import org.armature.io.PlainText;
import org.armature.report.ReportFormat;
import org.armature.report.ValidationRun;
import org.armature.validation.FileReport;
import org.armature.validation.Finding;
import org.armature.validation.Severity;
import org.armature.validation.rules.DefaultFileReport;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say how the problems in EXPRESS files are reported. */
final class SchemaProblems {
  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "One of ${COMPLETION-CANDIDATES}; the default is text.")
  private ReportFormat format = ReportFormat.TEXT;

  @Mixin private OutputOption output = new OutputOption();

  @Option(
      names = "--fail-on",
      paramLabel = "SEVERITY",
      description = "The mildest problem that fails: error (the default) or warning.")
  private Severity failOn = Severity.ERROR;

  /** Whether more lines on standard output would leave the report readable. */
  boolean leavesOutputFree() {
    return format == ReportFormat.TEXT || output.isFile();
  }

  /** Gives the exit status. */
  int report(List<Path> files, ExpressCompiler.Result result, Writer standardOutput)
      throws IOException {
    output.requireDistinctFrom(files);
    Map<Path, List<Finding>> byFile = new LinkedHashMap<>();
    files.forEach(file -> byFile.put(file, new ArrayList<>()));
    for (SchemaProblem problem : result.problems()) {
      byFile.computeIfAbsent(problem.file(), file -> new ArrayList<>()).add(problem.finding());
    }
    List<FileReport> reports = new ArrayList<>();
    byFile.forEach(
        (file, findings) ->
            reports.add(
                new DefaultFileReport(
                    file.toString(), "EXPRESS", null, 0, Map.of(), List.of(), findings, Map.of())));
    ValidationRun run =
        new ValidationRun(
            reports,
            List.of(),
            failOn,
            false,
            Version.CURRENT,
            file -> new StringReader(SourceText.read(Path.of(file.file())).text()),
            file -> null);
    output.write(
        standardOutput,
        format == ReportFormat.TEXT ? out -> list(result, out) : out -> format.write(run, out));
    return run.passed() ? Main.PASSED : Main.FAILED;
  }

  /** Lists them all, where the text report of a validation would group those of one rule. */
  private static void list(ExpressCompiler.Result result, Writer out) throws IOException {
    for (SchemaProblem problem : result.problems()) {
      out.write(PlainText.of(problem.toString()) + "\n");
    }
  }
}
