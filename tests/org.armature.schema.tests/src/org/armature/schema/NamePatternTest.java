package org.armature.schema;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.api.Test;

class NamePatternTest {
  @Test
  void aStarStandsForAnyTextAndCaseIsIgnored() {
    Random random = new Random(1);
    for (int i = 0; i < 20_000; i++) {
      String name = word(random, "aAb");
      String pattern = word(random, "aB*");
      assertEquals(
          name.matches("(?i)" + pattern.replace("*", ".*")),
          Names.fits(name, pattern),
          name + " " + pattern);
    }
  }

  private static String word(Random random, String letters) {
    StringBuilder word = new StringBuilder();
    random
        .ints(random.nextInt(6), 0, letters.length())
        .forEach(i -> word.append(letters.charAt(i)));
    return word.toString();
  }
}
