package org.armature.fuzz;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Damages sample files. It knows no format: its words come from the samples. */
final class Mutator {
  private static final int LONGEST = 1 << 18;
  private static final Pattern TOKEN =
      Pattern.compile("'[^'\\n]*'|\"[^\"\\n]*\"|[#@]?[\\w.+-]+|\\S");
  private static final List<String> HOSTILE =
      List.of(
          "\0",
          "\r",
          "\n",
          "\u00FF",
          "\u00C3",
          "\u00EF\u00BB\u00BF",
          "\u00FF\u00FE",
          "\u00ED\u00A0\u0080",
          "'",
          "\"",
          "\\",
          "/*",
          "*/",
          "//",
          "(",
          ")",
          "[",
          "]",
          "{",
          "}",
          "<",
          ">",
          "&",
          "$",
          "*",
          "()",
          "[]",
          "0",
          "-1",
          "-0.",
          "1.E308",
          "1.E999",
          "4.9E-324",
          "2147483648",
          "9223372036854775807",
          "99999999999999999999",
          "NaN",
          "\\X2\\",
          "\\X4\\",
          "\\X0\\",
          "\\S\\",
          "\\PC\\",
          "\\u",
          "&#0;");

  /** In ISO 8859-1, so that a character is a byte. */
  private final List<String> samples;

  Mutator(List<byte[]> samples) {
    this.samples =
        samples.stream().map(bytes -> new String(bytes, StandardCharsets.ISO_8859_1)).toList();
  }

  byte[] next(Random random) {
    StringBuilder text = new StringBuilder(pick(samples, random));
    do {
      mutate(text, random);
      text.setLength(Math.min(text.length(), LONGEST));
    } while (random.nextInt(5) < 3);
    return text.toString()
        .getBytes(random.nextInt(100) == 0 ? StandardCharsets.UTF_16 : StandardCharsets.ISO_8859_1);
  }

  private void mutate(StringBuilder text, Random random) {
    int at = random.nextInt(text.length() + 1);
    int end = Math.min(text.length(), at + 1 + random.nextInt(1 << random.nextInt(8)));
    switch (random.nextInt(20)) {
      case 0 -> text.replace(at, at + 1, Character.toString(random.nextInt(256)));
      case 1 -> text.delete(at, end);
      case 2 -> text.insert(at, pick(HOSTILE, random));
      case 3 -> text.insert(at, text.substring(at, end).repeat(1 << random.nextInt(12)));
      case 4 -> text.setLength(random.nextBoolean() ? at : text.length());
      case 5, 6 -> text.insert(lineStart(text, at), line(pick(samples, random), random));
      case 7 -> text.insert(lineStart(text, at), line(text.toString(), random));
      case 8 -> text.delete(lineStart(text, at), Math.max(at, text.indexOf("\n", at)));
      default -> replaceToken(text, at, random);
    }
  }

  /** Mostly by one that starts alike, which keeps the syntax and so reaches the later stages. */
  private void replaceToken(StringBuilder text, int at, Random random) {
    List<MatchResult> near = tokensNear(text.toString(), at);
    if (near.isEmpty()) {
      return;
    }
    MatchResult old = pick(near, random);
    String replacement = pick(HOSTILE, random);
    String donor = random.nextBoolean() ? text.toString() : pick(samples, random);
    boolean alike = random.nextInt(4) > 0;
    List<String> candidates =
        tokensNear(donor, random.nextInt(donor.length() + 1)).stream()
            .map(MatchResult::group)
            .filter(token -> !alike || kind(token) == kind(old.group()))
            .toList();
    if (random.nextInt(10) > 0) {
      replacement = candidates.isEmpty() ? old.group() : pick(candidates, random);
    }
    text.replace(old.start(), old.end(), replacement);
  }

  private static int kind(String token) {
    char first = token.charAt(0);
    return Character.isLetterOrDigit(first) ? -Character.getType(first) : first;
  }

  private static List<MatchResult> tokensNear(String text, int at) {
    return TOKEN
        .matcher(text)
        .region(lineStart(text, at), Math.min(text.length(), at + 200))
        .results()
        .toList();
  }

  private static String line(String text, Random random) {
    int start = lineStart(text, random.nextInt(text.length() + 1));
    return text.substring(start, Math.max(start, text.indexOf('\n', start) + 1));
  }

  private static int lineStart(CharSequence text, int at) {
    int start = at;
    while (start > 0 && at - start < 500 && text.charAt(start - 1) != '\n') {
      start--;
    }
    return start;
  }

  private static <T> T pick(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
