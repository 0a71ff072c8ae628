package org.armature.schema;

import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * What the instances of one entity, or one combination of entities, share: their types and the
 * meaning of each value. Instances that the schema does not explain have an instance type too, so
 * nothing that a file holds is lost.
 */
public final class InstanceType {
  private static final AtomicInteger SERIALS = new AtomicInteger();

  /** For what has a name but no readable content: a broken instance, or one in another file. */
  public static final InstanceType OPAQUE =
      new InstanceType(List.of(), false, List.of(), new Slot[0], false);

  /**
   * One entity name with its run of values.
   *
   * @param entity null if the schema has no such entity
   * @param expected how many values the entity takes here; equal to count for an unknown one
   */
  public record Part(String name, @Nullable Entity entity, int first, int count, int expected) {}

  /** An identity hash code would cost a call into the virtual machine. */
  private final int serial = SERIALS.getAndIncrement();

  private final List<Part> parts;
  private final boolean external;
  private final List<Entity> entities;
  private final List<Entity> leaves;
  private final BitSet entityIndexes = new BitSet();
  private final long[] entityWords;
  private final @Nullable Slot[] slots;
  private final Map<Attribute, Slot> byAttribute = new IdentityHashMap<>(4);
  private final Map<String, Slot> byName = new ConcurrentHashMap<>();
  private final boolean regular;
  private final boolean known;

  InstanceType(
      List<Part> parts,
      boolean external,
      List<Entity> entities,
      @Nullable Slot[] slots,
      boolean regular) {
    this.parts = List.copyOf(parts);
    this.external = external;
    this.entities = List.copyOf(entities);
    this.slots = slots;
    this.regular = regular;
    leaves = InstanceTypes.leaves(entities);
    boolean allKnown = !parts.isEmpty();
    for (Part part : parts) {
      allKnown &= part.entity() != null;
    }
    known = allKnown;
    for (Entity entity : entities) {
      entityIndexes.set(entity.index());
    }
    entityWords = entityIndexes.toLongArray();
    for (Slot slot : slots) {
      if (slot != null) {
        byAttribute.putIfAbsent(slot.attribute(), slot);
      }
    }
  }

  /** The parts as Part 21 writes them. */
  public List<Part> parts() {
    return parts;
  }

  /** Whether Part 21 writes it as a list of partial entities. */
  public boolean isExternal() {
    return external;
  }

  /** Whether the schema defines every part. If not, its instances fit any reference. */
  public boolean isKnown() {
    return known;
  }

  /** Whether it is the very one that the schema gives for its leaves. */
  public boolean isRegular() {
    return regular;
  }

  /** Every known entity that an instance is of, supertypes before their subtypes. */
  public List<Entity> entities() {
    return entities;
  }

  /** Those of its entities that are not a supertype of another, in alphabetical order. */
  public List<Entity> leaves() {
    return leaves;
  }

  public boolean is(Entity entity) {
    int word = entity.index() >>> 6;
    return word < entityWords.length && (entityWords[word] & 1L << entity.index()) != 0;
  }

  /** Whether it is of any entity whose {@link Entity#index} is in the set. */
  boolean isAnyOf(BitSet indexes) {
    return entityIndexes.intersects(indexes);
  }

  /** The number of values. */
  public int size() {
    return slots.length;
  }

  /** Null where the value belongs to a part that is unknown or has the wrong number of values. */
  public @Nullable Slot slot(int index) {
    return slots[index];
  }

  /** The slot of any declaration of an explicit attribute. */
  public @Nullable Slot slot(Attribute attribute) {
    return byAttribute.get(attribute.root());
  }

  /**
   * Finds a slot by any name that the attribute has here, in any letter case. {@code
   * entity.attribute} tells apart two attributes of one name.
   */
  public @Nullable Slot slot(String name) {
    Slot known = byName.get(name);
    return known != null ? known : byName.computeIfAbsent(name, this::find);
  }

  private @Nullable Slot find(String name) {
    int dot = name.indexOf('.');
    if (dot >= 0) {
      for (Entity entity : entities) {
        if (entity.name().equalsIgnoreCase(name.substring(0, dot))) {
          Attribute attribute = entity.attribute(name.substring(dot + 1));
          return attribute == null ? null : slot(attribute);
        }
      }
      return null;
    }
    for (Slot slot : slots) {
      if (slot != null
          && (slot.name().equalsIgnoreCase(name)
              || slot.attribute().name().equalsIgnoreCase(name))) {
        return slot;
      }
    }
    return null;
  }

  /** The shortest name by which {@link #slot(String)} finds this slot. */
  public String nameOf(Slot slot) {
    return slot.equals(slot(slot.name())) ? slot.name() : slot.attribute().toString();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return serial;
  }

  /** The entity names as {@code .arm} writes them, joined by {@code &}. */
  @Override
  public String toString() {
    StringJoiner names = new StringJoiner(" & ");
    for (Entity leaf : leaves) {
      names.add(leaf.name());
    }
    for (Part part : parts) {
      if (part.entity() == null) {
        names.add(part.name());
      }
    }
    return names.toString();
  }
}
