package org.armature.validation.rules;

import java.util.List;
import java.util.Map;
import org.armature.validation.FileReport;
import org.armature.validation.Finding;
import org.armature.validation.UncheckedRule;
import org.jspecify.annotations.Nullable;

/**
 * The plain implementation of {@link FileReport}.
 *
 * @param fingerprints null if the findings are not on a population
 */
public record DefaultFileReport(
    String file,
    String schema,
    @Nullable String schemaFile,
    int instances,
    Map<String, Integer> uncheckedEntities,
    List<UncheckedRule> uncheckedRules,
    List<Finding> findings,
    Map<String, String> ruleMeanings,
    List<String> notes,
    @Nullable Fingerprints fingerprints)
    implements FileReport {
  /** A report with no notes and no fingerprints. */
  public DefaultFileReport(
      String file,
      String schema,
      @Nullable String schemaFile,
      int instances,
      Map<String, Integer> uncheckedEntities,
      List<UncheckedRule> uncheckedRules,
      List<Finding> findings,
      Map<String, String> ruleMeanings) {
    this(
        file,
        schema,
        schemaFile,
        instances,
        uncheckedEntities,
        uncheckedRules,
        findings,
        ruleMeanings,
        List.of(),
        null);
  }

  /** Null if the report has none. */
  public static @Nullable String fingerprint(FileReport report, Finding finding) {
    Fingerprints all = fingerprintsOf(report);
    return all == null ? null : all.of(finding);
  }

  private static @Nullable Fingerprints fingerprintsOf(FileReport report) {
    if (report instanceof DefaultCheckReport check) {
      return fingerprintsOf(check.base());
    }
    return report instanceof DefaultFileReport plain ? plain.fingerprints : null;
  }

  @Override
  public int uncheckedInstances() {
    return uncheckedEntities.values().stream().mapToInt(Integer::intValue).sum();
  }

  public DefaultFileReport withFingerprints(@Nullable Fingerprints other) {
    return new DefaultFileReport(
        file,
        schema,
        schemaFile,
        instances,
        uncheckedEntities,
        uncheckedRules,
        findings,
        ruleMeanings,
        notes,
        other);
  }

  /** The same report, of the same kind, with other findings, as after a filter. */
  public static FileReport withFindings(FileReport report, List<Finding> findings) {
    FileReport base = revised(report, findings, report.uncheckedRules(), report.ruleMeanings());
    return report instanceof DefaultCheckReport check ? check.withBase(base) : base;
  }

  /** A report on the same file that says something else of its rules. */
  public static DefaultFileReport revised(
      FileReport report,
      List<Finding> findings,
      List<UncheckedRule> uncheckedRules,
      Map<String, String> ruleMeanings) {
    return new DefaultFileReport(
        report.file(),
        report.schema(),
        report.schemaFile(),
        report.instances(),
        report.uncheckedEntities(),
        uncheckedRules,
        findings,
        ruleMeanings,
        report.notes(),
        fingerprintsOf(report));
  }
}
