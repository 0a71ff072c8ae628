package org.armature.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.armature.check.internal.judgement.Sentences;
import org.armature.validation.Finding;
import org.armature.validation.rules.Findings;
import org.jspecify.annotations.Nullable;

/** Our own sentences for the failures of one schema's rules, where the catalogue has them. */
public final class RuleSentences {
  /** The place in a sentence for the message that it replaces. */
  private static final String MESSAGE = "{}";

  private final Function<String, @Nullable String> digests;
  private final Map<String, Optional<String>> known = new HashMap<>();

  /**
   * @param digests gives the digest of a rule's text by its id, or null if the schema lacks the
   *     rule
   */
  public RuleSentences(Function<String, @Nullable String> digests) {
    this.digests = digests;
  }

  /** The finding with our sentence as its message, and its own among the evidence. */
  public Finding reword(Finding finding) {
    String sentence = sentence(finding.rule());
    if (sentence == null) {
      return finding;
    }
    List<Finding.Evidence> evidence = new ArrayList<>(finding.evidence());
    if (!sentence.contains(MESSAGE)) {
      evidence.add(0, Findings.detail(finding.message()));
    }
    return new Finding(
        finding.severity(),
        finding.rule(),
        finding.instance(),
        finding.attribute(),
        finding.line(),
        finding.column(),
        finding.length(),
        sentence.replace(MESSAGE, finding.message()),
        evidence);
  }

  private @Nullable String sentence(String rule) {
    Optional<String> sentence = known.get(rule);
    if (sentence == null) {
      String digest = digests.apply(rule);
      sentence = Optional.ofNullable(digest == null ? null : Sentences.of(rule, digest));
      known.put(rule, sentence);
    }
    return sentence.orElse(null);
  }

  /**
   * What {@code explain} says of a rule's failures; without the schema, it may be several things.
   */
  List<String> paragraphs(String rule) {
    String digest = digests.apply(rule);
    List<String> paragraphs = new ArrayList<>();
    if (digest == null) {
      List<String> all = Sentences.of(rule);
      String lead = all.size() == 1 ? "In the published schemas" : "In some published schemas";
      all.forEach(sentence -> paragraphs.add(lead + ", a failure reads: " + shown(sentence)));
      return paragraphs;
    }
    String sentence = sentence(rule);
    if (sentence != null) {
      paragraphs.add("A failure reads: " + shown(sentence));
    }
    return paragraphs;
  }

  /** A rule's text, and as a remark below it the digest by which the catalogue knows that text. */
  String withDigest(String rule, String text) {
    String digest = digests.apply(rule);
    return digest == null ? text : text + "\n-- digest " + digest;
  }

  private static String shown(String sentence) {
    return "\"" + sentence.replace(MESSAGE, "...") + "\".";
  }
}
