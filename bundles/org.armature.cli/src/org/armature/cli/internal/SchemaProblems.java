package org.armature.cli.internal;

import java.io.IOException;
import java.io.StringReader;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.armature.core.internal.Version;
import org.armature.express.internal.ExpressCompiler;
import org.armature.express.internal.source.Problem;
import org.armature.express.internal.source.SourceText;
import org.armature.report.internal.PlainText;
import org.armature.report.internal.ReportFormat;
import org.armature.report.internal.Run;
import org.armature.validation.FileReport;
import org.armature.validation.Finding;
import org.armature.validation.Severity;
import org.armature.validation.internal.Report;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say how the problems in EXPRESS files are reported. */
final class SchemaProblems {
  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "One of ${COMPLETION-CANDIDATES}; the default is text.")
  private ReportFormat format = ReportFormat.TEXT;

  @Mixin private Output output = new Output();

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
    for (Problem problem : result.problems()) {
      byFile.computeIfAbsent(problem.file(), file -> new ArrayList<>()).add(problem.finding());
    }
    List<FileReport> reports = new ArrayList<>();
    byFile.forEach(
        (file, findings) ->
            reports.add(
                new Report(
                    file.toString(), "EXPRESS", null, 0, Map.of(), List.of(), findings, Map.of())));
    Run run =
        new Run(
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
    for (Problem problem : result.problems()) {
      out.write(PlainText.of(problem.toString()) + "\n");
    }
  }
}
