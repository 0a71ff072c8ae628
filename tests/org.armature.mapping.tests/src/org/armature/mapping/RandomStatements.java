package org.armature.mapping;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Collects random .arm statements that refer to earlier ones. */
class RandomStatements {
  private static final List<String> STRINGS =
      List.of(
          "",
          "",
          " ",
          "  ",
          "a",
          "B-1",
          "it's",
          "Größe ✓",
          "two\\nlines",
          "design",
          "unspecified",
          "complete design",
          "version",
          "part definition",
          "[x] y",
          "a; b",
          "a: b",
          "/NULL");

  final Random random;
  final StringBuilder text = new StringBuilder();
  final Map<String, List<String>> pools = new HashMap<>();
  int count;

  RandomStatements(long seed) {
    random = new Random(seed);
  }

  String string(String attribute) {
    return attribute + ": " + quoted();
  }

  String quoted() {
    return '"' + STRINGS.get(random.nextInt(STRINGS.size())) + '"';
  }

  String maybe(String attributes) {
    return pick(attributes, "");
  }

  String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  String any(String pool) {
    return pick(pools.get(pool).toArray(String[]::new));
  }

  String some(String pool) {
    return new LinkedHashSet<>(List.of(any(pool), any(pool))).toString();
  }

  /** Adds a named instance, and puts it into some pools for later ones to refer to. */
  String add(String poolNames, String entity, String... attributes) {
    String name = "n" + count++;
    text.append(entity + " " + name + " { " + String.join(" ", attributes) + " }\n");
    for (String pool : poolNames.split(" ")) {
      pools.computeIfAbsent(pool, key -> new ArrayList<>()).add(name);
    }
    return name;
  }
}
