package org.armature.api;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** What users can depend on, as one fact a line. A change is a fact lost and another gained. */
record Surface(SortedSet<String> facts) {
  /** What a comparison may write to the record. */
  enum Accept {
    NOTHING,
    ADDITIONS,
    BREAKS
  }

  private static final String SWITCH = "./mvnw verify -pl releng/api -am -Darmature.accept=";
  private static final int MOST_SHOWN = 30;

  static Surface of(Collection<String> facts) {
    return new Surface(new TreeSet<>(facts));
  }

  /** Compares with a record, and gives the complaint if there is one. */
  Optional<String> compareWith(Path record, Accept accept) throws IOException {
    Surface recorded = of(Files.exists(record) ? Files.readAllLines(record) : List.of());
    String lost = recorded.beyond(this, "- ");
    String gained = beyond(recorded, "+ ");
    if (!lost.isEmpty() && accept != Accept.BREAKS) {
      return Optional.of(
          "This breaks what %s records:\n%s%sUndo it, or accept the break with %sbreaks"
              .formatted(record, lost, gained, SWITCH));
    } else if (!gained.isEmpty() && accept == Accept.NOTHING) {
      return Optional.of(
          "This is not yet in %s:\n%sRecord it with %sadditions".formatted(record, gained, SWITCH));
    } else if (!equals(recorded)) {
      Files.writeString(record, String.join("\n", facts) + "\n");
    }
    return Optional.empty();
  }

  private String beyond(Surface other, String mark) {
    List<String> extra = facts.stream().filter(fact -> !other.facts.contains(fact)).toList();
    return extra.stream()
            .limit(MOST_SHOWN)
            .map(fact -> mark + fact + "\n")
            .collect(Collectors.joining())
        + (extra.size() > MOST_SHOWN ? mark + (extra.size() - MOST_SHOWN) + " more\n" : "");
  }
}
