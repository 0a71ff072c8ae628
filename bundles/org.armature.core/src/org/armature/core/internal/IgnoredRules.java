package org.armature.core.internal;

import java.util.List;
import java.util.function.Predicate;
import org.armature.schema.Names;
import org.armature.validation.rules.Findings;

/** Tells which rules the user has switched off, and remembers those that it was asked about. */
public final class IgnoredRules implements Predicate<String> {
  private final List<String> patterns;
  private final Findings findings;

  public IgnoredRules(List<String> ids, Findings findings) {
    this.findings = findings;
    patterns = ids.stream().map(String::strip).toList();
  }

  @Override
  public boolean test(String rule) {
    for (String pattern : patterns) {
      if (Names.fits(rule, pattern)) {
        findings.unchecked(rule, Findings.IGNORED);
        return true;
      }
    }
    return false;
  }
}
