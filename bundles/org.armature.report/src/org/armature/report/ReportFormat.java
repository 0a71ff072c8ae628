package org.armature.report;

import java.io.IOException;
import java.io.Writer;
import org.armature.report.internal.HtmlReport;
import org.armature.report.internal.JsonReport;
import org.armature.report.internal.JunitReport;
import org.armature.report.internal.SarifReport;
import org.armature.report.internal.TextReport;
import org.armature.schema.Names;

/** The formats in which a run can be reported. */
public enum ReportFormat {
  TEXT("txt"),
  JSON("json"),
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
    switch (this) {
      case TEXT -> TextReport.write(run, listTolerated, out);
      case JSON -> JsonReport.write(run, out);
      case SARIF -> SarifReport.write(run, out);
      case JUNIT -> JunitReport.write(run, out);
      case HTML -> HtmlReport.write(run, out);
    }
    out.flush();
  }

  /** The word that users give. */
  @Override
  public String toString() {
    return Names.lower(name());
  }
}
