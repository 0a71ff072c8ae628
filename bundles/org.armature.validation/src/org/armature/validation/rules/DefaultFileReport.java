package org.armature.validation.rules;

import java.util.List;
import java.util.Map;
import org.armature.validation.FileReport;
import org.armature.validation.Finding;
import org.armature.validation.UncheckedRule;
import org.jspecify.annotations.Nullable;

/** The plain implementation of {@link FileReport}. */
public record DefaultFileReport(
    String file,
    String schema,
    @Nullable String schemaFile,
    int instances,
    Map<String, Integer> uncheckedEntities,
    List<UncheckedRule> uncheckedRules,
    List<Finding> findings,
    Map<String, String> ruleMeanings,
    List<String> notes)
    implements FileReport {
  /** A report with no notes. */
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
        List.of());
  }

  @Override
  public int uncheckedInstances() {
    return uncheckedEntities.values().stream().mapToInt(Integer::intValue).sum();
  }

  /** The same report, of the same kind, with other findings, as after a filter. */
  public static FileReport withFindings(FileReport report, List<Finding> findings) {
    FileReport base = revised(report, findings, report.uncheckedRules(), report.ruleMeanings());
    return report instanceof DefaultCheckReport check ? check.withBase(base) : base;
  }

  /** A report on the same file that says something else of its rules. */
  public static FileReport revised(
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
        report.notes());
  }
}
