package org.armature.mapping.internal;

import static org.armature.schema.data.Values.Marker.UNREADABLE;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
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

/**
 * Reads MIM instances by the names of entities and attributes, under whichever schema they have.
 * Attributes are named {@code entity.attribute}. What is missing, faulty or of another type than
 * asked for is {@link Values.Marker#UNREADABLE}.
 */
final class MimData {
  private final Schema schema;
  private final Ledger ledger;
  private final Map<String, Optional<Entity>> entities = new HashMap<>();
  private final Map<String, Optional<Attribute>> attributes = new HashMap<>();
  private final Map<Instance, InstanceType> assumed = new IdentityHashMap<>();

  MimData(Schema schema, Ledger ledger) {
    this.schema = schema;
    this.ledger = ledger;
  }

  boolean is(InstanceType instanceType, String entity) {
    Entity known = entity(entity);
    return known != null && instanceType.is(known);
  }

  boolean is(@Nullable Object value, String entity) {
    return value instanceof Instance instance && is(instanceTypeOf(instance), entity);
  }

  boolean isExactly(InstanceType instanceType, String entity) {
    return instanceType.isKnown()
        && instanceType.leaves().size() == 1
        && instanceType.leaves().get(0) == entity(entity);
  }

  /**
   * The value, if it is an instance of the entity. Ask only where the schema calls for that entity:
   * an instance of an unknown entity is then taken for a subtype if its first values fit, since
   * Part 21 writes inherited attributes first.
   */
  @Nullable Instance as(@Nullable Object value, String entity) {
    if (!(value instanceof Instance instance)) {
      return null;
    }
    Entity wanted = entity(entity);
    InstanceType instanceType = instanceTypeOf(instance);
    if (wanted == null || instanceType.is(wanted)) {
      return wanted == null ? null : instance;
    } else if (instanceType.entities().isEmpty()
        && !instanceType.isExternal()
        && startsLike(instance, schema.instanceType(wanted))) {
      assumed.put(instance, schema.instanceType(wanted));
      return instance;
    }
    return null;
  }

  /** A value that goes into the ARM, or that the ARM implies. */
  @Nullable Object get(Instance instance, String attribute) {
    Slot slot = slot(instance, attribute);
    if (slot != null) {
      ledger.read(instance, slot);
    }
    return instance.get(slot);
  }

  /** A value that is only looked at. */
  @Nullable Object peek(Instance instance, String attribute) {
    return instance.get(slot(instance, attribute));
  }

  Object text(Instance instance, String attribute) {
    return get(instance, attribute) instanceof String text ? text : UNREADABLE;
  }

  @Nullable Object optionalText(Instance instance, String attribute) {
    Object value = get(instance, attribute);
    return value == null || value instanceof String ? value : UNREADABLE;
  }

  /** The instances in an aggregate, even if another of its members is faulty. */
  List<Instance> members(Instance instance, String attribute) {
    Slot slot = slot(instance, attribute);
    List<Instance> members = new ArrayList<>();
    if (slot != null) {
      ledger.read(instance, slot);
      Values.forEachReference(instance.values()[slot.index()], members::add);
    }
    return members;
  }

  /** Maps the members of a set. Any that give no instance are left out, and so are repeats. */
  Object mapMembers(Instance instance, String attribute, Function<Instance, Object> mapping) {
    return mapMembers(instance, attribute, members(instance, attribute), mapping);
  }

  Object mapMembers(
      Instance instance,
      String attribute,
      List<Instance> members,
      Function<Instance, Object> mapping) {
    Set<Instance> mapped = new LinkedHashSet<>();
    boolean whole = peek(instance, attribute) != UNREADABLE;
    for (Instance member : members) {
      if (mapping.apply(member) instanceof Instance image) {
        mapped.add(image);
      } else {
        whole = false;
      }
    }
    Slot slot = slot(instance, attribute);
    if (!whole && slot != null) {
      ledger.unread(instance, slot);
    }
    return mapped.isEmpty() ? UNREADABLE : mapped.toArray();
  }

  static boolean isNumber(@Nullable Object value) {
    return value instanceof Double || value instanceof Long || value instanceof BigInteger;
  }

  static Object real(@Nullable Object value) {
    if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
      return number.doubleValue();
    }
    return UNREADABLE;
  }

  static Object integer(@Nullable Object value) {
    return value instanceof Long || value instanceof BigInteger ? value : UNREADABLE;
  }

  private InstanceType instanceTypeOf(Instance instance) {
    InstanceType instanceType = instance.type();
    return instanceType.isKnown() ? instanceType : assumed.getOrDefault(instance, instanceType);
  }

  private @Nullable Entity entity(String name) {
    Optional<Entity> known = entities.get(name);
    if (known == null) {
      known = Optional.ofNullable(schema.entity(name));
      entities.put(name, known);
    }
    return known.orElse(null);
  }

  private @Nullable Slot slot(Instance instance, String name) {
    Optional<Attribute> known = attributes.get(name);
    if (known == null) {
      int dot = name.indexOf('.');
      Entity owner = entity(name.substring(0, dot));
      known = Optional.ofNullable(owner == null ? null : owner.attribute(name.substring(dot + 1)));
      attributes.put(name, known);
    }
    return known.isEmpty() ? null : instanceTypeOf(instance).slot(known.get());
  }

  private static boolean startsLike(Instance instance, InstanceType instanceType) {
    @Nullable Object[] values = instance.values();
    if (values.length < instanceType.size()) {
      return false;
    }
    for (int i = 0; i < instanceType.size(); i++) {
      Slot slot = instanceType.slot(i);
      if (slot == null || !couldFill(values[i], slot)) {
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
