package org.armature.check;

import java.util.List;
import org.armature.check.internal.ExchangeChecks;
import org.armature.schema.Rule;
import org.armature.validation.Severity;
import org.jspecify.annotations.Nullable;

/**
 * One of our own rules. Reports, {@code explain} and the manual all take their words from it.
 *
 * @param id in lower case with hyphens, starting with its area
 * @param severity the worst that a finding can have
 * @param meaning what the rule demands, and what happens to a file that breaks it
 * @param advice what to do about a finding
 */
public record CheckRule(String id, Severity severity, String meaning, String advice) {
  public static CheckRule error(String id, String meaning, String advice) {
    return new CheckRule(id, Severity.ERROR, meaning, advice);
  }

  public static CheckRule warning(String id, String meaning, String advice) {
    return new CheckRule(id, Severity.WARNING, meaning, advice);
  }

  public static List<CheckRule> all() {
    return ExchangeChecks.rules();
  }

  public Rule asRule() {
    return new Rule(id, meaning);
  }

  /** What to do about a finding; null unless the rule is one of these. */
  public static @Nullable String adviceOn(String id) {
    return all().stream()
        .filter(rule -> rule.id.equals(id))
        .map(CheckRule::advice)
        .findFirst()
        .orElse(null);
  }
}
