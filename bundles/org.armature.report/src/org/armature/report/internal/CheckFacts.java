package org.armature.report.internal;

import java.util.List;
import java.util.Map;
import org.armature.validation.CheckReport;
import org.armature.validation.FileReport;
import org.armature.validation.Finding;
import org.armature.validation.ToleratedRule;
import org.jspecify.annotations.Nullable;

/** What only {@code check} tells of a file. A report of {@code validate} has none of it. */
final class CheckFacts {
  private CheckFacts() {}

  static List<ToleratedRule> tolerated(FileReport file) {
    return file instanceof CheckReport check ? check.tolerated() : List.of();
  }

  static Map<String, Integer> checked(FileReport file) {
    return file instanceof CheckReport check ? check.checked() : Map.of();
  }

  static @Nullable String part(FileReport file, Finding finding) {
    return file instanceof CheckReport check ? check.part(finding) : null;
  }
}
