package org.armature.check.internal.judgement;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.armature.check.internal.Inspection;
import org.armature.check.internal.judgement.Catalogue.Entry;
import org.armature.schema.Phrases;
import org.armature.validation.Finding;
import org.armature.validation.Severity;
import org.armature.validation.rules.StructuralRule;
import org.jspecify.annotations.Nullable;

/** Turns the failures that have one cause into one finding, which says how many there are. */
final class Repeats {
  /** So few errors of one kind are more likely separate slips than one habit. */
  private static final int MOST_ERRORS_APART = 3;

  private static final int MOST_NAMED = 3;
  private static final Pattern INSTANCE_NAME = Pattern.compile("#\\d+");

  /** The faults of the text itself, each of which is mended where it stands. */
  private static final Set<String> TEXTUAL =
      Set.of(
          StructuralRule.SYNTAX.id(),
          StructuralRule.ENCODING.id(),
          StructuralRule.HEADER.id(),
          StructuralRule.DUPLICATE_NAME.id());

  /**
   * @param entry null if the catalogue has none
   * @param detail what else the failures have in common
   * @param oneTarget whether all are references to one instance, and so surely of one cause
   */
  private record Kind(@Nullable Entry entry, Severity severity, Object detail, boolean oneTarget) {}

  private final Inspection file;

  /** For each kind, the first failure on each instance. */
  private final Map<Kind, Map<Object, Failure>> kinds = new LinkedHashMap<>();

  Repeats(Inspection file) {
    this.file = file;
  }

  void add(Failure failure, @Nullable Entry entry, Severity severity) {
    kinds
        .computeIfAbsent(kind(failure, entry, severity), kind -> new LinkedHashMap<>())
        .putIfAbsent(failure.instance().exists() ? failure.instance() : failure.finding(), failure);
  }

  private static Kind kind(Failure failure, @Nullable Entry entry, Severity severity) {
    Finding finding = failure.finding();
    if (!failure.isStructural()) {
      return new Kind(entry, severity, entry == null ? finding.rule() : "", false);
    } else if (TEXTUAL.contains(finding.rule())) {
      return new Kind(entry, severity, finding, false);
    }
    Matcher target = INSTANCE_NAME.matcher(finding.message());
    if (severity == Severity.ERROR && target.find()) {
      return new Kind(entry, severity, finding.rule() + target.group(), true);
    }
    return new Kind(
        entry,
        severity,
        List.of(finding.rule(), failure.instance().instance().type(), failure.attribute()),
        false);
  }

  List<Finding> findings() {
    List<Finding> findings = new ArrayList<>();
    kinds.forEach(
        (kind, byInstance) -> {
          List<Failure> all = List.copyOf(byInstance.values());
          if (kind.severity == Severity.ERROR && !kind.oneTarget && all.size() <= MOST_ERRORS_APART) {
            all.forEach(failure -> findings.add(finding(kind, failure, List.of())));
          } else {
            findings.add(finding(kind, all.get(0), all.subList(1, all.size())));
          }
        });
    return findings;
  }

  private Finding finding(Kind kind, Failure failure, List<Failure> others) {
    Finding found = failure.finding();
    Entry entry = kind.entry;
    // The message of an EXPRESS rule quotes its code, which the evidence still shows.
    boolean plain = failure.isStructural() || failure.isOfModule();
    List<String> notes = new ArrayList<>();
    String part = failure.instance().exists() ? file.part(failure.instance()) : null;
    if (part != null) {
      notes.add("in " + part);
    }
    if (!others.isEmpty()) {
      List<String> places = others.stream().map(Repeats::place).toList();
      notes.add(
          "the same on "
              + Phrases.count(others.size(), "more instance")
              + ": "
              + (places.size() > MOST_NAMED
                  ? String.join(", ", places.subList(0, MOST_NAMED)) + ", ..."
                  : String.join(", ", places)));
    }
    return new Finding(
        kind.severity,
        found.rule(),
        found.instance(),
        found.attribute(),
        found.line(),
        found.column(),
        found.length(),
        (plain || entry == null ? found.message() : entry.reason())
            + (notes.isEmpty() ? "" : " (" + String.join("; ", notes) + ")"),
        found.evidence());
  }

  private static String place(Failure failure) {
    String name = failure.finding().instance();
    return name == null ? "line " + failure.finding().line() : name;
  }
}
