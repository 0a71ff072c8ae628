package org.armature.ide;

import java.util.ArrayList;
import java.util.List;
import org.armature.text.ArmLiterals;
import org.armature.text.LineIndex;
import org.armature.validation.Finding;
import org.armature.validation.Severity;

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
