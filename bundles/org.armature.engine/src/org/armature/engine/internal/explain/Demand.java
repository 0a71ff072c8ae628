package org.armature.engine.internal.explain;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a rule asks of one value.
 *
 * @param complement what follows the verb, such as {@code above 0}
 * @param actual what is so instead, such as {@code is -2}; null if there is nothing to add
 */
record Demand(
    Term subject, Verb verb, boolean negative, String complement, @Nullable String actual) {
  static final String SET = "set";
  private static final Pattern NONE = Pattern.compile("^(used by |)any ");

  /** Each with its forms. */
  enum Verb {
    BE("be", "is", "is not"),
    HAVE("have", "has", "does not have"),
    INCLUDE("include", "includes", "does not include"),
    MATCH("match", "matches", "does not match"),
    PASS("pass", "passes", "does not pass");

    private final String infinitive;
    private final String positive;
    private final String negative;

    Verb(String infinitive, String positive, String negative) {
      this.infinitive = infinitive;
      this.positive = positive;
      this.negative = negative;
    }
  }

  Demand opposite() {
    String other = negative ? NONE.matcher(complement).replaceFirst("$1at least one ") : complement;
    return new Demand(subject, verb, !negative, other, null);
  }

  /** What follows "must". */
  String infinitive() {
    return (negative ? "not " : "") + verb.infinitive + " " + complement;
  }

  String predicate() {
    return (negative ? verb.negative : verb.positive) + " " + complement;
  }

  /** The clause that says that it is met. */
  String statement() {
    return subject + " " + predicate();
  }

  /** The same, to stand after a noun in the singular or the plural. */
  String relative() {
    if (subject.kind() != Term.Kind.MEMBER) {
      return "where " + statement();
    } else if (!subject.path().isEmpty()) {
      return "whose " + subject.path() + " " + predicate();
    }
    return switch (verb) {
      case BE -> (negative ? "not " : "") + complement;
      case HAVE -> (negative ? "without " : "with ") + complement;
      default -> "that " + predicate();
    };
  }

  /** What is so instead, as a clause that can stand alone. */
  String fact() {
    return actual == null ? opposite().statement() : subject + " " + actual;
  }

  /** What is so instead, directly after the demand. */
  String shortFact() {
    return actual != null ? actual : (verb == Verb.BE ? "is" : "does") + (negative ? "" : " not");
  }
}
