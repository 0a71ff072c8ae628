package org.armature.check.internal.judgement;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.armature.check.internal.Inspection;
import org.armature.check.internal.judgement.Catalogue.Entry;
import org.armature.step.StepInstance;
import org.armature.validation.Finding;
import org.armature.validation.Severity;
import org.armature.validation.ToleratedRule;
import org.jspecify.annotations.Nullable;

/** Gives each formal failure of one file the verdict that the catalogue has for its cause. */
final class Judge {
  private record Judged(Failure failure, @Nullable Entry entry, Severity severity) {}

  private final Inspection file;
  private final Roles roles;
  private final List<Judged> reported = new ArrayList<>();
  private final List<Finding> kept = new ArrayList<>();
  private final Map<String, List<Entry>> entries = new HashMap<>();
  private final Map<String, Map<String, Integer>> tolerated = new TreeMap<>();
  private final Map<Entry, Boolean> seenInFile = new HashMap<>();

  /** The worst finding of each rule. Ignored rules count: the user has heard of that cause. */
  private final Map<String, Severity> worst = new HashMap<>();

  Judge(Inspection file) {
    this.file = file;
    roles = new Roles(file.step());
    for (Finding finding : file.context().findings().outline()) {
      worst.merge(
          finding.rule(), finding.severity(), (one, other) -> one == Severity.ERROR ? one : other);
    }
  }

  void keep(Finding finding) {
    kept.add(finding);
  }

  void weigh(Finding finding, StepInstance instance) {
    Failure failure = new Failure(finding, instance, roles);
    Entry entry = entryFor(failure);
    Ruling verdict = entry == null ? Ruling.WARNING : entry.verdict();
    boolean certain =
        verdict == Ruling.ERROR
            && (file.context().population().choice().otherEdition() == null
                || !EditionDifferences.mayExplain(failure));
    Severity severity = certain ? Severity.ERROR : Severity.WARNING;
    if (verdict == Ruling.CONSEQUENCE || isReportedByUs(failure, entry, severity)) {
      return;
    }
    if (entry != null && verdict == Ruling.TOLERATED) {
      tolerated
          .computeIfAbsent(finding.rule(), rule -> new LinkedHashMap<>())
          .merge(entry.reason(), 1, Integer::sum);
    } else {
      reported.add(new Judged(failure, entry, severity));
    }
  }

  private @Nullable Entry entryFor(Failure failure) {
    for (Entry entry : entries.computeIfAbsent(failure.finding().rule(), Catalogue::entries)) {
      if (entry.when().holds(failure)) {
        return entry;
      }
    }
    return null;
  }

  /**
   * A structural fault gives way only to a finding on its own instance. A rule may fail far from
   * the cause, so it also gives way to a finding elsewhere. Neither lets a warning hide another
   * error.
   */
  private boolean isReportedByUs(Failure failure, @Nullable Entry entry, Severity severity) {
    Set<String> here = file.blamedBy(failure.instance().instance());
    if (entry == null) {
      return !here.isEmpty();
    } else if (entry.sameAs().ids().isEmpty()) {
      return false;
    } else if (failure.isStructural()) {
      return hasFinding(here, entry, severity);
    }
    return here.stream().anyMatch(entry.sameAs()::matches)
        || seenInFile.computeIfAbsent(entry, key -> hasFinding(worst.keySet(), entry, severity));
  }

  private boolean hasFinding(Set<String> rules, Entry entry, Severity atLeast) {
    return rules.stream()
        .filter(entry.sameAs()::matches)
        .anyMatch(rule -> atLeast == Severity.WARNING || worst.get(rule) == Severity.ERROR);
  }

  List<Finding> findings(UnaryOperator<List<Finding>> wording) {
    Set<StepInstance> byModules = new HashSet<>();
    reported.stream()
        .filter(judged -> judged.failure().isOfModule())
        .forEach(judged -> byModules.add(judged.failure().instance()));
    Repeats repeats = new Repeats(file);
    for (Judged judged : reported) {
      Failure failure = judged.failure();
      // The modules restate some rules of the resources, in plainer words.
      boolean restated =
          judged.severity() == Severity.WARNING
              && byModules.contains(failure.instance())
              && !failure.isStructural()
              && !failure.isOfModule();
      if (!restated) {
        repeats.add(failure, judged.entry(), judged.severity());
      }
    }
    List<Finding> all = new ArrayList<>(wording.apply(kept));
    all.addAll(repeats.findings(wording));
    Collections.sort(all);
    return all;
  }

  List<ToleratedRule> tolerated() {
    List<ToleratedRule> all = new ArrayList<>();
    tolerated.forEach(
        (rule, counts) ->
            counts.forEach((reason, count) -> all.add(new ToleratedRule(rule, count, reason))));
    return all;
  }
}
