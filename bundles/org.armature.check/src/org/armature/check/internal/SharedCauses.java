package org.armature.check.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.armature.check.CheckRule;
import org.armature.schema.Phrases;
import org.armature.step.StepInstance;
import org.armature.validation.Severity;

/**
 * Holds back findings that may have one cause, such as a direction that hundreds of solids share,
 * and makes one of those of each rule.
 */
final class SharedCauses {
  /** So few findings are more likely separate slips, and are no burden if they are not. */
  private static final int MOST_APART = 3;

  private static final int MOST_NAMED = 3;

  /**
   * A finding that has not been made yet.
   *
   * @param suspects each of these could be its cause
   */
  record Symptom(
      CheckRule rule, Severity severity, StepInstance instance, String message, Set<?> suspects) {}

  private static final Comparator<Symptom> WORST_FIRST =
      Comparator.comparing((Symptom each) -> each.severity != Severity.ERROR)
          .thenComparing(Symptom::instance)
          .thenComparing(Symptom::message);

  private final List<Symptom> symptoms = new ArrayList<>();

  void add(Symptom symptom) {
    symptoms.add(symptom);
  }

  /** The suspect that accounts for the most is taken first. */
  List<Symptom> folded() {
    symptoms.sort(WORST_FIRST);
    Map<Object, List<Symptom>> bySuspect = new LinkedHashMap<>();
    for (Symptom symptom : symptoms) {
      for (Object suspect : symptom.suspects) {
        bySuspect.computeIfAbsent(suspect, key -> new ArrayList<>(1)).add(symptom);
      }
    }
    List<List<Symptom>> groups = new ArrayList<>(bySuspect.values());
    groups.sort(Comparator.comparingInt(group -> -group.size()));
    Set<Symptom> taken = Collections.newSetFromMap(new IdentityHashMap<>());
    List<Symptom> folded = new ArrayList<>();
    for (List<Symptom> group : groups) {
      group.removeIf(taken::contains);
      if (group.size() > MOST_APART) {
        taken.addAll(group);
        Map<CheckRule, List<Symptom>> byRule = new LinkedHashMap<>();
        group.forEach(
            each -> byRule.computeIfAbsent(each.rule, key -> new ArrayList<>()).add(each));
        byRule.values().forEach(alike -> folded.add(asOne(alike)));
      }
    }
    symptoms.stream().filter(each -> !taken.contains(each)).forEach(folded::add);
    return folded;
  }

  private static Symptom asOne(List<Symptom> alike) {
    Symptom first = alike.get(0);
    List<StepInstance> others = alike.stream().map(Symptom::instance).distinct().skip(1).toList();
    String more = others.isEmpty() ? "" : " (likewise " + Phrases.some(others, MOST_NAMED) + ")";
    return new Symptom(first.rule, first.severity, first.instance, first.message + more, Set.of());
  }
}
