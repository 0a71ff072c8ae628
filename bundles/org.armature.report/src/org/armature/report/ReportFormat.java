package org.armature.report;

import java.io.IOException;
import java.io.Writer;
import org.armature.report.internal.HtmlReport;
import org.armature.report.internal.JsonLinesReport;
import org.armature.report.internal.JsonReport;
import org.armature.report.internal.JunitReport;
import org.armature.report.internal.SarifReport;
import org.armature.report.internal.TextReport;
import org.armature.schema.Names;
import org.armature.validation.FileReport;

/** The formats in which a run can be reported. */
public enum ReportFormat {
  TEXT("txt"),
  JSON("json"),
  JSONL("jsonl"),
  SARIF("sarif"),
  JUNIT("xml"),
  HTML("html");

  private final String extension;

  ReportFormat(String extension) {
    this.extension = extension;
  }

  /** The usual ending of a file's name, without the dot. */
  public String extension() {
    return extension;
  }

  /** The format that the ending of a file's name stands for; text if it stands for none. */
  public static ReportFormat ofFile(String name) {
    String usual =
        Names.lower(name)
            .replaceFirst("\\.sarif\\.json$", ".sarif")
            .replaceFirst("\\.htm$", ".html");
    for (ReportFormat format : values()) {
      if (usual.endsWith("." + format.extension)) {
        return format;
      }
    }
    return TEXT;
  }

  /** Writes and flushes, but does not close. The writer must encode as UTF-8. */
  public void write(ValidationRun run, Writer out) throws IOException {
    write(run, false, out);
  }

  /**
   * @param listTolerated whether text lists the tolerated rules, as the other formats always do
   */
  public void write(ValidationRun run, boolean listTolerated, Writer out) throws IOException {
    try (ReportWriter report = open(run, listTolerated, out)) {
      for (FileReport file : run.files()) {
        report.add(file);
      }
      for (ValidationRun.Failure failure : run.failures()) {
        report.add(failure);
      }
      report.finish(run.totals());
    }
    out.flush();
  }

  /**
   * Begins a report. Only HTML keeps the files that it is given.
   *
   * @param settings a run of which all but the results is used
   */
  public ReportWriter open(ValidationRun settings, boolean listTolerated, Writer out)
      throws IOException {
    return switch (this) {
      case TEXT -> new TextReport(settings, listTolerated, out);
      case JSON -> new JsonReport(out);
      case JSONL -> new JsonLinesReport(settings.failOn(), out);
      case SARIF -> new SarifReport(settings, out);
      case JUNIT -> new JunitReport(settings, out);
      case HTML -> HtmlReport.gathering(settings, out);
    };
  }

  /** The most findings of one rule in one file that it shows. */
  public int shownOfOneRule() {
    return switch (this) {
      case TEXT -> TextReport.MOST_OF_ONE_RULE;
      case JUNIT -> JunitReport.MOST_OF_ONE_RULE;
      default -> Integer.MAX_VALUE;
    };
  }

  /** The word that users give. */
  @Override
  public String toString() {
    return Names.lower(name());
  }
}
