package org.armature.core.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.armature.schema.InstanceType;
import org.armature.schema.data.Envelope;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Origin;
import org.armature.schema.data.Population;
import org.armature.schema.data.SchemaChoice;
import org.armature.schema.data.Values;
import org.armature.validation.rules.Findings;
import org.jspecify.annotations.Nullable;

/** Parts a file whose DATA sections name other schemas than the one under which it was read. */
public final class SectionSchemas {
  private SectionSchemas() {}

  /**
   * One population for each schema, of copies; none if the file's schema governs all its sections.
   * What a population refers to in other sections is in it as imported instances.
   */
  public static List<Population> divide(
      Path file, Population whole, Schemas schemas, Findings findings) throws IOException {
    List<Envelope.DataSection> sections = whole.envelope().dataSections();
    List<Instance> all = whole.ownInstances();
    Map<String, SchemaChoice> choices = new HashMap<>();
    Map<SchemaChoice, List<Instance>> governed = new LinkedHashMap<>();
    int start = 0;
    for (int i = 0; i < sections.size() && !whole.choice().standIn(); i++) {
      int end =
          i + 1 < sections.size() ? Math.min(sections.get(i + 1).first(), all.size()) : all.size();
      if (start < end) {
        String name = schemaName(sections.get(i), whole.envelope());
        SchemaChoice choice = name == null ? whole.choice() : choices.get(name);
        if (choice == null) {
          choice =
              schemas.choose(
                  List.of(Objects.requireNonNull(name)), all.get(start).span(), findings);
          choice = choice.schema() == whole.schema() ? whole.choice() : choice;
          choices.put(name, choice);
        }
        governed.computeIfAbsent(choice, key -> new ArrayList<>()).addAll(all.subList(start, end));
        start = end;
      }
    }
    List<Population> parts = new ArrayList<>();
    if (!Set.of(whole.choice()).containsAll(governed.keySet())) {
      governed.forEach((choice, own) -> parts.add(copy(file, whole, choice, own)));
    }
    return parts;
  }

  /** As the header spells it, since only there does it have its object identifier. */
  private static @Nullable String schemaName(Envelope.DataSection section, Envelope envelope) {
    List<@Nullable Object> names =
        Values.elements(section.parameters().size() < 2 ? null : section.parameters().get(1));
    if (names.isEmpty() || !(names.get(0) instanceof String name) || name.isBlank()) {
      return null;
    }
    return envelope.schemaNames().stream()
        .filter(stated -> Envelope.bareName(stated).equalsIgnoreCase(name.strip()))
        .findFirst()
        .orElse(name);
  }

  private static Population copy(
      Path file, Population whole, SchemaChoice choice, List<Instance> own) {
    Population part = new Population(choice, whole.envelope());
    if (whole.isIncomplete()) {
      part.markIncomplete();
    }
    Map<Instance, Instance> copies = new IdentityHashMap<>();
    List<Instance> originals = new ArrayList<>(own);
    own.forEach(instance -> copies.put(instance, part.add(blank(instance, instance.origin()))));
    Function<Instance, Instance> imported =
        target -> {
          Instance copy = blank(target, new Origin(target.label(), file, null, 0, Map.of()));
          part.addImported(copy);
          originals.add(target);
          return copy;
        };
    Function<Instance, Object> copyOf =
        target -> target.index() < 0 ? target : copies.computeIfAbsent(target, imported);
    Map<InstanceType, InstanceType> types = new IdentityHashMap<>();
    for (int i = 0; i < originals.size(); i++) {
      Instance original = originals.get(i);
      @Nullable Object[] values = original.values().clone();
      for (int slot = 0; slot < values.length; slot++) {
        values[slot] = Values.replaceReferences(values[slot], copyOf);
      }
      InstanceType type = types.computeIfAbsent(original.type(), choice.schema()::instanceType);
      part.instances().get(i).define(type, values);
    }
    return part;
  }

  private static Instance blank(Instance original, @Nullable Origin origin) {
    Instance copy = new Instance(original.number());
    copy.setPosition(original.span().line(), original.span().column());
    copy.setOrigin(origin);
    return copy;
  }
}
