package org.armature.check.internal.judgement;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.armature.check.internal.Inspection;
import org.armature.check.internal.judgement.Catalogue.Entry;
import org.armature.schema.Phrases;
import org.armature.validation.Finding;
import org.armature.validation.Severity;
import org.armature.validation.rules.Findings;
import org.armature.validation.rules.StructuralRule;
import org.jspecify.annotations.Nullable;

/** Turns the failures that have one cause into one finding, which says how many there are. */
final class Repeats {
  /** So few errors of one kind are more likely separate slips than one habit. */
  private static final int MOST_ERRORS_APART = 3;

  /** References that go wrong at more instances than this point to a lost stretch of the file. */
  private static final int MOST_TARGETS_APART = 8;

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
   */
  private record Kind(@Nullable Entry entry, Severity severity, Object detail) {}

  private final Inspection file;
  private final Map<Kind, List<Failure>> kinds = new LinkedHashMap<>();

  Repeats(Inspection file) {
    this.file = file;
  }

  void add(Failure failure, @Nullable Entry entry, Severity severity) {
    kinds.computeIfAbsent(kind(failure, entry, severity), kind -> new ArrayList<>()).add(failure);
  }

  private static Kind kind(Failure failure, @Nullable Entry entry, Severity severity) {
    Finding finding = failure.finding();
    if (!failure.isStructural()) {
      return new Kind(entry, severity, entry == null ? finding.rule() : "");
    } else if (TEXTUAL.contains(finding.rule())) {
      return new Kind(entry, severity, finding);
    }
    boolean wrongTarget = severity == Severity.ERROR && target(failure) != null;
    return new Kind(
        entry,
        severity,
        wrongTarget
            ? finding.rule()
            : List.of(finding.rule(), failure.instance().instance().type(), failure.attribute()));
  }

  /** The missing or unfit instance that a structural fault is a reference to. */
  private static @Nullable String target(Failure failure) {
    Matcher name = INSTANCE_NAME.matcher(failure.finding().message());
    return failure.isStructural() && name.find() ? name.group() : null;
  }

  List<Finding> findings(UnaryOperator<List<Finding>> wording) {
    record Group(Kind kind, List<Failure> failures) {}
    List<Group> groups = new ArrayList<>();
    kinds.forEach(
        (kind, all) -> causes(kind, all).forEach(cause -> groups.add(new Group(kind, cause))));
    List<Finding> firsts =
        wording.apply(groups.stream().map(group -> group.failures.get(0).finding()).toList());
    return IntStream.range(0, groups.size())
        .mapToObj(i -> finding(groups.get(i).kind, groups.get(i).failures, firsts.get(i)))
        .toList();
  }

  /** Parts the failures of one kind into those that are mended separately. */
  private static Collection<List<Failure>> causes(Kind kind, List<Failure> all) {
    if (kind.severity == Severity.WARNING) {
      return List.of(all);
    }
    boolean byTarget = target(all.get(0)) != null;
    Map<Object, List<Failure>> causes = new LinkedHashMap<>();
    for (Failure failure : all) {
      Object cause = byTarget ? String.valueOf(target(failure)) : place(failure);
      causes.computeIfAbsent(cause, key -> new ArrayList<>()).add(failure);
    }
    return causes.size() > (byTarget ? MOST_TARGETS_APART : MOST_ERRORS_APART)
        ? List.of(all)
        : causes.values();
  }

  private Finding finding(Kind kind, List<Failure> failures, Finding found) {
    Failure failure = failures.get(0);
    List<String> notes = new ArrayList<>();
    String part = failure.instance().exists() ? file.part(failure.instance()) : null;
    if (part != null) {
      notes.add("in " + part);
    }
    if (kind.severity == Severity.WARNING
        && kind.entry != null
        && kind.entry.verdict() == Ruling.ERROR) {
      notes.add("the file's own edition may allow it");
    }
    List<String> others = failures.stream().map(Repeats::place).distinct().skip(1).toList();
    if (!others.isEmpty()) {
      String named = String.join(", ", others.subList(0, Math.min(others.size(), MOST_NAMED)));
      notes.add(
          "likewise "
              + Phrases.count(others.size(), "more instance")
              + ": "
              + (others.size() > MOST_NAMED ? named + ", ..." : named));
    }
    // The reason says what follows from an EXPRESS rule's failure, and the evidence what failed.
    Entry entry = failure.isStructural() || failure.isOfModule() ? null : kind.entry;
    List<Finding.Evidence> evidence = new ArrayList<>(found.evidence());
    if (entry != null && Findings.detailOf(evidence) == null) {
      evidence.add(0, Findings.detail(found.message()));
    }
    return new Finding(
        kind.severity,
        found.rule(),
        found.instance(),
        found.attribute(),
        found.line(),
        found.column(),
        found.length(),
        (entry == null ? found.message() : entry.reason())
            + (notes.isEmpty() ? "" : " (" + String.join("; ", notes) + ")"),
        evidence);
  }

  private static String place(Failure failure) {
    String name = failure.finding().instance();
    return name == null ? "line " + failure.finding().line() : name;
  }
}
