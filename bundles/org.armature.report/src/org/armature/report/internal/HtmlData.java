package org.armature.report.internal;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.armature.io.JsonOutput;
import org.armature.io.PlainText;
import org.armature.products.FindingIndex;
import org.armature.products.StructureOutline;
import org.armature.report.ValidationRun;
import org.armature.validation.FileReport;
import org.armature.validation.Finding;
import org.jspecify.annotations.Nullable;

/** What {@code report.js} reads of one file. Every text in it is {@link PlainText}. */
final class HtmlData {
  private HtmlData() {}

  static void write(ValidationRun run, FileReport file, Writer out) throws IOException {
    JsonOutput json = JsonOutput.embedded(out);
    json.beginObject().name("file").value(PlainText.of(file.file()));
    groups(run, file, json);
    structure(run, file, json);
    json.endObject();
    json.finish();
  }

  private static void groups(ValidationRun run, FileReport file, JsonOutput json)
      throws IOException {
    Map<Finding, Excerpt> excerpts = Excerpt.of(file.findings(), file, run.sources());
    Map<String, List<Finding>> groups = new TreeMap<>();
    for (Finding finding : file.findings()) {
      groups
          .computeIfAbsent(finding.severity() + " " + finding.rule(), key -> new ArrayList<>())
          .add(finding);
    }
    json.name("groups").beginArray();
    for (List<Finding> group : groups.values()) {
      Finding first = group.get(0);
      json.beginObject().name("rule").value(PlainText.of(first.rule()));
      json.name("severity").value(first.severity().toString());
      json.name("meaning").value(PlainText.of(Wording.meaning(file, first.rule())));
      json.name("findings").beginArray();
      for (Finding finding : group) {
        finding(file, finding, excerpts.get(finding), json);
      }
      json.endArray().endObject();
    }
    json.endArray();
  }

  /** An array, since names for its members would be half of the page. */
  private static void finding(
      FileReport file, Finding finding, @Nullable Excerpt excerpt, JsonOutput json)
      throws IOException {
    json.beginArray().value(finding.line()).value(finding.column());
    String part = CheckFacts.part(file, finding);
    String subject = Objects.toString(finding.instance(), "") + (part == null ? "" : " in " + part);
    json.value(PlainText.of(subject)).value(PlainText.of(finding.message()));
    json.value(String.join("\n", Wording.evidence(file, finding)));
    if (excerpt != null) {
      json.value(excerpt.before()).value(excerpt.marked()).value(excerpt.after());
    }
    json.endArray();
  }

  private static void structure(ValidationRun run, FileReport file, JsonOutput json)
      throws IOException {
    List<StructureOutline> sections = run.structures().get(file.file());
    if (sections == null || sections.isEmpty()) {
      json.name("noStructure").value(sections == null ? "Not available." : "No products.");
    } else {
      json.name("structure");
      lines(sections, new FindingIndex(file.findings()), json);
    }
  }

  private static void lines(List<StructureOutline> lines, FindingIndex findings, JsonOutput json)
      throws IOException {
    json.beginArray();
    for (StructureOutline line : lines) {
      json.beginArray().value(line.label());
      json.value(Objects.toString(FindingIndex.worst(findings.on(line)), ""));
      lines(line.children(), findings, json);
      json.endArray();
    }
    json.endArray();
  }
}
