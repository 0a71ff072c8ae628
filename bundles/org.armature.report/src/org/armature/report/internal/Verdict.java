package org.armature.report.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.armature.io.PlainText;
import org.armature.report.RunTotals;
import org.armature.schema.Phrases;
import org.armature.validation.Severity;
import org.armature.validation.ToleratedRule;

/**
 * What a run of {@code check} comes to, in a few lines however many files it has. They are not yet
 * {@link PlainText}.
 */
final class Verdict {
  private static final int MOST_NAMES = 3;
  private static final int MOST_REASONS = 2;

  private final RunTotals run;
  private final List<ToleratedRule> tolerated = new ArrayList<>();

  Verdict(RunTotals run) {
    this.run = run;
    run.tolerated()
        .forEach(
            (rule, reasons) ->
                reasons.forEach(
                    (reason, count) ->
                        tolerated.add(
                            new ToleratedRule(
                                rule, (int) Math.min(count, Integer.MAX_VALUE), reason))));
  }

  /** Summed over the files, and sorted by rule. */
  List<ToleratedRule> tolerated() {
    return tolerated;
  }

  /** Such as {@code 12 harmless failures of 2 formal rules}. */
  String toleratedTotal() {
    long failures = tolerated.stream().mapToLong(ToleratedRule::count).sum();
    long rules = tolerated.stream().map(ToleratedRule::rule).distinct().count();
    return Phrases.count(failures, "harmless failure")
        + " of "
        + Phrases.count(rules, "formal rule");
  }

  /** Whether the files will arrive as they were meant. */
  String headline() {
    StringJoiner findings = new StringJoiner(" and ", " with ", "").setEmptyValue("");
    for (Severity severity : Severity.values()) {
      Wording.addCount(
          findings, run.count(severity), (run.knownFindings() > 0 ? "new " : "") + severity);
    }
    String known =
        run.knownFindings() == 0
            ? ""
            : " "
                + Phrases.count(run.knownFindings(), "known finding")
                + " set aside by the baseline.";
    return (run.passed() ? "Passed" : "Failed") + findings + ": " + outlook() + "." + known;
  }

  private String outlook() {
    if (run.count(Severity.ERROR) > 0) {
      return some(run.filesWith(Severity.ERROR)) + " will not arrive as meant";
    }
    long doubtful = run.filesWith(Severity.WARNING);
    if (doubtful > 0) {
      return some(doubtful) + " may not arrive as meant in every system";
    }
    if (!run.failures().isEmpty()) {
      return Phrases.count(run.failures().size(), "file") + " could not be checked";
    }
    boolean one = run.files() == 1;
    String all = one ? run.firstFile() : "the " + run.files() + " files";
    if (run.knownFindings() > 0) {
      return "nothing new was found in " + all;
    }
    // Formal rules alone say little about what a receiver will make of a file.
    return run.checked().isEmpty()
        ? "no fault was found in " + all
        : all + " should arrive as meant, as far as " + (one ? "it was" : "they were") + " checked";
  }

  private String some(long files) {
    long all = run.files() + run.failures().size();
    return all == 1 ? run.firstFile() : files + " of " + all + " files";
  }

  /** A line on what was checked, and up to three on what was not. */
  List<String> coverage() {
    List<String> lines = new ArrayList<>(List.of("Checked: " + checked() + "."));
    List<String> gaps = new ArrayList<>(uncheckedData());
    gaps.addAll(uncheckedRules());
    gaps.forEach(gap -> lines.add("Not checked: " + gap + "."));
    return lines;
  }

  private String checked() {
    long instances = run.instances() - run.uncheckedInstances();
    StringJoiner counts = new StringJoiner(", ", "", "; ").setEmptyValue("");
    run.checked().forEach((noun, count) -> counts.add(Phrases.count(count, noun)));
    return counts
        + (instances == 0
            ? "syntax and references"
            : Phrases.count(instances, "instance")
                + " under "
                + Phrases.some(run.schemas(), MOST_NAMES));
  }

  private List<String> uncheckedData() {
    List<String> gaps = new ArrayList<>();
    if (!run.failures().isEmpty()) {
      gaps.add(Phrases.count(run.failures().size(), "file"));
    }
    long instances = run.uncheckedInstances();
    if (instances > 0) {
      gaps.add(
          "the conformance of "
              + Phrases.count(instances, "instance")
              + " whose entity no schema at hand defines: "
              + Phrases.some(Wording.commonestFirst(run.uncheckedEntities()), MOST_NAMES));
    }
    return gaps.isEmpty() ? gaps : List.of(String.join("; ", gaps));
  }

  private List<String> uncheckedRules() {
    Map<String, List<String>> rulesByReason = new LinkedHashMap<>();
    run.uncheckedRules()
        .forEach(
            (rule, where) ->
                rulesByReason.computeIfAbsent(why(where), key -> new ArrayList<>()).add(rule));
    List<String> gaps = new ArrayList<>();
    int leftOut = 0;
    for (Map.Entry<String, List<String>> group : rulesByReason.entrySet()) {
      if (gaps.size() < MOST_REASONS) {
        gaps.add(Phrases.some(group.getValue(), MOST_NAMES) + group.getKey());
      } else {
        leftOut += group.getValue().size();
      }
    }
    if (leftOut > 0) {
      String more = Phrases.count(leftOut, "more rule") + ", which the JSON and HTML reports list";
      gaps.set(MOST_REASONS - 1, gaps.get(MOST_REASONS - 1) + "; and " + more);
    }
    return gaps;
  }

  private String why(RunTotals.Unchecked rule) {
    return (run.files() == 1 ? "" : " in " + Phrases.count(rule.files(), "file"))
        + (rule.alike() ? ": " : ", for example: ")
        + rule.reason();
  }
}
