package org.armature.report.internal;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.armature.io.PlainText;
import org.armature.report.RunTotals;
import org.armature.schema.Phrases;
import org.armature.validation.FileReport;
import org.armature.validation.Finding;
import org.armature.validation.Severity;
import org.armature.validation.ToleratedRule;

/** The sentences that several formats share. They are not yet {@link PlainText}. */
final class Wording {
  private static final int MOST_ENTITIES = 5;

  private Wording() {}

  static String place(FileReport file, Finding finding) {
    return finding.line() < 1
        ? file.file()
        : file.file() + ":" + finding.line() + ":" + finding.column();
  }

  /** The line that a compiler would print, without colour. */
  static String headline(FileReport file, Finding finding) {
    String said = finding.severity() + ": " + finding.message() + " [" + finding.rule() + "]";
    return place(file, finding) + ": " + said;
  }

  /** What a rule demands, or an empty string. */
  static String meaning(FileReport file, String rule) {
    return file.ruleMeanings().getOrDefault(rule, "").strip().replaceAll("\\s+", " ");
  }

  /** The entities whose instances were not checked, with their numbers, the commonest first. */
  static List<String> uncheckedEntities(FileReport file) {
    return commonestFirst(file.uncheckedEntities());
  }

  static List<String> commonestFirst(Map<String, ? extends Number> counts) {
    List<Map.Entry<String, Number>> entities =
        new ArrayList<>(new TreeMap<String, Number>(counts).entrySet());
    entities.sort(Comparator.comparingLong(entity -> -entity.getValue().longValue()));
    return entities.stream()
        .map(entity -> entity.getKey() + " (" + entity.getValue() + ")")
        .toList();
  }

  static String uncheckedInstances(FileReport file) {
    return file.uncheckedInstances()
        + " of "
        + Phrases.count(file.instances(), "instance")
        + " not checked, as no schema at hand defines the entity: "
        + Phrases.some(uncheckedEntities(file), MOST_ENTITIES);
  }

  static String tolerated(ToleratedRule rule) {
    return rule.rule() + ", " + Phrases.count(rule.count(), "failure") + ": " + rule.reason();
  }

  /** A finding's evidence, one value a line, in columns. These lines are plain already. */
  static List<String> evidence(FileReport file, Finding finding) {
    int expressionWidth = 0;
    int valueWidth = 0;
    for (Finding.Evidence evidence : finding.evidence()) {
      expressionWidth = widest(expressionWidth, evidence.expression());
      valueWidth = widest(valueWidth, evidence.value());
    }
    List<String> lines = new ArrayList<>();
    for (Finding.Evidence evidence : finding.evidence()) {
      String place = place(file, evidence);
      String value =
          place.isEmpty()
              ? PlainText.of(evidence.value())
              : pad(evidence.value(), valueWidth) + "   (" + PlainText.of(place) + ")";
      lines.add(pad(evidence.expression(), expressionWidth) + " = " + value);
    }
    return lines;
  }

  /** One or two sentences on the whole run. */
  static String summary(RunTotals run) {
    StringJoiner sentences = new StringJoiner(" ");
    if (run.files() > 0 || run.failures().isEmpty()) {
      sentences.add(
          Phrases.count(run.files(), "file")
              + ", "
              + Phrases.count(run.instances(), "instance")
              + ": "
              + findings(run)
              + ".");
    }
    if (run.knownFindings() > 0) {
      sentences.add(
          Phrases.count(run.knownFindings(), "known finding") + " set aside by the baseline.");
    }
    StringJoiner unchecked = new StringJoiner(", ", "Not checked: ", ".").setEmptyValue("");
    addCount(unchecked, run.failures().size(), "file");
    addCount(unchecked, run.uncheckedInstances(), "instance");
    addCount(unchecked, run.uncheckedRules().size(), "rule");
    return sentences.add(unchecked.toString()).toString().strip();
  }

  private static String findings(RunTotals run) {
    StringJoiner counts =
        new StringJoiner(", ")
            .setEmptyValue(run.knownFindings() > 0 ? "no new findings" : "no findings");
    for (Severity severity : Severity.values()) {
      addCount(counts, run.count(severity), (run.knownFindings() > 0 ? "new " : "") + severity);
    }
    return counts.toString();
  }

  static void addCount(StringJoiner counts, long number, String noun) {
    if (number > 0) {
      counts.add(Phrases.count(number, noun));
    }
  }

  private static String place(FileReport file, Finding.Evidence evidence) {
    StringJoiner place = new StringJoiner(", ");
    String other = evidence.file();
    if (other != null) {
      place.add(besideOf(file.file(), other));
    }
    if (evidence.line() > 0) {
      place.add("line " + evidence.line());
    }
    return place.toString();
  }

  /** The other file's path from the first one's folder, if it lies within that. */
  private static String besideOf(String file, String other) {
    try {
      Path folder = Path.of(file).toAbsolutePath().normalize().getParent();
      Path absolute = Path.of(other).toAbsolutePath().normalize();
      return folder != null && absolute.startsWith(folder)
          ? folder.relativize(absolute).toString()
          : other;
    } catch (InvalidPathException notAPath) {
      return other;
    }
  }

  /** A long text stays out of the column, so that it does not push the others aside. */
  private static int widest(int soFar, String text) {
    int width = PlainText.width(PlainText.of(text));
    return width > 48 ? soFar : Math.max(soFar, width);
  }

  private static String pad(String text, int width) {
    String plain = PlainText.of(text);
    return plain + " ".repeat(Math.max(0, width - PlainText.width(plain)));
  }
}
