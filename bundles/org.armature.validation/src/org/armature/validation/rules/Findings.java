package org.armature.validation.rules;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.armature.schema.Slot;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Origin;
import org.armature.schema.data.Span;
import org.armature.validation.Finding;
import org.armature.validation.Severity;
import org.armature.validation.UncheckedRule;
import org.jspecify.annotations.Nullable;

/** Collects the findings on one file, from any number of threads. */
public final class Findings {
  /** Why a rule that the user has switched off is unchecked. */
  public static final String IGNORED = "ignored on request";

  /** Why a rule is unchecked whose verdict may be only the effect of another fault. */
  public static final String UNDECIDED = "the verdict depends on data that is missing or faulty";

  private static final String DETAIL = "in detail";

  private final List<Finding> findings = new ArrayList<>();
  private final Map<String, String> unchecked = new TreeMap<>();

  private final List<Deferred> deferred = new ArrayList<>();
  private volatile boolean defers;

  /** What a rule says of one failure. */
  public record Words(String message, List<Finding.Evidence> evidence) {}

  private record Deferred(Finding blank, Supplier<Words> words) {}

  /**
   * Lets rules put off the wording of their failures, which costs more than finding them. It pays
   * if few will be shown.
   */
  public void deferWording() {
    defers = true;
  }

  public boolean defersWording() {
    return defers;
  }

  /**
   * Reports an error with no message yet.
   *
   * @param words is asked on a thread with a deep stack, if at all
   */
  public void defer(Instance instance, @Nullable Slot slot, String rule, Supplier<Words> words) {
    if (isOwn(instance)) {
      Span span = instance.span(slot);
      Finding blank =
          new Finding(
              Severity.ERROR,
              rule,
              instance.name(),
              slot == null ? null : slot.name(),
              span.line(),
              span.column(),
              span.length(),
              "",
              List.of());
      synchronized (this) {
        findings.add(blank);
        deferred.add(new Deferred(blank, words));
      }
    }
  }

  /** Some findings of the {@link #outline}, each with its message. */
  public synchronized List<Finding> worded(List<Finding> wanted) {
    Map<Finding, Finding> blanks = new IdentityHashMap<>();
    wanted.stream()
        .filter(finding -> finding.message().isEmpty())
        .forEach(blank -> blanks.put(blank, blank));
    if (blanks.isEmpty()) {
      return wanted;
    }
    List<Deferred> due = deferred.stream().filter(each -> blanks.containsKey(each.blank)).toList();
    Parallel.forEachOnDeepStack(
        due.size(),
        1,
        () ->
            i -> {
              Finding blank = due.get(i).blank;
              Words words = due.get(i).words.get();
              blanks.put(
                  blank,
                  new Finding(
                      blank.severity(),
                      blank.rule(),
                      blank.instance(),
                      blank.attribute(),
                      blank.line(),
                      blank.column(),
                      blank.length(),
                      words.message,
                      words.evidence));
            });
    return wanted.stream().map(finding -> blanks.getOrDefault(finding, finding)).toList();
  }

  /** Only their messages give an order to the failures of one rule at one place. */
  private void wordTies() {
    List<Integer> tied = new ArrayList<>();
    for (int i = 0; i < findings.size() && !deferred.isEmpty(); i++) {
      if (findings.get(i).message().isEmpty() && (areTied(i - 1, i) || areTied(i, i + 1))) {
        tied.add(i);
      }
    }
    Iterator<Finding> worded = worded(tied.stream().map(findings::get).toList()).iterator();
    tied.forEach(i -> findings.set(i, worded.next()));
    if (!tied.isEmpty()) {
      Collections.sort(findings);
    }
  }

  private boolean areTied(int first, int second) {
    if (first < 0 || second == findings.size()) {
      return false;
    }
    Finding one = findings.get(first);
    Finding other = findings.get(second);
    return one.line() == other.line()
        && one.column() == other.column()
        && one.line() > 0
        && one.rule().equals(other.rule());
  }

  private static boolean isOwn(Instance instance) {
    Origin origin = instance.origin();
    return origin == null || origin.file() == null;
  }

  public synchronized void add(Finding finding) {
    findings.add(finding);
  }

  /** Reports a place in the file, as a reader does. */
  public void at(
      Span span,
      Severity severity,
      StructuralRule rule,
      @Nullable String instance,
      String message) {
    add(
        new Finding(
            severity,
            rule.id(),
            instance,
            null,
            span.line(),
            span.column(),
            span.length(),
            message,
            List.of()));
  }

  /** Reports a structural error in an instance, or in one of its values. */
  public void error(StructuralRule rule, Instance instance, @Nullable Slot slot, String message) {
    on(instance, slot, Severity.ERROR, rule.id(), message, List.of());
  }

  /** Reports an instance, unless it is imported: a file's findings are on its own instances. */
  public void on(
      Instance instance,
      @Nullable Slot slot,
      Severity severity,
      String rule,
      String message,
      List<Finding.Evidence> evidence) {
    String attribute = slot == null ? null : slot.name();
    addIfOwn(instance, instance.span(slot), attribute, severity, rule, message, evidence);
  }

  /** Reports an instance at its own place, and names the attribute that is most at fault. */
  public void onWhole(
      Instance instance,
      @Nullable String attribute,
      Severity severity,
      String rule,
      String message,
      List<Finding.Evidence> evidence) {
    addIfOwn(instance, instance.span(), attribute, severity, rule, message, evidence);
  }

  private void addIfOwn(
      Instance instance,
      Span span,
      @Nullable String attribute,
      Severity severity,
      String rule,
      String message,
      List<Finding.Evidence> evidence) {
    if (isOwn(instance)) {
      add(
          new Finding(
              severity,
              rule,
              instance.name(),
              attribute,
              span.line(),
              span.column(),
              span.length(),
              message,
              evidence));
    }
  }

  /** Evidence that points at where an instance, or one of its values, is written. */
  public static Finding.Evidence evidence(
      String expression, String value, Instance holder, @Nullable Slot slot) {
    Origin origin = holder.origin();
    Path file = origin == null ? null : origin.file();
    return new Finding.Evidence(
        expression, value, file == null ? null : file.toString(), holder.span(slot).line());
  }

  /** Evidence that keeps a message whose place a more general one has taken. */
  public static Finding.Evidence detail(String message) {
    return new Finding.Evidence(DETAIL, message, null, 0);
  }

  /** The message that {@link #detail} has kept, which stands first. */
  public static @Nullable String detailOf(List<Finding.Evidence> evidence) {
    return !evidence.isEmpty() && evidence.get(0).expression().equals(DETAIL)
        ? evidence.get(0).value()
        : null;
  }

  /** Evidence that quotes the part of an EXPRESS rule that decided it. */
  public static Finding.Evidence decidingPart(String expression, String value) {
    return new Finding.Evidence("(" + expression + ")", value, null, 0);
  }

  /** That evidence, which stands first after any detail; null for other kinds of rule. */
  public static Finding.@Nullable Evidence decidingPart(List<Finding.Evidence> evidence) {
    int first = detailOf(evidence) == null ? 0 : 1;
    Finding.Evidence part = first < evidence.size() ? evidence.get(first) : null;
    return part != null && part.expression().startsWith("(") && part.expression().endsWith(")")
        ? part
        : null;
  }

  /** Notes a rule that was not evaluated. Of several reasons the same one is kept in any order. */
  public synchronized void unchecked(String rule, String reason) {
    unchecked.merge(rule, reason, (one, other) -> one.compareTo(other) <= 0 ? one : other);
  }

  /** Everything reported so far, in the order of the file. */
  public List<Finding> sorted() {
    return worded(outline());
  }

  /** As {@link #sorted}, but what has been deferred has an empty message. */
  public synchronized List<Finding> outline() {
    Collections.sort(findings);
    wordTies();
    List<Finding> distinct = new ArrayList<>(findings.size());
    Finding last = null;
    for (Finding finding : findings) {
      // One instance can stand for several in a view, which then fail alike.
      if (finding.instance() == null || !finding.equals(last)) {
        distinct.add(finding);
      }
      last = finding;
    }
    return Collections.unmodifiableList(distinct);
  }

  /** The {@link #place} of each finding so far. */
  public synchronized Set<List<?>> places() {
    return findings.stream().map(Findings::place).collect(Collectors.toSet());
  }

  /** What two findings share if they say that one rule fails for one instance. */
  public static List<?> place(Finding finding) {
    return place(finding.rule(), finding.line(), finding.column(), finding.instance());
  }

  public static List<?> place(String rule, int line, int column, @Nullable String instance) {
    return Arrays.asList(rule, line, column, instance);
  }

  public synchronized List<UncheckedRule> uncheckedRules() {
    List<UncheckedRule> rules = new ArrayList<>();
    unchecked.forEach((rule, reason) -> rules.add(new UncheckedRule(rule, reason)));
    return List.copyOf(rules);
  }
}
