package org.armature.testing;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.armature.report.ValidationRun;
import org.armature.validation.FileReport;
import org.armature.validation.Finding;
import org.armature.validation.Severity;
import org.armature.validation.ToleratedRule;
import org.armature.validation.UncheckedRule;
import org.armature.validation.rules.DefaultCheckReport;
import org.armature.validation.rules.DefaultFileReport;

/** Makes runs of {@code check} to report on. */
public final class CheckRuns {
  public static final String WEDGE = "W-1 \"Wedge\"";
  public static final Finding OPEN =
      Runs.finding(Severity.ERROR, "topology-open-shell", "#7", 1, 1, "the solid is not closed");
  public static final List<ToleratedRule> TOLERATED =
      List.of(
          new ToleratedRule("point.WR1", 12, "nothing uses the point"),
          new ToleratedRule("unit.WR2", 1, "the schema has a flaw"));

  private CheckRuns() {}

  /** A file with a solid and two tolerated rules. Its errors are on {@link #WEDGE}. */
  public static DefaultCheckReport file(
      String path, List<Finding> findings, UncheckedRule... gaps) {
    Map<String, Integer> checked = new LinkedHashMap<>();
    checked.put("solid", 1);
    checked.put("face", 5);
    Map<Finding, String> parts = new LinkedHashMap<>();
    findings.stream()
        .filter(finding -> finding.severity() == Severity.ERROR)
        .forEach(finding -> parts.put(finding, WEDGE));
    FileReport base =
        new DefaultFileReport(
            path,
            "automotive_design",
            "ap214.exp",
            140,
            Map.of(),
            List.of(gaps),
            findings,
            Map.of());
    return new DefaultCheckReport(base, TOLERATED, checked, parts, List.of());
  }

  /** A file with one error. */
  public static ValidationRun broken() {
    return Runs.run("#7=CLOSED_SHELL('',(#8));", file("wedge.stp", List.of(OPEN)));
  }

  /** The text in every place where a user's can stand. */
  public static ValidationRun everywhere(String text) {
    FileReport base = Runs.everywhere(text).files().get(0);
    FileReport file =
        new DefaultCheckReport(
            base,
            List.of(new ToleratedRule(text, 1, text)),
            Map.of(text, 1),
            Map.of(base.findings().get(0), text),
            List.of());
    return Runs.run(text, file, file(text, List.of()));
  }
}
