package org.armature.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.armature.text.ArmLiterals;
import org.armature.text.LineIndex;
import org.armature.validation.FileReport;
import org.armature.validation.Finding;
import org.armature.validation.Severity;
import org.armature.validation.UncheckedRule;
import org.armature.validation.rules.Findings;

/**
 * A finding as the command line reports it.
 *
 * @param range the text to underline: the attribute at fault, where there is one
 */
public record PlacedFinding(Finding finding, TextRange range) {
  /** Stands for the rule where a text, or a part of it, was not checked. */
  public static final String NOT_CHECKED = "not-checked";

  /** Says why a text was not checked. */
  public static Finding notChecked(Severity severity, String cause) {
    return new Finding(severity, NOT_CHECKED, null, null, 1, 1, 0, cause, List.of());
  }

  /** Whether a finding is no fault, and only says that something was left unchecked. */
  public static boolean isRemark(Finding finding) {
    return finding.rule().equals(NOT_CHECKED) && finding.severity() == Severity.WARNING;
  }

  /**
   * A file's findings, and then a remark for each reason why rules were not evaluated. The rules
   * that the user has switched off need none.
   */
  public static List<Finding> withRemarks(FileReport report) {
    Map<String, List<String>> byReason = new TreeMap<>();
    for (UncheckedRule rule : report.uncheckedRules()) {
      byReason.computeIfAbsent(rule.reason(), reason -> new ArrayList<>()).add(rule.rule());
    }
    byReason.remove(Findings.IGNORED);
    List<Finding> all = new ArrayList<>(report.findings());
    byReason.forEach(
        (reason, rules) ->
            all.add(
                notChecked(
                    Severity.WARNING, String.join(", ", rules) + " not checked: " + reason)));
    return all;
  }

  /** Where only the start of a finding is known, it covers the name there. */
  public static List<PlacedFinding> in(String text, List<Finding> findings) {
    List<PlacedFinding> placed = new ArrayList<>();
    LineIndex lines = new LineIndex(findings.isEmpty() ? "" : text);
    for (Finding finding : findings) {
      int start = lines.offset(finding.line(), finding.column());
      int lineEnd = lines.end(finding.line());
      int end = Math.min(lineEnd, start + Math.max(1, finding.length()));
      while (finding.length() == 0 && end < lineEnd && ArmLiterals.isWordPart(text.charAt(end))) {
        end++;
      }
      placed.add(new PlacedFinding(finding, new TextRange(start, Math.max(start, end))));
    }
    return placed;
  }
}
