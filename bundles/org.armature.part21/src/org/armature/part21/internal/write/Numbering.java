package org.armature.part21.internal.write;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.armature.schema.data.Envelope;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Population;
import org.armature.schema.data.Values;
import org.jspecify.annotations.Nullable;

/**
 * The number under which each instance is written. One of the file's own keeps its number; the
 * others get numbers that nothing in the file mentions.
 */
final class Numbering implements ToLongFunction<Object> {
  private static final Pattern NAME = Pattern.compile("#(\\d{1,19})");

  private final Population population;
  private final Map<Object, Long> dangling = new HashMap<>();

  /** By index; null if every instance keeps its number. */
  private long @Nullable [] assigned;

  /** Sorted; null until a fresh number is needed. */
  private long @Nullable [] taken;

  private long next;

  Numbering(Population population) {
    this.population = population;
    List<Instance> all = population.instances();
    int own = population.ownInstances().size();
    for (int i = 0; i < all.size(); i++) {
      Instance instance = all.get(i);
      boolean keeps = i < own && instance.number() != Instance.UNNUMBERED;
      if (!keeps && assigned == null) {
        assigned = all.stream().mapToLong(Instance::number).toArray();
      }
      if (!keeps && assigned != null) {
        assigned[i] = fresh();
      }
    }
  }

  /** Takes an instance or an unresolved reference. */
  @Override
  public long applyAsLong(Object reference) {
    long number = Instance.UNNUMBERED;
    if (reference instanceof Instance instance) {
      number =
          assigned != null && instance.index() >= 0
              ? assigned[instance.index()]
              : instance.number();
    } else if (reference instanceof Values.Unresolved unresolved) {
      number = numberIn(unresolved.name());
    }
    return number != Instance.UNNUMBERED ? number : freshFor(reference);
  }

  private long freshFor(Object reference) {
    return dangling.computeIfAbsent(reference, key -> fresh());
  }

  private long fresh() {
    if (taken == null) {
      taken = mentioned();
      long highest = taken.length == 0 ? 0 : taken[taken.length - 1];
      // Many readers hold a name in 32 bits, so gaps are filled before that is passed.
      next = highest < Integer.MAX_VALUE / 2 ? highest + 1 : 1;
    }
    while (Arrays.binarySearch(taken, next) >= 0) {
      next++;
    }
    return next++;
  }

  private long[] mentioned() {
    LongStream.Builder numbers = LongStream.builder();
    for (Instance instance : population.ownInstances()) {
      numbers.add(instance.number());
    }
    for (Instance instance : population.instances()) {
      collect(instance.values(), numbers);
    }
    for (Envelope.Reference reference : population.envelope().references()) {
      // Value names share their numbers with instance names.
      numbers.add(numberIn(reference.name().replace('@', '#')));
    }
    for (String anchor : population.envelope().anchors()) {
      NAME.matcher(anchor).results().forEach(name -> numbers.add(numberIn(name.group())));
    }
    return numbers.build().filter(number -> number >= 0).sorted().toArray();
  }

  private static void collect(@Nullable Object value, LongStream.Builder numbers) {
    Values.forEachLeaf(
        value,
        leaf -> {
          if (leaf instanceof Values.Unresolved unresolved) {
            numbers.add(numberIn(unresolved.name()));
          } else if (leaf instanceof Instance outside && outside.index() < 0) {
            numbers.add(outside.number());
          }
        });
  }

  private static long numberIn(String name) {
    Matcher matcher = NAME.matcher(name);
    long number = matcher.matches() ? Long.parseUnsignedLong(matcher.group(1)) : -1;
    return number < 0 ? Instance.UNNUMBERED : number;
  }
}
