package org.armature.ocl.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.armature.schema.Attribute;
import org.armature.schema.Entity;
import org.armature.schema.NamedType;
import org.armature.schema.Names;
import org.armature.schema.Schema;
import org.armature.schema.SelectType;
import org.jspecify.annotations.Nullable;

/** Finds declarations by the standard's spelling or by Ecore's, each in any letter case. */
final class OclNames {
  private OclNames() {}

  /** Ecore's spelling is the standard's with no underscores. */
  static boolean spells(String written, String standard) {
    // A leading underscore is OCL's way to escape a keyword.
    String name = written.startsWith("_") ? written.substring(1) : written;
    return name.regionMatches(true, 0, standard, 0, 1)
        && (name.equalsIgnoreCase(standard) || name.equalsIgnoreCase(standard.replace("_", "")));
  }

  /**
   * The type behind a class name. An entity spelt just as one schema has it is that schema's; any
   * other name is the first schema's that has it.
   */
  static @Nullable NamedType type(String name, List<Schema> schemas) {
    Entity first = null;
    for (Schema schema : schemas) {
      Entity entity = schema.entity(name);
      if (entity != null && entity.name().equals(name)) {
        return entity;
      }
      first = first == null ? entity : first;
    }
    if (first != null) {
      return first;
    }
    for (Schema schema : schemas) {
      for (NamedType type :
          schema.attachment(Spellings.class, () -> new Spellings(schema)).near(name)) {
        if (type instanceof Entity
                || type instanceof SelectType select && select.valueTypes().isEmpty()
            ? spells(name, type.name())
            : spells(name, "typed_" + type.name()) && isSelected(type, schema)) {
          return type;
        }
      }
    }
    return null;
  }

  /** A schema's declarations by their letters, with the prefix of a carrier and without. */
  private static final class Spellings {
    private static final String CARRIER = "typed";

    private final Map<String, List<NamedType>> byLetters = new HashMap<>();

    Spellings(Schema schema) {
      for (NamedType type : schema.types()) {
        byLetters.computeIfAbsent(letters(type.name()), key -> new ArrayList<>(1)).add(type);
      }
    }

    List<NamedType> near(String name) {
      String letters = letters(name);
      List<NamedType> found = new ArrayList<>(byLetters.getOrDefault(letters, List.of()));
      if (letters.startsWith(CARRIER)) {
        found.addAll(byLetters.getOrDefault(letters.substring(CARRIER.length()), List.of()));
      }
      return found;
    }

    private static String letters(String name) {
      return Names.lower(name).replace("_", "");
    }
  }

  private static boolean isSelected(NamedType type, Schema schema) {
    return schema.types().stream()
        .anyMatch(other -> other instanceof SelectType select && select.selects(type));
  }

  /** The most specific declaration of an own or inherited attribute. */
  static @Nullable Attribute attribute(String name, Entity entity) {
    for (Entity owner : entity.lineage()) {
      for (Attribute attribute : owner.attributes()) {
        if (spells(name, attribute.name())) {
          return entity.attribute(attribute.name());
        }
      }
    }
    return null;
  }

  static String entitySuggestion(String name, List<Schema> schemas) {
    return Names.suggestion(
        name,
        schemas.stream().flatMap(schema -> schema.entities().stream()).map(Entity::name).toList());
  }

  static Schema schemaOf(NamedType type, List<Schema> schemas) {
    for (Schema schema : schemas) {
      if (schema.type(type.name()) == type) {
        return schema;
      }
    }
    throw new IllegalArgumentException(type + " is in none of " + schemas);
  }
}
