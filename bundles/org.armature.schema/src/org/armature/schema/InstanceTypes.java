package org.armature.schema;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.armature.schema.InstanceType.Part;
import org.jspecify.annotations.Nullable;

/** Lays out the values of simple and complex instances, as ISO 10303-21 orders them. */
final class InstanceTypes {
  private static final Comparator<Entity> ALPHABETICAL =
      Comparator.comparing(entity -> Names.upper(entity.name()));

  private InstanceTypes() {}

  static InstanceType regular(List<Entity> leaves) {
    boolean external = leaves.size() != 1;
    List<Entity> all = new ArrayList<>(external ? closure(leaves) : leaves);
    all.sort(ALPHABETICAL);
    List<Part> parts = new ArrayList<>();
    int first = 0;
    for (Entity entity : all) {
      int count = stored(entity, external).size();
      parts.add(new Part(entity.name(), entity, first, count, count));
      first += count;
    }
    return layOut(parts, external, true);
  }

  static InstanceType asWritten(Schema schema, List<String> names, int[] counts, boolean external) {
    List<Part> parts = new ArrayList<>();
    List<Entity> entities = new ArrayList<>();
    int first = 0;
    for (int i = 0; i < counts.length; i++) {
      Entity entity = schema.entity(names.get(i));
      if (entity == null) {
        parts.add(new Part(names.get(i), null, first, counts[i], counts[i]));
      } else {
        parts.add(
            new Part(entity.name(), entity, first, counts[i], stored(entity, external).size()));
        entities.add(entity);
      }
      first += counts[i];
    }
    if (!entities.isEmpty() && entities.size() == parts.size()) {
      InstanceType regular = schema.instanceType(entities);
      if (regular.isExternal() == external && regular.parts().equals(parts)) {
        return regular;
      }
    }
    return layOut(parts, external, false);
  }

  static List<Entity> leaves(Collection<Entity> entities) {
    Set<Entity> leaves = new HashSet<>(entities);
    for (Entity entity : entities) {
      for (Entity above : entity.lineage()) {
        if (above != entity) {
          leaves.remove(above);
        }
      }
    }
    List<Entity> sorted = new ArrayList<>(leaves);
    sorted.sort(ALPHABETICAL);
    return List.copyOf(sorted);
  }

  private static InstanceType layOut(List<Part> parts, boolean external, boolean regular) {
    List<Entity> named = new ArrayList<>();
    int size = 0;
    for (Part part : parts) {
      size += part.count();
      if (part.entity() != null) {
        named.add(part.entity());
      }
    }
    List<Entity> entities = closure(named);
    @Nullable Slot[] slots = new Slot[size];
    for (Part part : parts) {
      Entity entity = part.entity();
      if (entity != null && part.count() == part.expected()) {
        int index = part.first();
        for (Attribute attribute : stored(entity, external)) {
          slots[index] = slot(index, attribute, entities);
          index++;
        }
      }
    }
    return new InstanceType(parts, external, entities, slots, regular);
  }

  private static Slot slot(int index, Attribute root, List<Entity> entities) {
    List<Attribute> specific = new ArrayList<>();
    boolean optional = true;
    boolean derived = false;
    for (Entity entity : entities) {
      for (Attribute declaration : entity.attributes()) {
        if (declaration.root() == root) {
          specific.removeIf(earlier -> entity.isA(earlier.owner()));
          specific.add(declaration);
          optional &= declaration.isOptional();
          derived |= declaration.kind() == Attribute.Kind.DERIVED;
        }
      }
    }
    return new Slot(index, root, List.copyOf(specific), optional, derived);
  }

  private static List<Attribute> stored(Entity entity, boolean ownOnly) {
    List<Attribute> stored = new ArrayList<>();
    for (Entity declaring : ownOnly ? List.of(entity) : entity.lineage()) {
      stored.addAll(declaring.storedAttributes());
    }
    return stored;
  }

  private static List<Entity> closure(List<Entity> entities) {
    Set<Entity> all = new LinkedHashSet<>();
    for (Entity entity : entities) {
      all.addAll(entity.lineage());
    }
    return List.copyOf(all);
  }
}
