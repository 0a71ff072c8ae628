package org.armature.report.internal;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.armature.schema.Phrases;
import org.armature.validation.Finding;
import org.armature.validation.Severity;
import org.jspecify.annotations.Nullable;

/**
 * The first findings of each rule, for a format that people read from top to bottom.
 *
 * @param shown in the order of the file
 * @param leftOut for the last finding shown of a rule, how many more that rule has
 */
record ShownFindings(List<Finding> shown, Map<Finding, Integer> leftOut) {

  /** A rule's errors and warnings count apart, so that many warnings hide no error. */
  static ShownFindings of(List<Finding> findings, int mostOfOneRule) {
    List<Finding> shown = new ArrayList<>();
    Map<Finding, Integer> leftOut = new IdentityHashMap<>();
    Map<Severity, Map<String, List<Finding>>> groups = new EnumMap<>(Severity.class);
    for (Finding finding : findings) {
      List<Finding> group =
          groups
              .computeIfAbsent(finding.severity(), severity -> new HashMap<>())
              .computeIfAbsent(finding.rule(), rule -> new ArrayList<>());
      if (group.size() < mostOfOneRule) {
        group.add(finding);
        shown.add(finding);
      } else {
        leftOut.merge(group.get(mostOfOneRule - 1), 1, Integer::sum);
      }
    }
    return new ShownFindings(shown, leftOut);
  }

  /** What to say after a finding, if others of its rule were left out. */
  @Nullable String noteAfter(Finding finding) {
    Integer more = leftOut.get(finding);
    return more == null
        ? null
        : Phrases.count(more, "more " + finding.severity())
            + " of this rule left out; the JSON and HTML reports list them all";
  }
}
