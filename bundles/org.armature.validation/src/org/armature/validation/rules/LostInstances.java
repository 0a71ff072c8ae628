package org.armature.validation.rules;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.armature.schema.AggregateType;
import org.armature.schema.Attribute;
import org.armature.schema.Entity;
import org.armature.schema.InstanceType;
import org.armature.schema.SelectType;
import org.armature.schema.Slot;
import org.armature.schema.SubtypeConstraint;
import org.armature.schema.Type;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Population;
import org.armature.schema.data.Values;
import org.jspecify.annotations.Nullable;

/**
 * What a file may have held but for a fault that has been reported. The references to a missing
 * instance tell of which entities it can have been, and so what it can have referred to. It is safe
 * to share between threads.
 */
public final class LostInstances {
  private final Population population;

  /** What the dangling references ask for. Any may be right, since some may be wrong. */
  private final Set<Type> asked = new HashSet<>();

  /** Whether no reference to some missing instance says what it was. */
  private final boolean anything;

  private final Map<Entity, Boolean> possibleEntities = new ConcurrentHashMap<>();
  private final Map<InstanceType, Boolean> possibleTargets = new ConcurrentHashMap<>();

  /** The faulty values of the population must have been marked. */
  LostInstances(Population population, List<Instance> irregular) {
    this.population = population;
    Map<String, Set<Type>> byName = new HashMap<>();
    for (Instance instance : irregular) {
      for (int i = 0; i < instance.values().length; i++) {
        Slot slot = instance.type().slot(i);
        collect(instance.values()[i], slot == null ? null : slot.type(), byName);
      }
    }
    byName.values().forEach(asked::addAll);
    anything = population.isIncomplete() || byName.containsValue(Set.of());
  }

  private static void collect(
      @Nullable Object value, @Nullable Type declared, Map<String, Set<Type>> byName) {
    Type type = declared == null ? null : declared.underlying();
    if (value instanceof Values.Unresolved missing) {
      Set<Type> types = byName.computeIfAbsent(missing.name(), name -> new HashSet<>());
      if (type instanceof Entity || type instanceof SelectType) {
        types.add(type);
      }
    } else if (value instanceof Values.Typed typed) {
      collect(typed.value(), null, byName);
    } else if (value instanceof Object[] members) {
      for (Object member : members) {
        collect(member, type instanceof AggregateType list ? list.element() : null, byName);
      }
    }
  }

  public boolean exist() {
    return anything || !asked.isEmpty();
  }

  /** Whether an instance of this entity may be missing. */
  public boolean mayInclude(Entity entity) {
    if (anything || asked.isEmpty()) {
      return anything;
    }
    return possibleEntities.computeIfAbsent(
        entity, key -> asked.stream().anyMatch(type -> mayFit(key, type)));
  }

  /** Whether a missing instance may have referred to this one in any way. */
  public boolean mayUse(Instance target) {
    return exist()
        && target.index() >= 0
        && possibleTargets.computeIfAbsent(
            target.type(),
            type ->
                population.schema().entities().stream()
                    .flatMap(entity -> entity.storedAttributes().stream())
                    .anyMatch(attribute -> mayUse(target, attribute.owner(), attribute)));
  }

  /** Whether a missing instance of an entity may have had this one in an attribute. */
  public boolean mayUse(Instance target, Entity user, Attribute attribute) {
    return exist()
        && target.index() >= 0
        && mayHold(attribute.type(), target.type())
        && mayInclude(user);
  }

  private static boolean mayHold(Type declared, InstanceType target) {
    Type type = declared.underlying();
    if (type instanceof AggregateType aggregate) {
      return mayHold(aggregate.element(), target);
    } else if (type instanceof SelectType select) {
      return !target.isKnown()
          || select.selects(target)
          || select.valueTypes().stream()
              .anyMatch(member -> member.underlying() instanceof AggregateType);
    }
    return type instanceof Entity entity && (target.is(entity) || !target.isKnown());
  }

  private static boolean mayFit(Entity entity, Type type) {
    List<Entity> fitting =
        type instanceof SelectType select ? select.entities() : List.of((Entity) type);
    Set<Entity> seen = new HashSet<>();
    return fitting.stream().anyMatch(each -> mayCombineBelow(entity, each, seen));
  }

  /** A subtype may have further supertypes, which open further combinations. */
  private static boolean mayCombineBelow(Entity entity, Entity other, Set<Entity> seen) {
    return seen.add(other)
        && (mayCombine(entity, other)
            || other.subtypes().stream().anyMatch(below -> mayCombineBelow(entity, below, seen)));
  }

  private static boolean mayCombine(Entity one, Entity other) {
    if (one.isA(other) || other.isA(one)) {
      return true;
    }
    List<Entity> common = one.lineage().stream().filter(other::isA).toList();
    return !common.isEmpty()
        && common.stream()
            .flatMap(supertype -> supertype.subtypeConstraints().stream())
            .noneMatch(constraint -> separates(constraint.term(), one, other));
  }

  /** Whether a ONEOF names both, and never in the same operand. */
  private static boolean separates(
      SubtypeConstraint.@Nullable Term term, Entity one, Entity other) {
    if (!(term instanceof SubtypeConstraint.Combination combination)) {
      return false;
    }
    List<SubtypeConstraint.Term> withBoth =
        combination.operands().stream()
            .filter(operand -> names(operand, one) && names(operand, other))
            .toList();
    if (combination.operator() != SubtypeConstraint.Operator.ONEOF) {
      return withBoth.stream().anyMatch(operand -> separates(operand, one, other));
    }
    return names(term, one)
        && names(term, other)
        && withBoth.stream().allMatch(operand -> separates(operand, one, other));
  }

  private static boolean names(SubtypeConstraint.Term term, Entity entity) {
    return term instanceof SubtypeConstraint.Combination combination
        ? combination.operands().stream().anyMatch(operand -> names(operand, entity))
        : entity.isA(((SubtypeConstraint.Subtype) term).entity());
  }
}
