package org.armature.report.internal;

import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.armature.schema.Names;
import org.armature.validation.FileReport;
import org.armature.validation.Finding;
import org.armature.validation.rules.DefaultFileReport;
import org.armature.validation.rules.Findings;
import org.jspecify.annotations.Nullable;

/** The findings that a baseline has for one file. Each excuses at most one finding of a new run. */
public final class KnownFindings {
  private static final Pattern POSITION =
      Pattern.compile(
          "(?:(lines?|columns?) |:(?<=\\.[A-Za-z]\\w{1,4}:))\\d++(?:(?:, | and | to |:|-)\\d++){0,20}");
  private static final Pattern FOLDER =
      Pattern.compile(
          "(?<![^\\s\"'(])[^\\s\"'(]*[/\\\\](?=[^\\s/\\\\]+\\.(?i:arm|exp|ocl|xmi|stp|step|p21|ifc))");

  /** From the most exact to the least, so that a finding's own entry does not go to its twin. */
  private static final List<Function<Entry, @Nullable List<String>>> KEYS =
      List.of(
          entry -> entry.fingerprint == null ? null : entry.key(entry.fingerprint, entry.name()),
          entry -> entry.fingerprint == null ? null : entry.key(entry.fingerprint, ""),
          entry -> entry.key(entry.wording(), entry.name()));

  private final List<Entry> entries = new ArrayList<>();

  /**
   * A finding as a JSON report has it.
   *
   * @param fingerprint null in a report of the first release
   */
  public record Entry(
      String severity,
      String rule,
      @Nullable String instance,
      String message,
      List<Finding.Evidence> evidence,
      @Nullable String fingerprint) {
    private String name() {
      return instance == null ? "" : asInJson(instance);
    }

    private List<String> key(String identity, String name) {
      return List.of(severity, Names.lower(rule), identity, name);
    }

    /** The message and its detail, without what changes when the text around them does. */
    private String wording() {
      String text = message + Objects.requireNonNullElse(Findings.detailOf(evidence), "");
      String timeless = POSITION.matcher(asInJson(text)).replaceAll("$1");
      boolean hasPath = timeless.indexOf('/') >= 0 || timeless.indexOf('\\') >= 0;
      return hasPath ? FOLDER.matcher(timeless).replaceAll("") : timeless;
    }
  }

  static String asInJson(String text) {
    return new String(
        text.replace('\uFFFD', '?').getBytes(StandardCharsets.UTF_8), StandardCharsets.UTF_8);
  }

  public void add(Entry entry) {
    entries.add(entry);
  }

  /** The findings that no entry excuses, in their order. */
  public List<Finding> newIn(FileReport file) {
    List<Entry> now = new ArrayList<>();
    for (Finding finding : file.findings()) {
      now.add(
          new Entry(
              finding.severity().toString(),
              finding.rule(),
              finding.instance(),
              finding.message(),
              finding.evidence(),
              DefaultFileReport.fingerprint(file, finding)));
    }
    Set<Entry> paired = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Function<Entry, @Nullable List<String>> key : KEYS) {
      pair(now, paired, key, (old, fresh) -> true);
    }
    pair(now, paired, entry -> entry.key("", entry.name()), FirstRelease::isSame);
    List<Finding> fresh = new ArrayList<>();
    for (int i = 0; i < now.size(); i++) {
      if (!paired.contains(now.get(i))) {
        fresh.add(file.findings().get(i));
      }
    }
    return fresh;
  }

  /** Pairs entries and findings that are still single, have the same key and pass a test. */
  private void pair(
      List<Entry> now,
      Set<Entry> paired,
      Function<Entry, @Nullable List<String>> keys,
      BiPredicate<Entry, Entry> test) {
    Map<List<String>, Deque<Entry>> waiting = new HashMap<>();
    for (Entry old : entries) {
      List<String> key = paired.contains(old) ? null : keys.apply(old);
      if (key != null) {
        waiting.computeIfAbsent(key, absent -> new ArrayDeque<>(1)).add(old);
      }
    }
    for (Entry fresh : waiting.isEmpty() ? List.<Entry>of() : now) {
      List<String> key = paired.contains(fresh) ? null : keys.apply(fresh);
      Deque<Entry> candidates = key == null ? null : waiting.get(key);
      if (candidates == null) {
        continue;
      }
      for (Iterator<Entry> each = candidates.iterator(); each.hasNext(); ) {
        Entry old = each.next();
        if (test.test(old, fresh)) {
          each.remove();
          paired.add(old);
          paired.add(fresh);
          break;
        }
      }
    }
  }
}
