package org.armature.check.internal.judgement;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.armature.schema.Names;
import org.jspecify.annotations.Nullable;

/** The entries of the catalogue that word a failure, each for certain texts of a rule. */
public final class Sentences {
  private static final Map<String, List<Sentence>> BY_RULE = read();

  private record Sentence(List<String> digests, String text) {}

  private Sentences() {}

  /** Null unless there is one for the rule as the schema with this digest has it. */
  public static @Nullable String of(String rule, String digest) {
    for (Sentence sentence : BY_RULE.getOrDefault(Names.lower(rule), List.of())) {
      if (sentence.digests.contains(digest)) {
        return sentence.text;
      }
    }
    return null;
  }

  /** Those for all the texts that an id is known to have. */
  public static List<String> of(String rule) {
    return BY_RULE.getOrDefault(Names.lower(rule), List.of()).stream().map(Sentence::text).toList();
  }

  private static Map<String, List<Sentence>> read() {
    Map<String, List<Sentence>> byRule = new HashMap<>();
    for (String[] cells : CatalogueFile.sentences()) {
      Sentence sentence = new Sentence(List.of(cells[1].split("\\|")), cells[4]);
      for (String rule : Names.lower(cells[0]).split(" ")) {
        byRule.computeIfAbsent(rule, key -> new ArrayList<>()).add(sentence);
      }
    }
    return byRule;
  }
}
