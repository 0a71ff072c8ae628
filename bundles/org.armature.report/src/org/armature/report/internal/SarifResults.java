package org.armature.report.internal;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.armature.report.ValidationRun;
import org.armature.validation.FileReport;
import org.armature.validation.Finding;
import org.armature.validation.Severity;
import org.armature.validation.rules.DefaultFileReport;
import org.jspecify.annotations.Nullable;

/**
 * The findings that a SARIF log holds. Where there are too many, errors come before warnings, and
 * the rules and files take turns, so that a flood of one kind hides no other.
 *
 * @param kept in the order of the run
 */
record SarifResults(ValidationRun run, List<Result> kept) {
  /** GitHub shows no more, and rejects a log with five times as many. */
  private static final int MOST = 5000;

  /** GitHub rejects a log of over 10 MB with gzip, and users' text may hardly shrink. */
  private static final int MOST_TEXT_BYTES = 8_000_000;

  /**
   * @param place its number in the run
   * @param turnInFile its number among those of its rule and severity in its file
   * @param turnInRun its number among those of its rule and severity in the run
   */
  record Result(
      FileReport file,
      Finding finding,
      @Nullable String fingerprint,
      int place,
      int turnInFile,
      int turnInRun) {}

  static SarifResults of(ValidationRun run) {
    List<Result> results = new ArrayList<>();
    Map<String, Integer> inRun = new HashMap<>();
    for (FileReport file : run.files()) {
      Map<String, Integer> twins = new HashMap<>();
      Map<String, Integer> inFile = new HashMap<>();
      for (Finding finding : file.findings()) {
        String print = DefaultFileReport.fingerprint(file, finding);
        // Services take results with one fingerprint for one result.
        String numbered = print == null ? null : print + ":" + twins.merge(print, 1, Integer::sum);
        String kind = finding.severity() + " " + finding.rule();
        int turn = inFile.merge(kind, 1, Integer::sum);
        if (turn <= MOST) {
          results.add(
              new Result(
                  file,
                  finding,
                  numbered,
                  results.size(),
                  turn,
                  inRun.merge(kind, 1, Integer::sum)));
        }
      }
    }
    results.sort(
        Comparator.comparing((Result result) -> result.finding().severity())
            .thenComparingInt(Result::turnInFile)
            .thenComparingInt(Result::turnInRun));
    return new SarifResults(run, firstThatFit(results));
  }

  private static List<Result> firstThatFit(List<Result> results) {
    List<Result> kept = new ArrayList<>();
    long room = MOST_TEXT_BYTES;
    for (int i = 0; i < results.size() && kept.size() < MOST; i++) {
      long size = textBytes(results.get(i));
      if (size <= room) {
        room -= size;
        kept.add(results.get(i));
      }
    }
    kept.sort(Comparator.comparingInt(Result::place));
    return kept;
  }

  private static long textBytes(Result result) {
    Finding finding = result.finding();
    StringBuilder text = new StringBuilder(finding.message()).append(finding.instance());
    text.append(CheckFacts.part(result.file(), finding));
    finding.evidence().forEach(each -> text.append(each.expression()).append(each.value()));
    return text.toString().getBytes(StandardCharsets.UTF_8).length;
  }

  long leftOut() {
    return run.files().stream().mapToLong(file -> file.findings().size()).sum() - kept.size();
  }

  /** Says how many were left out. */
  String note() {
    StringJoiner counts = new StringJoiner(" and ");
    for (Severity severity : Severity.values()) {
      long shown = kept.stream().filter(each -> each.finding().severity() == severity).count();
      Wording.addCount(counts, run.count(severity) - shown, "more " + severity);
    }
    return counts
        + " left out to stay within the limits of code scanning; the JSON and HTML reports list them all";
  }
}
