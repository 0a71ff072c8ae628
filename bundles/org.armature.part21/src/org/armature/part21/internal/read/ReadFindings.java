package org.armature.part21.internal.read;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import org.armature.schema.Slot;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Span;
import org.armature.validation.Severity;
import org.armature.validation.rules.Findings;
import org.armature.validation.rules.StructuralRule;
import org.jspecify.annotations.Nullable;

/** What is wrong in the file being read. It counts what repeats, so that nothing floods. */
final class ReadFindings {
  private static final int MOST_LISTED = 100_000;
  private static final long NO_INSTANCE = Instance.UNNUMBERED;

  private final Findings findings;
  private final Map<Deviation, Tally> deviations = new EnumMap<>(Deviation.class);
  private final Map<StructuralRule, Tally> unlisted = new EnumMap<>(StructuralRule.class);
  private final int[] listed = new int[StructuralRule.values().length];
  private long instance = NO_INSTANCE;
  private boolean lossy;

  private static final class Tally {
    final Span first;
    final @Nullable String instance;
    long count;

    Tally(Span first, @Nullable String instance) {
      this.first = first;
      this.instance = instance;
    }
  }

  ReadFindings(Findings findings) {
    this.findings = findings;
  }

  /** Names the instance that the findings from now on are in. */
  void enter(long number) {
    instance = number;
  }

  void leave() {
    instance = NO_INSTANCE;
  }

  void syntaxError(Span place, String message) {
    error(StructuralRule.SYNTAX, place, message);
  }

  void error(StructuralRule rule, Span place, String message) {
    if (hasRoom(rule, place)) {
      findings.at(place, Severity.ERROR, rule, instanceName(), message);
    }
  }

  void error(StructuralRule rule, Instance holder, @Nullable Slot slot, String message) {
    if (hasRoom(rule, holder.span())) {
      findings.error(rule, holder, slot, message);
    }
  }

  void warning(StructuralRule rule, Span place, String message) {
    findings.at(place, Severity.WARNING, rule, instanceName(), message);
  }

  void deviation(Deviation kind, Span place) {
    deviations.computeIfAbsent(kind, key -> new Tally(place, instanceName())).count++;
  }

  /** Adds the deviations of a part of the file that starts at the given place. */
  void addDeviations(ReadFindings part, Span base) {
    for (Map.Entry<Deviation, Tally> entry : part.deviations.entrySet()) {
      Tally more = entry.getValue();
      Tally moved = new Tally(ByteWindow.within(base, more.first), more.instance);
      deviations.computeIfAbsent(entry.getKey(), key -> moved).count += more.count;
    }
  }

  boolean hasErrors() {
    return Arrays.stream(listed).anyMatch(count -> count > 0);
  }

  void forgive(Deviation kind) {
    deviations.remove(kind);
  }

  /** Notes that something in the file is not in the population. */
  void markLossy() {
    lossy = true;
  }

  boolean isLossy() {
    return lossy;
  }

  /** Reports what has been counted. */
  void finish() {
    for (Map.Entry<Deviation, Tally> entry : deviations.entrySet()) {
      Deviation kind = entry.getKey();
      Tally tally = entry.getValue();
      String count = tally.count > 1 ? " (" + tally.count + " times in the file)" : "";
      findings.at(tally.first, Severity.WARNING, kind.rule, tally.instance, kind.message + count);
    }
    for (Map.Entry<StructuralRule, Tally> entry : unlisted.entrySet()) {
      String message =
          entry.getValue().count + " more errors of this kind, from here on, are not listed";
      findings.at(entry.getValue().first, Severity.ERROR, entry.getKey(), null, message);
    }
  }

  private boolean hasRoom(StructuralRule rule, Span place) {
    if (listed[rule.ordinal()] == MOST_LISTED) {
      unlisted.computeIfAbsent(rule, key -> new Tally(place, null)).count++;
      return false;
    }
    listed[rule.ordinal()]++;
    return true;
  }

  private @Nullable String instanceName() {
    return instance == NO_INSTANCE ? null : "#" + instance;
  }
}
