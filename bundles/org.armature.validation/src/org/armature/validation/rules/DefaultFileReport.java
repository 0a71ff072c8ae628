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
    Map<String, String> ruleMeanings)
    implements FileReport {
  @Override
  public int uncheckedInstances() {
    return uncheckedEntities.values().stream().mapToInt(Integer::intValue).sum();
  }

  /** The same report with other findings, as after a filter. */
  public static DefaultFileReport withFindings(FileReport report, List<Finding> findings) {
    return new DefaultFileReport(
        report.file(),
        report.schema(),
        report.schemaFile(),
        report.instances(),
        report.uncheckedEntities(),
        report.uncheckedRules(),
        findings,
        report.ruleMeanings());
  }
}
