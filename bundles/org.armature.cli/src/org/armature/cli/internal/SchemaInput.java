package org.armature.cli.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.armature.cli.Main;
import org.armature.core.pipeline.Version;
import org.armature.express.CompilationResult;
import org.armature.express.SchemaCatalog;
import org.armature.express.SchemaProblem;
import org.armature.io.PlainText;
import org.armature.report.ReportFormat;
import org.armature.report.ValidationRun;
import org.armature.validation.FileReport;
import org.armature.validation.Finding;
import org.armature.validation.InputException;
import org.armature.validation.rules.DefaultFileReport;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The EXPRESS files that a command takes, and the report of their problems. */
final class SchemaInput {
  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "EXPRESS files or module pages. To add, also zips or folders of them.")
  List<Path> files = new ArrayList<>();

  @Mixin private ReportOptions report = new ReportOptions();

  /** Whether more lines on standard output would leave the report readable. */
  boolean leavesOutputFree() {
    return report.format() == ReportFormat.TEXT || report.output.isFile();
  }

  /** Comes before any work, so that a refusal leaves nothing done. */
  void prepareOutput(PrintWriter err) throws InputException {
    report.output.requireReplaceable(files);
    report.chooseFormat(false, err);
  }

  /** Gives the exit status. */
  int report(CompilationResult result, Writer standardOutput) throws IOException {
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
            report.failOn,
            false,
            Version.CURRENT,
            file -> new StringReader(SchemaCatalog.textOf(Path.of(file.file()))),
            Map.of(),
            0);
    report.output.write(
        standardOutput,
        report.format() == ReportFormat.TEXT
            ? out -> list(result, out)
            : out -> report.format().write(run, out));
    return run.passed() ? Main.PASSED : Main.FAILED;
  }

  /** Lists them all, where the text report of a validation would group those of one rule. */
  private static void list(CompilationResult result, Writer out) throws IOException {
    for (SchemaProblem problem : result.problems()) {
      out.write(PlainText.of(problem.toString()) + "\n");
    }
  }
}
