package org.armature.report;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.armature.validation.CheckReport;
import org.armature.validation.FileReport;
import org.armature.validation.Finding;
import org.armature.validation.Severity;
import org.armature.validation.ToleratedRule;
import org.armature.validation.UncheckedRule;
import org.armature.validation.rules.DefaultCheckReport;

/** What the last lines of a report say of a run. It keeps no file's findings. */
public final class RunTotals {
  private final Severity failOn;
  private final List<ValidationRun.Failure> failures = new ArrayList<>();
  private final long[] findings = new long[Severity.values().length];
  private final long[] filesWith = new long[Severity.values().length];
  private final Map<String, Map<String, Long>> tolerated = new TreeMap<>();
  private final Map<String, Long> checked = new LinkedHashMap<>();
  private final Set<String> schemas = new LinkedHashSet<>();
  private final Map<String, Long> uncheckedEntities = new HashMap<>();
  private final Map<String, Unchecked> uncheckedRules = new LinkedHashMap<>();
  private String firstFile = "";
  private boolean check;
  private long files;
  private long failingFiles;
  private long instances;
  private long knownFindings;

  /**
   * In how many files a rule was not evaluated.
   *
   * @param reason that of the first
   * @param alike whether all have that reason
   */
  public record Unchecked(long files, String reason, boolean alike) {}

  /**
   * @param failOn the mildest severity that fails the run
   */
  public RunTotals(Severity failOn) {
    this.failOn = failOn;
  }

  public void add(FileReport file) {
    firstFile = files++ == 0 ? file.file() : firstFile;
    failingFiles += file.fails(failOn) ? 1 : 0;
    instances += file.instances();
    Set<Severity> faults = EnumSet.noneOf(Severity.class);
    for (Finding finding : file.findings()) {
      findings[finding.severity().ordinal()]++;
      // That another edition stands in says something of the check, and nothing of the file.
      if (!finding.rule().equals(DefaultCheckReport.OTHER_EDITION)) {
        faults.add(finding.severity());
      }
    }
    faults.forEach(severity -> filesWith[severity.ordinal()]++);
    if (file.instances() > file.uncheckedInstances()) {
      schemas.add(
          file.schemaFile() == null
              ? "the bundled modules"
              : file.schema() + " from " + file.schemaFile());
    }
    file.uncheckedEntities()
        .forEach((name, count) -> uncheckedEntities.merge(name, (long) count, Long::sum));
    for (UncheckedRule rule : file.uncheckedRules()) {
      uncheckedRules.merge(
          rule.rule(),
          new Unchecked(1, rule.reason(), true),
          (old, now) ->
              new Unchecked(old.files + 1, old.reason, old.alike && old.reason.equals(now.reason)));
    }
    if (file instanceof CheckReport judged) {
      check = true;
      judged.checked().forEach((noun, count) -> checked.merge(noun, (long) count, Long::sum));
      for (ToleratedRule each : judged.tolerated()) {
        tolerated
            .computeIfAbsent(each.rule(), rule -> new TreeMap<>())
            .merge(each.reason(), (long) each.count(), Long::sum);
      }
    }
  }

  public void add(ValidationRun.Failure failure) {
    failures.add(failure);
  }

  /** Counts findings that a baseline has set aside. */
  public void addKnown(long count) {
    knownFindings += count;
  }

  /** Whether every file was checked and none has a finding that fails the run. */
  public boolean passed() {
    return failures.isEmpty() && failingFiles == 0;
  }

  /** Whether the reports are those of {@code check}. */
  public boolean isCheck() {
    return check;
  }

  /** The files that could not be checked at all. */
  public List<ValidationRun.Failure> failures() {
    return failures;
  }

  /** How many were checked. */
  public long files() {
    return files;
  }

  /** How many have a finding that fails the run. */
  public long failingFiles() {
    return failingFiles;
  }

  public String firstFile() {
    return firstFile;
  }

  /** The number of findings of exactly this severity. */
  public long count(Severity severity) {
    return findings[severity.ordinal()];
  }

  public long filesWith(Severity severity) {
    return filesWith[severity.ordinal()];
  }

  public long knownFindings() {
    return knownFindings;
  }

  public long instances() {
    return instances;
  }

  public long uncheckedInstances() {
    return uncheckedEntities.values().stream().mapToLong(Long::longValue).sum();
  }

  public Map<String, Long> uncheckedEntities() {
    return uncheckedEntities;
  }

  public Map<String, Unchecked> uncheckedRules() {
    return uncheckedRules;
  }

  /** The schemas under which any instance was checked, in words. */
  public Set<String> schemas() {
    return schemas;
  }

  /** How many solids, faces and other things were looked at. */
  public Map<String, Long> checked() {
    return checked;
  }

  /** The number of tolerated failures, by rule and then by reason. */
  public Map<String, Map<String, Long>> tolerated() {
    return tolerated;
  }
}
