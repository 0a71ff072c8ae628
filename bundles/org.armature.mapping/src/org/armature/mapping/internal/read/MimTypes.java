package org.armature.mapping.internal.read;

import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.armature.model.bundled.BundledSchemas;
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
import org.armature.step.StepFile;
import org.jspecify.annotations.Nullable;

/** Looks up MIM entities and attributes by name, in whichever schema a file has. */
final class MimTypes {
  /** All that is known under an entity's name, so that one look-up finds it. */
  static final class NamedEntity {
    String name = "";
    @Nullable Entity entity;
    @Nullable Entity borrowed;
    final Map<String, Optional<Attribute>> attributes = new HashMap<>();
    final Map<String, Optional<Attribute>> borrowedAttributes = new HashMap<>();
    final Map<Instance, Instance> images = new IdentityHashMap<>();
    ArmDraft.@Nullable ReadingRule rule;
  }

  private final Schema schema;
  private final @Nullable StepFile explained;
  private final Set<InstanceType> borrowed = new HashSet<>();
  private final Map<String, NamedEntity> entities = new HashMap<>();
  private final Map<Instance, InstanceType> assumed = new IdentityHashMap<>();

  /**
   * @param explained if not null, lends the bundled MIM's types to what the file's schema lacks
   */
  MimTypes(Schema schema, @Nullable StepFile explained) {
    this.schema = schema;
    this.explained = explained;
  }

  NamedEntity named(String name) {
    NamedEntity known = entities.get(name);
    if (known == null) {
      known = new NamedEntity();
      known.name = name;
      known.entity = schema.entity(name);
      entities.put(name, known);
    }
    return known;
  }

  /** An instance's type, or the one that it has been taken for. */
  InstanceType of(Instance instance) {
    InstanceType type = instance.type();
    return type.isKnown() ? type : assumed.getOrDefault(instance, declared(instance));
  }

  /** An instance's type in the file's schema, or else in the bundled one. */
  InstanceType declared(Instance instance) {
    InstanceType type = explained == null ? instance.type() : explained.typeOf(instance);
    if (type != instance.type()) {
      borrowed.add(type);
    }
    return type;
  }

  /** The entity of this name in the schema that the type is of. */
  @Nullable Entity entity(String name, InstanceType type) {
    return entity(named(name), type);
  }

  private @Nullable Entity entity(NamedEntity named, InstanceType type) {
    if (!borrowed.contains(type)) {
      return named.entity;
    } else if (named.borrowed == null) {
      named.borrowed = BundledSchemas.mim().entity(named.name);
    }
    return named.borrowed;
  }

  boolean is(InstanceType type, String entity) {
    Entity known = entity(entity, type);
    return known != null && type.is(known);
  }

  /** See {@link MimInstance#checked}. Part 21 writes inherited attributes first. */
  boolean takeFor(Instance instance, NamedEntity named) {
    InstanceType type = of(instance);
    Entity wanted = entity(named, type);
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
    InstanceType type = of(instance);
    Map<String, Optional<Attribute>> attributes =
        borrowed.contains(type) ? owner.borrowedAttributes : owner.attributes;
    Optional<Attribute> known = attributes.get(name);
    if (known == null) {
      known = Optional.ofNullable(entity(owner, type)).map(entity -> entity.attribute(name));
      attributes.put(name, known);
    }
    return known.isEmpty() ? null : type.slot(known.get());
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
