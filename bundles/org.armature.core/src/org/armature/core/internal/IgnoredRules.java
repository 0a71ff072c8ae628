package org.armature.core.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.armature.validation.rules.Findings;

/** Tells which rules the user has switched off, and remembers those that it was asked about. */
public final class IgnoredRules implements Predicate<String> {
  private final List<Pattern> patterns = new ArrayList<>();
  private final Findings findings;

  public IgnoredRules(List<String> ids, Findings findings) {
    this.findings = findings;
    for (String id : ids) {
      patterns.add(
          Pattern.compile(
              Pattern.quote(id.strip()).replace("*", "\\E.*\\Q"), Pattern.CASE_INSENSITIVE));
    }
  }

  @Override
  public boolean test(String rule) {
    for (Pattern pattern : patterns) {
      if (pattern.matcher(rule).matches()) {
        findings.unchecked(rule, Findings.IGNORED);
        return true;
      }
    }
    return false;
  }
}
