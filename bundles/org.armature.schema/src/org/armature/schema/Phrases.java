package org.armature.schema;

import java.util.Collection;
import java.util.stream.Collectors;

/** The turns of phrase that messages share. */
public final class Phrases {
  private Phrases() {}

  /** A number with its noun, such as {@code 2 errors}. */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** The first few of a list, and how many more there are. */
  public static String some(Collection<?> all, int most) {
    String shown = all.stream().limit(most).map(String::valueOf).collect(Collectors.joining(", "));
    return all.size() > most ? shown + " and " + (all.size() - most) + " more" : shown;
  }
}
