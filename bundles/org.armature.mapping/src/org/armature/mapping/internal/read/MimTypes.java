package org.armature.mapping.internal.read;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import org.armature.schema.AggregateType;
import org.armature.schema.Attribute;
import org.armature.schema.Entity;
import org.armature.schema.InstanceType;
import org.armature.schema.Schema;
import org.armature.schema.SelectType;
import org.armature.schema.Slot;
import org.armature.schema.Type;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Values;
import org.jspecify.annotations.Nullable;

/** Looks up MIM entities and attributes by name, in whichever schema a file has. */
final class MimTypes {
  /** All that is known under an entity's name, so that one look-up finds it. */
  static final class NamedEntity {
    @Nullable Entity entity;
    final Map<String, Optional<Attribute>> attributes = new HashMap<>();
    final Map<Instance, Instance> images = new IdentityHashMap<>();
    ArmDraft.@Nullable ReadingRule rule;
  }

  private final Schema schema;
  private final Map<String, NamedEntity> entities = new HashMap<>();
  private final Map<Instance, InstanceType> assumed = new IdentityHashMap<>();

  MimTypes(Schema schema) {
    this.schema = schema;
  }

  NamedEntity named(String name) {
    NamedEntity known = entities.get(name);
    if (known == null) {
      known = new NamedEntity();
      known.entity = schema.entity(name);
      entities.put(name, known);
    }
    return known;
  }

  /** An instance's type, or the one that it has been taken for. */
  InstanceType of(Instance instance) {
    InstanceType type = instance.type();
    return type.isKnown() ? type : assumed.getOrDefault(instance, type);
  }

  boolean is(InstanceType type, String entity) {
    Entity known = named(entity).entity;
    return known != null && type.is(known);
  }

  /** See {@link MimInstance#checked}. Part 21 writes inherited attributes first. */
  boolean takeFor(Instance instance, @Nullable Entity wanted) {
    InstanceType type = of(instance);
    if (wanted != null
        && type.entities().isEmpty()
        && !type.isExternal()
        && startsLike(instance, schema.instanceType(wanted))) {
      assumed.put(instance, schema.instanceType(wanted));
      return true;
    }
    return wanted != null && type.is(wanted);
  }

  @Nullable Slot slot(Instance instance, NamedEntity owner, String name) {
    Optional<Attribute> known = owner.attributes.get(name);
    if (known == null) {
      known = Optional.ofNullable(owner.entity).map(entity -> entity.attribute(name));
      owner.attributes.put(name, known);
    }
    return known.isEmpty() ? null : of(instance).slot(known.get());
  }

  private static boolean startsLike(Instance instance, InstanceType type) {
    @Nullable Object[] values = instance.values();
    for (int i = 0; i < type.size(); i++) {
      Slot slot = type.slot(i);
      if (i >= values.length || slot == null || !couldFill(values[i], slot)) {
        return false;
      }
    }
    return true;
  }

  private static boolean couldFill(@Nullable Object value, Slot slot) {
    Type type = slot.type().underlying();
    if (value == null || value == Values.Marker.DERIVED) {
      return value != null || slot.optional();
    } else if (type instanceof Entity entity) {
      return value instanceof Instance target
          && (target.type().is(entity) || !target.type().isKnown());
    } else if (type instanceof SelectType) {
      return value instanceof Instance || value instanceof Values.Typed;
    }
    return type instanceof AggregateType ? Values.isAggregate(value) : value instanceof String;
  }
}
