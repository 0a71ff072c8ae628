package org.armature.report.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.armature.io.PlainText;
import org.armature.report.ValidationRun;
import org.armature.schema.Phrases;
import org.armature.validation.FileReport;
import org.armature.validation.Severity;
import org.armature.validation.ToleratedRule;
import org.armature.validation.UncheckedRule;
import org.armature.validation.rules.DefaultCheckReport;

/**
 * What a run of {@code check} comes to, in a few lines however many files it has. They are not yet
 * {@link PlainText}.
 */
final class Verdict {
  private static final int MOST_NAMES = 3;
  private static final int MOST_REASONS = 2;

  private final ValidationRun run;
  private final List<ToleratedRule> tolerated;

  Verdict(ValidationRun run) {
    this.run = run;
    Map<String, Map<String, Integer>> counts = new TreeMap<>();
    for (FileReport file : run.files()) {
      for (ToleratedRule each : CheckFacts.tolerated(file)) {
        counts
            .computeIfAbsent(each.rule(), rule -> new TreeMap<>())
            .merge(each.reason(), each.count(), Integer::sum);
      }
    }
    tolerated = new ArrayList<>();
    counts.forEach(
        (rule, reasons) ->
            reasons.forEach(
                (reason, count) -> tolerated.add(new ToleratedRule(rule, count, reason))));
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
      return some(filesWith(Severity.ERROR)) + " will not arrive as meant";
    }
    long doubtful = filesWith(Severity.WARNING);
    if (doubtful > 0) {
      return some(doubtful) + " may not arrive as meant in every system";
    }
    if (!run.failures().isEmpty()) {
      return Phrases.count(run.failures().size(), "file") + " could not be checked";
    }
    boolean one = run.files().size() == 1;
    String all = one ? run.files().get(0).file() : "the " + run.files().size() + " files";
    if (run.knownFindings() > 0) {
      return "nothing new was found in " + all;
    }
    // Formal rules alone say little about what a receiver will make of a file.
    return things().isEmpty()
        ? "no fault was found in " + all
        : all + " should arrive as meant, as far as " + (one ? "it was" : "they were") + " checked";
  }

  /** That another edition stands in says something of the check, and nothing of the file. */
  private long filesWith(Severity severity) {
    return run.files().stream()
        .filter(
            file ->
                file.findings().stream()
                    .anyMatch(
                        finding ->
                            finding.severity() == severity
                                && !finding.rule().equals(DefaultCheckReport.OTHER_EDITION)))
        .count();
  }

  private String some(long files) {
    int all = run.files().size() + run.failures().size();
    return all == 1 ? run.files().get(0).file() : files + " of " + all + " files";
  }

  /** A line on what was checked, and up to three on what was not. */
  List<String> coverage() {
    List<String> lines = new ArrayList<>(List.of("Checked: " + checked() + "."));
    List<String> gaps = new ArrayList<>(uncheckedData());
    gaps.addAll(uncheckedRules());
    gaps.forEach(gap -> lines.add("Not checked: " + gap + "."));
    return lines;
  }

  private Map<String, Long> things() {
    Map<String, Long> things = new LinkedHashMap<>();
    for (FileReport file : run.files()) {
      CheckFacts.checked(file)
          .forEach((noun, count) -> things.merge(noun, (long) count, Long::sum));
    }
    return things;
  }

  private String checked() {
    long instances = 0;
    Set<String> schemas = new LinkedHashSet<>();
    for (FileReport file : run.files()) {
      int known = file.instances() - file.uncheckedInstances();
      if (known > 0) {
        instances += known;
        schemas.add(
            file.schemaFile() == null
                ? "the bundled modules"
                : file.schema() + " from " + file.schemaFile());
      }
    }
    StringJoiner counts = new StringJoiner(", ", "", "; ").setEmptyValue("");
    things().forEach((noun, count) -> counts.add(Phrases.count(count, noun)));
    return counts
        + (instances == 0
            ? "syntax and references"
            : Phrases.count(instances, "instance") + " under " + Phrases.some(schemas, MOST_NAMES));
  }

  private List<String> uncheckedData() {
    List<String> gaps = new ArrayList<>();
    if (!run.failures().isEmpty()) {
      gaps.add(Phrases.count(run.failures().size(), "file"));
    }
    Map<String, Integer> entities = new HashMap<>();
    long instances = 0;
    for (FileReport file : run.files()) {
      instances += file.uncheckedInstances();
      file.uncheckedEntities().forEach((name, count) -> entities.merge(name, count, Integer::sum));
    }
    if (instances > 0) {
      gaps.add(
          "the conformance of "
              + Phrases.count(instances, "instance")
              + " whose entity no schema at hand defines: "
              + Phrases.some(Wording.commonestFirst(entities), MOST_NAMES));
    }
    return gaps.isEmpty() ? gaps : List.of(String.join("; ", gaps));
  }

  private List<String> uncheckedRules() {
    Map<String, List<String>> reasonsByRule = new LinkedHashMap<>();
    for (FileReport file : run.files()) {
      for (UncheckedRule rule : file.uncheckedRules()) {
        reasonsByRule.computeIfAbsent(rule.rule(), id -> new ArrayList<>()).add(rule.reason());
      }
    }
    Map<String, List<String>> rulesByReason = new LinkedHashMap<>();
    reasonsByRule.forEach(
        (rule, reasons) ->
            rulesByReason.computeIfAbsent(why(reasons), key -> new ArrayList<>()).add(rule));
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

  /**
   * @param reasons one rule's, from each file in which it was not evaluated
   */
  private String why(List<String> reasons) {
    String first = reasons.get(0);
    return (run.files().size() == 1 ? "" : " in " + Phrases.count(reasons.size(), "file"))
        + (reasons.stream().allMatch(first::equals) ? ": " : ", for example: ")
        + first;
  }
}
