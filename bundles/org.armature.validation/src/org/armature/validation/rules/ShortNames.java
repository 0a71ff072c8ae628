package org.armature.validation.rules;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.armature.schema.InstanceType;
import org.armature.schema.Names;
import org.armature.schema.Schema;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Population;
import org.armature.schema.data.Span;
import org.armature.schema.data.TypeIndex;
import org.armature.validation.Finding;
import org.armature.validation.Severity;
import org.jspecify.annotations.Nullable;

/**
 * Part 21 lets a file write an entity under a short name, such as {@code CRTPNT}. The lists of
 * these are not part of a schema, so such instances can be recognised, but not checked.
 */
public final class ShortNames {
  private static final int LONGEST = 6;

  /** One alone may be a slip of the pen. */
  private static final int FEWEST = 2;

  private final @Nullable Finding finding;

  ShortNames(Population population) {

    Set<String> names = new LinkedHashSet<>();
    Instance first = null;
    for (TypeIndex.Group group : population.byType().groups()) {
      InstanceType type = group.type();
      Instance instance = population.byType().first(group);
      if (!type.isKnown()
          && names.size() < FEWEST
          && instance.index() < population.ownInstances().size()
          && hasOnlyShort(type)) {
        for (InstanceType.Part part : type.parts()) {
          if (part.entity() == null && abbreviatesAny(part.name(), population.schema())) {
            names.add(part.name());
            first = first == null ? instance : first;
          }
        }
      }
    }
    finding = first == null || names.size() < FEWEST ? null : warning(first, names);
  }

  private static Finding warning(Instance first, Set<String> names) {
    Span span = first.span();
    return new Finding(
        Severity.WARNING,
        StructuralRule.UNKNOWN_ENTITY.id(),
        first.name(),
        null,
        span.line(),
        span.column(),
        span.length(),
        "the file uses short entity names, such as "
            + String.join(" and ", names.stream().limit(FEWEST).toList())
            + ", so these instances and the schema's rules went unchecked; export it with long names",
        List.of());
  }

  /** The one finding that says so; null if the file does not use short names. */
  public @Nullable Finding finding() {
    return finding;
  }

  /** Whether short names are why the schema does not explain the instances of a type. */
  public boolean explain(InstanceType type) {
    return finding != null && !type.isKnown() && hasOnlyShort(type);
  }

  private static boolean hasOnlyShort(InstanceType type) {
    return type.parts().stream()
        .allMatch(part -> part.entity() != null || part.name().length() <= LONGEST);
  }

  private static boolean abbreviatesAny(String name, Schema schema) {
    String letters = Names.upper(name).replaceAll("\\d", "");
    return letters.length() > 2
        && schema.entities().stream()
            .anyMatch(entity -> abbreviates(letters, Names.upper(entity.name())));
  }

  /** A short name keeps some letters in their order, and of the vowels those that start a word. */
  private static boolean abbreviates(String letters, String entity) {
    int matched = 0;
    for (int i = 0; i < entity.length() && matched < letters.length(); i++) {
      char next = entity.charAt(i);
      boolean kept = i == 0 || entity.charAt(i - 1) == '_' || "AEIOU_".indexOf(next) < 0;
      if (kept && next == letters.charAt(matched)) {
        matched++;
      } else if (i == 0) {
        return false;
      }
    }
    return matched == letters.length();
  }
}
