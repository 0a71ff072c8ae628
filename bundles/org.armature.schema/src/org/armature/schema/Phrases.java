package org.armature.schema;

import java.util.Collection;
import java.util.stream.Collectors;

/** The turns of phrase that messages share. */
public final class Phrases {
  private Phrases() {}

  /** A number with its noun, such as {@code 2 errors}. */
  public static String count(long number, String noun) {
    return number + " " + (number == 1 ? noun : plural(noun));
  }

  private static String plural(String noun) {
    if (noun.endsWith("ty")) {
      return noun.substring(0, noun.length() - 1) + "ies";
    }
    return noun + (noun.endsWith("sh") ? "es" : "s");
  }

  /** For after the first or the worst of several: how many more there are, in brackets. */
  public static String andMore(int all, String noun) {
    return all > 1 ? " (and " + count(all - 1, "more " + noun) + ")" : "";
  }

  /** The first few of a list, and how many more there are. */
  public static String some(Collection<?> all, int most) {
    String shown = all.stream().limit(most).map(String::valueOf).collect(Collectors.joining(", "));
    return all.size() > most ? shown + " and " + (all.size() - most) + " more" : shown;
  }
}
