package org.armature.check.damage;

import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/**
 * One kind of damage.
 *
 * @param rules a pattern for the ids of the rules that count as catching it
 */
record Damage(String name, String rules, BiConsumer<Part21Text, Random> edit) {
  static <T> T pick(Stream<T> candidates, Random random) {
    return pick(candidates.toList(), random);
  }

  static <T> T pick(List<T> candidates, Random random) {
    if (candidates.isEmpty()) {
      throw new Part21Text.NotApplicable();
    }
    return candidates.get(random.nextInt(candidates.size()));
  }

  static List<Damage> all() {
    return Stream.of(ProductDamage.ALL, ShapeDamage.ALL, AnnotationDamage.ALL)
        .flatMap(List::stream)
        .toList();
  }
}
