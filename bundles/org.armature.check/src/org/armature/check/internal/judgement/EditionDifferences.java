package org.armature.check.internal.judgement;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.armature.schema.Entity;
import org.armature.schema.InstanceType;
import org.armature.schema.Names;
import org.armature.schema.data.Values;
import org.armature.step.StepInstance;
import org.armature.validation.rules.StructuralRule;

/** Tells which failures may come only from checking a file under another edition than its own. */
final class EditionDifferences {
  static final String UNSET = "$";
  static final String SIZE = "[]";
  static final String VALUE = "=";

  private static final String FILE = "settled-entities.txt";

  /**
   * The faults against an entity's declaration. The other errors of the catalogue are broken text,
   * lost instances, or shapes that cannot be built in any edition.
   */
  private static final Set<String> DECLARED =
      Set.of(
          StructuralRule.UNKNOWN_ENTITY.id(),
          StructuralRule.UNKNOWN_ATTRIBUTE.id(),
          StructuralRule.ATTRIBUTE_COUNT.id(),
          StructuralRule.MISSING_ATTRIBUTE.id(),
          StructuralRule.ATTRIBUTE_TYPE.id(),
          StructuralRule.AGGREGATE_SIZE.id());

  /** For each entity that has the same attributes in all editions, how each of those varies. */
  private static final Map<String, Map<String, List<String>>> SETTLED = read();

  private EditionDifferences() {}

  /** For a file that is checked under another edition. */
  static boolean mayExplain(Failure failure) {
    if (!DECLARED.contains(failure.finding().rule())) {
      return false;
    }
    InstanceType type = failure.instance().instance().type();
    return !type.isKnown() || type.leaves().stream().anyMatch(leaf -> varies(leaf, failure));
  }

  private static boolean varies(Entity entity, Failure failure) {
    Map<String, List<String>> attributes = SETTLED.get(Names.lower(entity.name()));
    if (attributes == null) {
      return true;
    }
    List<String> taken = attributes.getOrDefault(failure.attribute(), List.of());
    String rule = failure.finding().rule();
    if (rule.equals(StructuralRule.MISSING_ATTRIBUTE.id())) {
      return taken.contains(UNSET);
    } else if (rule.equals(StructuralRule.AGGREGATE_SIZE.id())) {
      return taken.contains(SIZE);
    }
    List<StepInstance> targets = new ArrayList<>();
    Values.forEachReference(
        new Object[] {failure.value()},
        target -> targets.add(failure.instance().file().instance(target)));
    return targets.isEmpty()
        ? taken.contains(VALUE)
        : targets.stream().anyMatch(target -> taken.stream().anyMatch(target::is));
  }

  private static Map<String, Map<String, List<String>>> read() {
    return CatalogueFile.lines(FILE).stream()
        .collect(Collectors.toMap(line -> line.split(" ")[0], EditionDifferences::attributes));
  }

  private static Map<String, List<String>> attributes(String line) {
    return Stream.of(line.split(" "))
        .skip(1)
        .map(word -> word.split(":"))
        .collect(Collectors.toMap(pair -> pair[0], pair -> List.of(pair[1].split("\\|"))));
  }
}
