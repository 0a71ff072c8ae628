package org.armature.report.internal;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.armature.io.PlainText;
import org.armature.report.ValidationRun;
import org.armature.validation.FileReport;
import org.armature.validation.Finding;

/** The source text at a finding, safe to show: the part at fault and what stands around it. */
record Excerpt(String before, String marked, String after) {
  private static final int WIDTH = 160;
  private static final int LAST_COLUMN_SHOWN_FROM_START = 120;
  private static final int LEAD_IN = 40;

  /** Fetches the excerpts in one pass. A finding has none if its line is blank or not text. */
  static Map<Finding, Excerpt> of(
      List<Finding> findings, FileReport file, ValidationRun.Sources sources) {
    Map<Finding, Excerpt> excerpts = new IdentityHashMap<>();
    List<Finding> placed = new ArrayList<>(findings);
    placed.removeIf(finding -> finding.line() < 1 || finding.column() < 1);
    if (placed.isEmpty()) {
      return excerpts;
    }
    placed.sort(Comparator.comparingInt(Finding::line).thenComparingInt(Finding::column));
    try (Reader source = sources.open(file)) {
      if (source == null) {
        return excerpts;
      }
      LineWindows lines = new LineWindows(source);
      for (Finding finding : placed) {
        int from =
            finding.column() <= LAST_COLUMN_SHOWN_FROM_START ? 0 : finding.column() - 1 - LEAD_IN;
        String window = lines.read(finding.line(), from, WIDTH + 1);
        if (!window.isBlank() && window.indexOf('\0') < 0) {
          excerpts.put(finding, cut(window, from, finding));
        }
      }
      return excerpts;
    } catch (IOException unreadable) {
      // The findings stand without their lines.
      return excerpts;
    }
  }

  private static Excerpt cut(String window, int from, Finding finding) {
    int last = boundary(window, Math.min(window.length(), WIDTH));
    int start = boundary(window, Math.min(finding.column() - 1 - from, last));
    int first = from > 0 && start > 0 && Character.isLowSurrogate(window.charAt(0)) ? 1 : 0;
    int end =
        finding.length() > 0 ? start + Math.min(finding.length(), WIDTH) : endOfWord(window, start);
    end = boundary(window, Math.min(end, last));
    return new Excerpt(
        (from > 0 ? "..." : "") + shown(window.substring(first, start)),
        shown(window.substring(start, end)),
        shown(window.substring(end, last)) + (last < window.length() ? "..." : ""));
  }

  private static int endOfWord(String text, int start) {
    int end = start + 1;
    while (end < text.length()
        && (Character.isLetterOrDigit(text.charAt(end)) || text.charAt(end) == '_')) {
      end++;
    }
    return end;
  }

  /** The index, moved back if it would split a surrogate pair. */
  private static int boundary(String text, int index) {
    boolean splits =
        index > 0
            && index < text.length()
            && Character.isSurrogatePair(text.charAt(index - 1), text.charAt(index));
    return splits ? index - 1 : index;
  }

  private static String shown(String text) {
    return PlainText.of(text.replace("\t", "    "));
  }
}
