package org.armature.report.internal;

import java.io.IOException;
import java.io.Writer;
import org.armature.io.JsonOutput;
import org.armature.report.ReportWriter;
import org.armature.report.RunTotals;
import org.armature.report.ValidationRun;
import org.armature.validation.FileReport;
import org.armature.validation.Severity;

/** One line of JSON for each file, which reaches the output as soon as the file is done. */
public record JsonLinesReport(Severity failOn, Writer out) implements ReportWriter {
  @Override
  public void add(FileReport file) throws IOException {
    JsonOutput json = JsonOutput.oneLine(out);
    json.beginObject();
    JsonReport.members(file, json);
    json.name("passed").value(!file.fails(failOn)).endObject();
    json.finish();
  }

  @Override
  public void add(ValidationRun.Failure failure) throws IOException {
    JsonOutput json = JsonOutput.oneLine(out);
    json.beginObject().name("file").value(failure.file()).name("failure").value(failure.cause());
    json.name("passed").value(false).endObject();
    json.finish();
  }

  @Override
  public void finish(RunTotals totals) {}
}
