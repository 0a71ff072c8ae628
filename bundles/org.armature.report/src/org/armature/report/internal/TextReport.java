package org.armature.report.internal;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.armature.io.PlainText;
import org.armature.report.ReportWriter;
import org.armature.report.RunTotals;
import org.armature.report.ValidationRun;
import org.armature.schema.Phrases;
import org.armature.validation.CheckReport;
import org.armature.validation.FileReport;
import org.armature.validation.Finding;
import org.armature.validation.Severity;
import org.armature.validation.ToleratedRule;
import org.armature.validation.UncheckedRule;
import org.jspecify.annotations.Nullable;

/** The report for a terminal, in the manner of a compiler. */
public final class TextReport implements ReportWriter {
  public static final int MOST_OF_ONE_RULE = 10;
  private static final int MOST_OF_ONE_RULE_IN_CHECK = 3;
  private static final int MOST_REASONS = 10;
  private static final int MOST_RULES_OF_ONE_REASON = 5;
  private static final int GUTTER = 5;
  private static final String BOLD = "1";
  private static final String RED = "1;31";
  private static final String GREEN = "1;32";
  private static final String YELLOW = "1;33";
  private static final String CYAN = "36";

  private final ValidationRun run;
  private final Writer out;

  private final boolean listTolerated;

  public TextReport(ValidationRun run, boolean listTolerated, Writer out) {
    this.run = run;
    this.listTolerated = listTolerated;
    this.out = out;
  }

  @Override
  public void add(FileReport file) throws IOException {
    boolean check = file instanceof CheckReport;
    findings(file, check ? MOST_OF_ONE_RULE_IN_CHECK : MOST_OF_ONE_RULE);
    if (!check) {
      coverage(file);
    }
    out.flush();
  }

  @Override
  public void finish(RunTotals totals) throws IOException {
    for (ValidationRun.Failure failure : totals.failures()) {
      for (String cause : failure.cause().split("\n")) {
        headline(failure.file(), RED, "error", cause);
      }
    }
    if (totals.isCheck()) {
      verdict(totals);
    } else {
      line(paint(totals.passed() ? GREEN : RED, Wording.summary(totals)));
    }
  }

  private void verdict(RunTotals totals) throws IOException {
    Verdict verdict = new Verdict(totals);
    String colour = !totals.passed() ? RED : totals.count(Severity.WARNING) > 0 ? YELLOW : GREEN;
    line(paint(colour, PlainText.of(verdict.headline())));
    for (String coverage : verdict.coverage()) {
      line(PlainText.of(coverage));
    }
    if (verdict.tolerated().isEmpty()) {
      return;
    }
    String total = "Tolerated: " + verdict.toleratedTotal();
    if (listTolerated) {
      line(total + ":");
      for (ToleratedRule rule : verdict.tolerated()) {
        line("  " + PlainText.of(Wording.tolerated(rule)));
      }
    } else {
      line(total + "; check --show-tolerated and the HTML report say why.");
    }
  }

  /** The source line, carets and evidence that stand below a finding's first line. */
  static List<String> details(
      FileReport file,
      Finding finding,
      @Nullable Excerpt excerpt,
      Function<String, String> highlight) {
    List<String> lines = new ArrayList<>();
    String number = Integer.toString(finding.line());
    String margin = " ".repeat(Math.max(GUTTER, number.length()) + 1);
    if (excerpt != null) {
      lines.add(
          margin.substring(number.length() + 1)
              + number
              + " | "
              + excerpt.before()
              + excerpt.marked()
              + excerpt.after());
      lines.add(
          margin
              + "| "
              + " ".repeat(PlainText.width(excerpt.before()))
              + highlight.apply("^".repeat(Math.max(1, PlainText.width(excerpt.marked())))));
    }
    for (String evidence : Wording.evidence(file, finding)) {
      lines.add(margin + evidence);
    }
    return lines;
  }

  private void findings(FileReport file, int mostOfOneRule) throws IOException {
    ShownFindings selection = ShownFindings.of(file.findings(), mostOfOneRule);
    Map<Finding, Excerpt> excerpts = Excerpt.of(selection.shown(), file, run.sources());
    for (Finding finding : selection.shown()) {
      String colour = finding.severity() == Severity.ERROR ? RED : YELLOW;
      String rule = " [" + finding.rule() + "]";
      headline(
          Wording.place(file, finding),
          colour,
          finding.severity().toString(),
          finding.message() + rule);
      for (String detail :
          details(file, finding, excerpts.get(finding), carets -> paint(colour, carets))) {
        line(detail);
      }
      String leftOut = selection.noteAfter(finding);
      if (leftOut != null) {
        note(file, leftOut + rule);
      }
    }
  }

  private void coverage(FileReport file) throws IOException {
    if (file.uncheckedInstances() > 0) {
      note(file, Wording.uncheckedInstances(file));
    }
    Map<String, List<String>> byReason = new LinkedHashMap<>();
    for (UncheckedRule rule : file.uncheckedRules()) {
      byReason.computeIfAbsent(rule.reason(), reason -> new ArrayList<>()).add(rule.rule());
    }
    int reasons = 0;
    int leftOut = 0;
    for (Map.Entry<String, List<String>> group : byReason.entrySet()) {
      if (++reasons > MOST_REASONS) {
        leftOut += group.getValue().size();
      } else {
        note(
            file,
            Phrases.some(group.getValue(), MOST_RULES_OF_ONE_REASON)
                + " not checked: "
                + group.getKey());
      }
    }
    if (leftOut > 0) {
      note(
          file,
          Phrases.count(leftOut, "more rule") + " not checked; the JSON and HTML reports say why");
    }
    if (file.schemaFile() != null) {
      note(file, "schema " + file.schema() + " from " + file.schemaFile());
    }
    for (String text : file.notes()) {
      note(file, text);
    }
  }

  private void note(FileReport file, String text) throws IOException {
    headline(file.file(), CYAN, "note", text);
  }

  private void headline(String place, String colour, String kind, String text) throws IOException {
    line(
        paint(BOLD, PlainText.of(place) + ":")
            + " "
            + paint(colour, kind + ":")
            + " "
            + PlainText.of(text));
  }

  private String paint(String colour, String text) {
    return run.colour() ? "\033[" + colour + "m" + text + "\033[0m" : text;
  }

  private void line(String text) throws IOException {
    out.write(text + "\n");
  }
}
