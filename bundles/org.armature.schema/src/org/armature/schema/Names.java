package org.armature.schema;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Spelling of EXPRESS names, in which letter case does not matter. */
public final class Names {
  private static final int LONGEST_COMPARED = 120;

  private Names() {}

  /** Whether a name fits a pattern in any letter case, where {@code *} stands for any text. */
  public static boolean fits(String name, String pattern) {
    int at = 0;
    int from = 0;
    for (int star = pattern.indexOf('*'); star >= 0; star = pattern.indexOf('*', from)) {
      int length = star - from;
      while (!name.regionMatches(true, at, pattern, from, length)) {
        if (from == 0 || ++at > name.length()) {
          return false;
        }
      }
      at += length;
      from = star + 1;
    }
    int length = pattern.length() - from;
    int last = name.length() - length;
    return (from == 0 ? last == 0 : last >= at)
        && name.regionMatches(true, last, pattern, from, length);
  }

  public static String upper(String name) {
    return name.toUpperCase(Locale.ROOT);
  }

  public static String lower(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  /** The end of a message that suggests the nearest candidate, or an empty string. */
  public static String suggestion(String misspelt, Iterable<String> candidates) {
    String nearest = nearest(misspelt, candidates);
    return nearest == null ? "" : "; did you mean " + nearest + "?";
  }

  /** The candidate that a misspelt name most likely stands for, if any is close enough. */
  public static @Nullable String nearest(String misspelt, Iterable<String> candidates) {
    if (misspelt.length() > LONGEST_COMPARED) {
      return null;
    }
    String wanted = lower(misspelt);
    int least = Math.max(1, (wanted.length() + 1) / 3) + 1;
    String nearest = null;
    for (String candidate : candidates) {
      if (Math.abs(candidate.length() - wanted.length()) < least) {
        int distance = distance(wanted, lower(candidate));
        if (distance < least && distance < wanted.length()) {
          least = distance;
          nearest = candidate;
        }
      }
    }
    return nearest;
  }

  /** Edits between two words, where swapping two neighbours is one edit. */
  private static int distance(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
