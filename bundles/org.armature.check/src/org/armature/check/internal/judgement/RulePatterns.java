package org.armature.check.internal.judgement;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Ids of rules in any letter case, in which {@code *} stands for any text. */
public final class RulePatterns {
  private final List<String> ids;
  private final Pattern pattern;

  /**
   * @param text the ids, with spaces between them
   */
  RulePatterns(String text) {
    ids = text.isEmpty() ? List.of() : List.of(text.split(" "));
    pattern =
        Pattern.compile(
            ids.stream()
                .map(id -> id.replace(".", "\\.").replace("*", ".*"))
                .collect(Collectors.joining("|")),
            Pattern.CASE_INSENSITIVE);
  }

  public List<String> ids() {
    return ids;
  }

  public boolean matches(String rule) {
    return !ids.isEmpty() && pattern.matcher(rule).matches();
  }
}
