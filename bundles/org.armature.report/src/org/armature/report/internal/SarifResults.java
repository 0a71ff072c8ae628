package org.armature.report.internal;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.armature.report.RunTotals;
import org.armature.validation.FileReport;
import org.armature.validation.Finding;
import org.armature.validation.Severity;
import org.armature.validation.rules.DefaultFileReport;
import org.jspecify.annotations.Nullable;

/**
 * The findings that a SARIF log holds. Where there are too many, errors come before warnings, and
 * the rules and files take turns, so that a flood of one kind hides no other.
 */
final class SarifResults {
  /** GitHub shows no more, and rejects a log with five times as many. */
  private static final int MOST = 5000;

  /** GitHub rejects a log of over 10 MB with gzip, and users' text may hardly shrink. */
  private static final int MOST_TEXT_BYTES = 8_000_000;

  /** Some spare ones can take the place of those that are too long. */
  private static final int MOST_CANDIDATES = 2 * MOST;

  private final List<Result> candidates = new ArrayList<>();
  private final Map<String, Long> inRun = new HashMap<>();
  private long places;

  /**
   * @param meaning that of its rule
   * @param place its number in the run
   * @param turnInFile its number among those of its rule and severity in its file
   * @param turnInRun its number among those of its rule and severity in the run
   */
  record Result(
      String file,
      Finding finding,
      @Nullable String part,
      String meaning,
      @Nullable String fingerprint,
      long place,
      int turnInFile,
      long turnInRun) {}

  void add(FileReport file) {
    Map<String, Integer> twins = new HashMap<>();
    Map<String, Integer> inFile = new HashMap<>();
    Map<String, String> meanings = new HashMap<>();
    for (Finding finding : file.findings()) {
      String print = DefaultFileReport.fingerprint(file, finding);
      // Services take results with one fingerprint for one result.
      String numbered = print == null ? null : print + ":" + twins.merge(print, 1, Integer::sum);
      String kind = finding.severity() + " " + finding.rule();
      int turn = inFile.merge(kind, 1, Integer::sum);
      if (turn <= MOST) {
        String meaning =
            meanings.computeIfAbsent(finding.rule(), rule -> Wording.meaning(file, rule));
        candidates.add(
            new Result(
                file.file(),
                finding,
                CheckFacts.part(file, finding),
                meaning,
                numbered,
                places++,
                turn,
                inRun.merge(kind, 1L, Long::sum)));
      }
    }
    if (candidates.size() > 2 * MOST_CANDIDATES) {
      rank();
      candidates.subList(MOST_CANDIDATES, candidates.size()).clear();
    }
  }

  private void rank() {
    candidates.sort(
        Comparator.comparing((Result result) -> result.finding().severity())
            .thenComparingInt(Result::turnInFile)
            .thenComparingLong(Result::turnInRun)
            .thenComparingLong(Result::place));
  }

  /** In the order of the run. */
  List<Result> kept() {
    rank();
    List<Result> kept = new ArrayList<>();
    long room = MOST_TEXT_BYTES;
    for (int i = 0; i < candidates.size() && kept.size() < MOST; i++) {
      long size = textBytes(candidates.get(i));
      if (size <= room) {
        room -= size;
        kept.add(candidates.get(i));
      }
    }
    kept.sort(Comparator.comparingLong(Result::place));
    return kept;
  }

  private static long textBytes(Result result) {
    Finding finding = result.finding();
    StringBuilder text =
        new StringBuilder(finding.message()).append(finding.instance()).append(result.part());
    finding.evidence().forEach(each -> text.append(each.expression()).append(each.value()));
    return text.toString().getBytes(StandardCharsets.UTF_8).length;
  }

  /** Says how many were left out. */
  static String note(RunTotals run, List<Result> kept) {
    StringJoiner counts = new StringJoiner(" and ");
    for (Severity severity : Severity.values()) {
      long shown = kept.stream().filter(each -> each.finding().severity() == severity).count();
      Wording.addCount(counts, run.count(severity) - shown, "more " + severity);
    }
    return counts
        + " left out to stay within the limits of code scanning; the JSON and HTML reports list them all";
  }
}
