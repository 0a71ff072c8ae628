package org.armature.core.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.armature.check.RuleExplanations;
import org.armature.report.RunTotals;
import org.armature.schema.Names;
import org.armature.validation.rules.Findings;
import org.jspecify.annotations.Nullable;

/** Finds the ids that the user has switched off, but that no rule has. */
public final class UnmatchedIgnores {
  private UnmatchedIgnores() {}

  /** A sentence for each. Ask after a run, since only the files tell which schemas count. */
  public static List<String> of(
      List<String> ignored, RunTotals run, Schemas schemas, UserRules userRules) {
    Set<String> known = new TreeSet<>(userRules.ids());
    known.addAll(run.uncheckedRules().keySet());
    Set<String> unmatched = new LinkedHashSet<>(ignored);
    unmatched.removeIf(id -> id.isBlank() || matchesAny(id, known));
    if (unmatched.isEmpty() || run.files() == 0) {
      return List.of();
    }
    known.addAll(RuleExplanations.ids(schemas.loaded()));
    unmatched.removeIf(id -> matchesAny(id, known));
    List<String> sentences = new ArrayList<>();
    for (String id : unmatched) {
      // EXPRESS allows no hyphen in a name.
      boolean mayBeTheirs = !id.contains("-") && schemas.anyWasMissing();
      String nearest = nearest(id.strip(), known);
      sentences.add(
          "'"
              + id.strip()
              + "' matches no rule"
              + (mayBeTheirs ? " at hand, but a file's schema is missing" : "")
              + (nearest == null ? "" : "; did you mean " + nearest + "?"));
    }
    return sentences;
  }

  private static boolean matchesAny(String id, Collection<String> known) {
    return known.stream().anyMatch(new IgnoredRules(List.of(id), new Findings()));
  }

  /** Failing a whole id that is near, one that starts nearly so, or one that holds the text. */
  private static @Nullable String nearest(String id, Collection<String> known) {
    String text = id.replace("*", "");
    Map<String, String> byStart = new LinkedHashMap<>();
    known.forEach(
        rule ->
            byStart.putIfAbsent(rule.substring(0, Math.min(rule.length(), text.length())), rule));
    String whole = Names.nearest(text, known);
    if (whole != null) {
      return whole;
    }
    String start = Names.nearest(text, byStart.keySet());
    return known.stream()
        .filter(rule -> Names.lower(rule).contains(Names.lower(text)))
        .findFirst()
        .orElse(start == null ? null : byStart.get(start));
  }
}
