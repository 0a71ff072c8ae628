package org.armature.report.internal;

import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.armature.io.JsonOutput;
import org.armature.io.PlainText;
import org.armature.report.ReportWriter;
import org.armature.report.RunTotals;
import org.armature.report.ValidationRun;
import org.armature.validation.CheckReport;
import org.armature.validation.FileReport;
import org.armature.validation.Finding;
import org.armature.validation.Severity;
import org.armature.validation.ToleratedRule;
import org.armature.validation.UncheckedRule;
import org.armature.validation.rules.DefaultCheckReport;
import org.armature.validation.rules.DefaultFileReport;
import org.jspecify.annotations.Nullable;

/**
 * SARIF 2.1.0, for code-scanning services. What was not checked or was tolerated is told in
 * notifications.
 */
public final class SarifReport implements ReportWriter {
  private static final String SCHEMA =
      "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";
  private static final Pattern WINDOWS_DRIVE = Pattern.compile("[A-Za-z]:/");

  /** GitHub's limit. */
  private static final int LONGEST_DESCRIPTION = 1024;

  private final ValidationRun settings;
  private final SarifResults results = new SarifResults();
  private final JsonOutput json;
  private final Map<String, Integer> ruleIndexes = new HashMap<>();

  /** Without their findings, for the notes on what was checked. */
  private final List<FileReport> files = new ArrayList<>();

  public SarifReport(ValidationRun settings, Writer out) {
    this.settings = settings;
    json = JsonOutput.indented(out);
  }

  @Override
  public void add(FileReport file) {
    results.add(file);
    FileReport bare =
        DefaultFileReport.revised(file, List.of(), file.uncheckedRules(), Map.of())
            .withFingerprints(null);
    files.add(
        file instanceof CheckReport check
            ? new DefaultCheckReport(bare, check.tolerated(), Map.of(), Map.of(), List.of())
            : bare);
  }

  @Override
  public void finish(RunTotals run) throws IOException {
    List<SarifResults.Result> kept = results.kept();
    json.beginObject().name("$schema").value(SCHEMA).name("version").value("2.1.0");
    json.name("runs").beginArray().beginObject();
    tool(kept);
    invocation(run, kept);
    json.name("columnKind").value("utf16CodeUnits");
    json.name("results").beginArray();
    for (SarifResults.Result result : kept) {
      result(result, run.knownFindings() > 0);
    }
    json.endArray().endObject().endArray().endObject();
    json.finish();
  }

  private void tool(List<SarifResults.Result> kept) throws IOException {
    Map<String, String> meanings = new TreeMap<>();
    for (SarifResults.Result result : kept) {
      meanings.computeIfAbsent(result.finding().rule(), rule -> result.meaning());
    }
    json.name("tool").beginObject().name("driver").beginObject();
    json.name("name").value("Armature").name("version").value(settings.version());
    json.name("rules").beginArray();
    for (Map.Entry<String, String> rule : meanings.entrySet()) {
      ruleIndexes.put(rule.getKey(), ruleIndexes.size());
      json.beginLine();
      json.name("id").value(rule.getKey());
      describe(rule.getKey(), rule.getValue());
      json.endLine();
    }
    json.endArray().endObject().endObject();
  }

  /** GitHub requires all three texts, and shows the first as an alert's title. */
  private void describe(String id, String known) throws IOException {
    String meaning = known.isEmpty() ? "The data meets the rule " + id + "." : known;
    String advice = settings.advice().apply(id);
    // A rule with advice is our own, whose meaning is prose that goes on to the consequences.
    int stop = advice == null ? -1 : meaning.indexOf(". ");
    message("shortDescription", fitting(stop < 0 ? meaning : meaning.substring(0, stop + 1)));
    message("fullDescription", fitting(meaning));
    message("help", advice == null ? meaning : meaning + " What to do: " + advice);
  }

  /** Cut so that it is within the limit with its escapes. */
  private static String fitting(String description) {
    String cut = description;
    for (int most = LONGEST_DESCRIPTION; escaped(cut).length() > LONGEST_DESCRIPTION; most--) {
      cut = PlainText.shorten(description, most);
    }
    return cut;
  }

  private void invocation(RunTotals run, List<SarifResults.Result> kept) throws IOException {
    long leftOut = run.count(Severity.ERROR) + run.count(Severity.WARNING) - kept.size();
    json.name("invocations").beginArray().beginObject();
    json.name("executionSuccessful").value(run.failures().isEmpty());
    json.name("toolExecutionNotifications").beginArray();
    if (leftOut > 0) {
      json.beginLine();
      json.name("level").value("warning");
      message("message", SarifResults.note(run, kept));
      json.endLine();
    }
    for (ValidationRun.Failure failure : run.failures()) {
      notification("error", failure.file(), "not checked: " + failure.cause());
    }
    for (FileReport file : files) {
      if (file.uncheckedInstances() > 0) {
        notification("warning", file.file(), Wording.uncheckedInstances(file));
      }
      for (UncheckedRule rule : file.uncheckedRules()) {
        notification("warning", file.file(), rule.rule() + " not checked: " + rule.reason());
      }
      for (ToleratedRule rule : CheckFacts.tolerated(file)) {
        beginNotification("note", file.file(), "tolerated: " + Wording.tolerated(rule));
        json.name("properties").beginObject().name("tolerated").beginObject();
        JsonReport.tolerated(rule, json);
        json.endObject().endObject();
        json.endLine();
      }
      if (file.schemaFile() != null) {
        notification("note", file.file(), "schema " + file.schema() + " from " + file.schemaFile());
      }
      for (String note : file.notes()) {
        notification("note", file.file(), note);
      }
    }
    json.endArray();
    json.name("properties")
        .beginObject()
        .name("knownFindings")
        .value(run.knownFindings())
        .name("omittedFindings")
        .value(leftOut)
        .endObject();
    json.endObject().endArray();
  }

  private void notification(String level, String file, String text) throws IOException {
    beginNotification(level, file, text);
    json.endLine();
  }

  private void beginNotification(String level, String file, String text) throws IOException {
    json.beginLine();
    json.name("level").value(level);
    message("message", text);
    location(uri(file), null);
  }

  private void result(SarifResults.Result result, boolean againstBaseline) throws IOException {
    Finding finding = result.finding();
    String part = result.part();
    String fingerprint = result.fingerprint();
    json.beginLine();
    json.name("ruleId")
        .value(finding.rule())
        .name("ruleIndex")
        .value(ruleIndexes.get(finding.rule()));
    json.name("level").value(finding.severity().toString());
    message("message", finding.message());
    location(uri(result.file()), finding);
    if (fingerprint != null) {
      json.name("partialFingerprints").beginObject().name("armature/v1").value(fingerprint);
      // The only member that GitHub reads. Its own hash of the line would change with the
      // numbering.
      json.name("primaryLocationLineHash").value(fingerprint).endObject();
    }
    if (againstBaseline) {
      json.name("baselineState").value("new");
    }
    if (part != null || !finding.evidence().isEmpty()) {
      json.name("properties").beginObject();
      json.optional("part", part);
      JsonReport.evidence(finding, json);
      json.endObject();
    }
    json.endLine();
  }

  private void location(String uri, @Nullable Finding finding) throws IOException {
    json.name("locations").beginArray().beginObject().name("physicalLocation").beginObject();
    json.name("artifactLocation").beginObject().name("uri").value(uri).endObject();
    if (finding != null && finding.line() > 0) {
      json.name("region").beginObject().name("startLine").value(finding.line());
      if (finding.column() > 0) {
        // Without an end, a region would run to the end of a line that may be the whole file.
        json.name("startColumn").value(finding.column());
        json.name("endColumn").value((long) finding.column() + Math.max(1, finding.length()));
      }
      json.endObject();
    }
    json.endObject();
    String instance = finding == null ? null : finding.instance();
    if (instance != null) {
      json.name("logicalLocations").beginArray().beginObject();
      json.name("name").value(PlainText.of(instance)).name("kind").value("object");
      json.endObject().endArray();
    }
    json.endObject().endArray();
  }

  private void message(String name, String text) throws IOException {
    json.name(name).beginObject().name("text").value(escaped(text)).endObject();
  }

  /** In SARIF's plain text, braces are placeholders and {@code [text](target)} is a link. */
  private static String escaped(String text) {
    String plain = PlainText.of(text).replace("{", "{{").replace("}", "}}");
    return plain.contains("](")
        ? plain.replace("\\", "\\\\").replace("[", "\\[").replace("]", "\\]")
        : plain;
  }

  /** A relative path stays relative, since services resolve it against their own checkout. */
  private static String uri(String path) {
    String slashed = path.replace(File.separatorChar, '/').replaceFirst("^(?:\\./+)++", "");
    StringBuilder uri = new StringBuilder();
    if (WINDOWS_DRIVE.matcher(slashed).lookingAt()) {
      uri.append("file:///").append(slashed, 0, 2);
      slashed = slashed.substring(2);
    } else if (slashed.startsWith("/")) {
      uri.append(slashed.startsWith("//") ? "file:" : "file://");
    }
    for (byte octet : slashed.getBytes(StandardCharsets.UTF_8)) {
      if (octet > 0 && (Character.isLetterOrDigit(octet) || "/-._~".indexOf(octet) >= 0)) {
        uri.append((char) octet);
      } else {
        uri.append(String.format(Locale.ROOT, "%%%02X", octet));
      }
    }
    return uri.toString();
  }
}
