package org.armature.step.internal;

import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Numbers by name. The checks of geometry ask at each step, so it is leaner than a map. */
final class NameTable {
  private final @Nullable String[] names;
  private final int[] numbers;

  NameTable(Map<String, Integer> content) {
    names = new String[Integer.highestOneBit(content.size() + 1) * 8];
    numbers = new int[names.length];
    Arrays.fill(numbers, -1);
    content.forEach(
        (name, number) -> {
          int place = place(name);
          // Callers ask by literals, which an interned name matches without a look at the text.
          names[place] = name.intern();
          numbers[place] = number;
        });
  }

  /** Gives -1 for a name that it lacks. */
  int get(String name) {
    return numbers[place(name)];
  }

  private int place(String name) {
    int mask = names.length - 1;
    int place = name.hashCode() & mask;
    for (String held = names[place]; held != null && !held.equals(name); held = names[place]) {
      place = place + 1 & mask;
    }
    return place;
  }
}
