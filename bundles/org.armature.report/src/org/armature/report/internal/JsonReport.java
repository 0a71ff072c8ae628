package org.armature.report.internal;

import java.io.IOException;
import java.io.Writer;
import java.util.Map;
import java.util.TreeMap;
import org.armature.io.JsonOutput;
import org.armature.report.Baseline;
import org.armature.report.ReportWriter;
import org.armature.report.RunTotals;
import org.armature.report.ValidationRun;
import org.armature.validation.CheckReport;
import org.armature.validation.FileReport;
import org.armature.validation.Finding;
import org.armature.validation.ToleratedRule;
import org.armature.validation.UncheckedRule;
import org.armature.validation.rules.DefaultFileReport;

/** The complete report, for programs and for {@link Baseline}. */
public final class JsonReport implements ReportWriter {
  private final JsonOutput json;

  public JsonReport(Writer out) throws IOException {
    json = JsonOutput.indented(out);
    json.beginObject().name("files").beginArray();
  }

  @Override
  public void add(FileReport file) throws IOException {
    json.beginObject();
    members(file, json);
    json.endObject();
  }

  @Override
  public void finish(RunTotals run) throws IOException {
    json.endArray().name("failures").beginArray();
    for (ValidationRun.Failure failure : run.failures()) {
      json.beginLine();
      json.name("file").value(failure.file()).name("message").value(failure.cause());
      json.endLine();
    }
    json.endArray();
    json.name("knownFindings").value(run.knownFindings());
    json.name("passed").value(run.passed());
    json.endObject();
    json.finish();
  }

  /** Writes the members of an object that the caller begins and ends. */
  static void members(FileReport file, JsonOutput json) throws IOException {
    json.name("file").value(file.file());
    json.name("schema").value(file.schema());
    json.optional("schemaFile", file.schemaFile());
    if (!file.notes().isEmpty()) {
      json.name("notes").beginArray();
      for (String note : file.notes()) {
        json.value(note);
      }
      json.endArray();
    }
    json.name("instances").value(file.instances());
    if (file instanceof CheckReport check) {
      counts("checked", check.checked(), json);
    }
    json.name("uncheckedInstances").value(file.uncheckedInstances());
    if (!file.uncheckedEntities().isEmpty()) {
      counts("uncheckedEntities", file.uncheckedEntities(), json);
    }
    json.name("uncheckedRules").beginArray();
    for (UncheckedRule rule : file.uncheckedRules()) {
      json.beginLine();
      json.name("rule").value(rule.rule()).name("reason").value(rule.reason());
      json.endLine();
    }
    json.endArray().name("findings").beginArray();
    for (Finding finding : file.findings()) {
      finding(file, finding, json);
    }
    json.endArray();
    if (file instanceof CheckReport check) {
      json.name("tolerated").beginArray();
      for (ToleratedRule rule : check.tolerated()) {
        json.beginLine();
        tolerated(rule, json);
        json.endLine();
      }
      json.endArray();
    }
  }

  private static void counts(String name, Map<String, Integer> counts, JsonOutput json)
      throws IOException {
    json.name(name).beginObject();
    for (Map.Entry<String, Integer> count : new TreeMap<>(counts).entrySet()) {
      json.name(count.getKey()).value(count.getValue());
    }
    json.endObject();
  }

  /** Writes the members of an object that the caller begins and ends. */
  static void tolerated(ToleratedRule rule, JsonOutput json) throws IOException {
    json.name("rule").value(rule.rule()).name("count").value(rule.count());
    json.name("reason").value(rule.reason());
  }

  private static void finding(FileReport file, Finding finding, JsonOutput json)
      throws IOException {
    json.beginLine();
    json.name("severity").value(finding.severity().toString());
    json.name("rule").value(finding.rule());
    json.name("instance").value(finding.instance());
    json.optional("attribute", finding.attribute());
    json.optional("part", CheckFacts.part(file, finding));
    json.name("line").value(finding.line()).name("column").value(finding.column());
    json.name("message").value(finding.message());
    evidence(finding, json);
    json.optional("fingerprint", DefaultFileReport.fingerprint(file, finding));
    json.endLine();
  }

  /** Writes the member {@code evidence}, if the finding has any. */
  static void evidence(Finding finding, JsonOutput json) throws IOException {
    if (finding.evidence().isEmpty()) {
      return;
    }
    json.name("evidence").beginArray();
    for (Finding.Evidence evidence : finding.evidence()) {
      json.beginObject();
      json.name("expression").value(evidence.expression()).name("value").value(evidence.value());
      json.optional("file", evidence.file());
      if (evidence.line() > 0) {
        json.name("line").value(evidence.line());
      }
      json.endObject();
    }
    json.endArray();
  }
}
