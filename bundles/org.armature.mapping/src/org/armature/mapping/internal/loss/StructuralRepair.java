package org.armature.mapping.internal.loss;

import static org.armature.schema.data.Values.Marker.UNREADABLE;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.armature.mapping.internal.ArmEntities;
import org.armature.schema.AggregateType;
import org.armature.schema.Entity;
import org.armature.schema.EnumerationType;
import org.armature.schema.InstanceType;
import org.armature.schema.NamedType;
import org.armature.schema.Names;
import org.armature.schema.SelectType;
import org.armature.schema.SimpleType;
import org.armature.schema.Slot;
import org.armature.schema.Symbol;
import org.armature.schema.Type;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Values;
import org.jspecify.annotations.Nullable;

/**
 * Makes ARM instances structurally valid, losing as little as it can. An unreadable value becomes
 * unset, or empty, or 'unspecified'; only where none of these will do is its instance given up.
 */
public final class StructuralRepair {
  private static final String[] CONTEXTS = {"View_definition_context", "Representation_context"};

  private final List<Instance> instances;
  private final Set<Instance> alive = new HashSet<>();
  private final Map<Instance, Set<String>> spoilt = new IdentityHashMap<>();
  private final Map<InstanceType, Instance> unspecifiedContexts = new IdentityHashMap<>();

  /** Changes the instances' values in place, and gives up any that is not usable. */
  public StructuralRepair(List<Instance> given, Predicate<Instance> usable) {
    instances = new ArrayList<>(given);
    Map<Instance, List<Instance>> users = ArmEntities.users(given);
    Set<Instance> waiting = new LinkedHashSet<>(given);
    waiting.removeIf(one -> !one.type().isRegular() || !usable.test(one));
    waiting.removeIf(one -> one.type().leaves().stream().anyMatch(Entity::isAbstract));
    alive.addAll(waiting);
    while (!waiting.isEmpty()) {
      Set<Instance> affected = new LinkedHashSet<>();
      for (Instance instance : waiting) {
        if (alive.contains(instance) && !repair(instance)) {
          alive.remove(instance);
          affected.addAll(users.getOrDefault(instance, List.of()));
        }
      }
      waiting = affected;
    }
  }

  /** The valid instances that are wanted, and all that they use. A context stays only if used. */
  public List<Instance> kept(Predicate<Instance> wanted) {
    List<Instance> waiting = new ArrayList<>(instances);
    waiting.removeIf(
        one -> !alive.contains(one) || ArmEntities.isAny(one, CONTEXTS) || !wanted.test(one));
    Set<Instance> reached = new HashSet<>();
    for (int i = 0; i < waiting.size(); i++) {
      if (reached.add(waiting.get(i))) {
        Values.forEachReference(waiting.get(i).values(), waiting::add);
      }
    }
    List<Instance> kept = instances.stream().filter(reached::contains).toList();
    widenContexts(kept);
    return kept;
  }

  /** A context of parts needs a view of a part, and may be left with none. */
  private static void widenContexts(List<Instance> kept) {
    Set<Instance> usedByParts = new HashSet<>();
    kept.stream()
        .filter(view -> ArmEntities.is(view, "Part_view_definition"))
        .forEach(view -> Values.forEachReference(view.values(), usedByParts::add));
    for (String kind : List.of("Initial", "Additional")) {
      String ofParts = kind + "_part_view_definition_context";
      InstanceType wider = ArmEntities.instanceType(kind + "_view_definition_context");
      kept.stream()
          .filter(one -> ArmEntities.isExactly(one, ofParts) && !usedByParts.contains(one))
          .forEach(context -> context.define(wider, context.values()));
    }
  }

  /** Each {@code Entity.attribute} that lost all or some of its value, with how often it did. */
  public Map<String, Integer> spoilt(List<Instance> kept) {
    Map<String, Integer> counts = new TreeMap<>();
    for (Instance one : kept) {
      for (String attribute : spoilt.getOrDefault(one, Set.of())) {
        counts.merge(one.type() + "." + attribute, 1, Integer::sum);
      }
    }
    return counts;
  }

  private boolean repair(Instance instance) {
    for (int i = 0; i < instance.type().size(); i++) {
      Slot slot = Objects.requireNonNull(instance.type().slot(i));
      Object value = instance.values()[i];
      Object clean = value == null && !slot.optional() ? UNREADABLE : clean(value, slot);
      if (clean == UNREADABLE) {
        clean = substitute(slot);
        if (clean == UNREADABLE) {
          return false;
        }
      } else if (clean == value) {
        continue;
      }
      spoil(instance, slot.name(), clean);
      if (slot.name().equals("primary_shape_representation")
          && instance.get("auxiliary_shape_representations") != null) {
        spoil(instance, "auxiliary_shape_representations", null);
      }
    }
    return true;
  }

  private void spoil(Instance instance, String attribute, @Nullable Object rest) {
    instance.set(attribute, rest);
    spoilt.computeIfAbsent(instance, key -> new HashSet<>()).add(attribute);
  }

  /** The very same value if nothing is wrong with it. */
  private @Nullable Object clean(@Nullable Object value, Slot slot) {
    if (value instanceof Instance target) {
      return alive.contains(target) ? value : UNREADABLE;
    }
    if (value instanceof Values.Typed && !isAlive(value)) {
      return UNREADABLE;
    }
    if (!Values.isAggregate(value) || !(slot.type().underlying() instanceof AggregateType type)) {
      return value;
    }
    Collection<@Nullable Object> members = Values.elements(value);
    int size = members.size();
    if (type.forbidsDuplicates()) {
      members = new LinkedHashSet<>(members);
      members.removeIf(member -> !isAlive(member));
    }
    if (!isAlive(value) && (type.isOrdered() || !type.forbidsDuplicates())) {
      // Without one of its members, a list would say something else.
      return UNREADABLE;
    }
    boolean factorLost = members.size() < size && slot.name().equals("elements");
    if (factorLost || members.size() < type.minSize() || members.size() > type.maxSize()) {
      return UNREADABLE;
    }
    return members.size() == size ? value : members.toArray();
  }

  private boolean isAlive(@Nullable Object value) {
    boolean[] all = {true};
    Values.forEachLeaf(
        value,
        leaf -> all[0] &= leaf instanceof Instance ? alive.contains(leaf) : leaf != UNREADABLE);
    return all[0];
  }

  private @Nullable Object substitute(Slot slot) {
    Type type = slot.type().underlying();
    if (slot.optional()) {
      return null;
    } else if (type instanceof SimpleType simple && simple.kind() == SimpleType.Kind.STRING) {
      return "";
    } else if (type instanceof AggregateType aggregate && aggregate.minSize() == 0) {
      return new Object[0];
    } else if (type instanceof SelectType select) {
      for (NamedType member : select.valueTypes()) {
        if (member instanceof EnumerationType) {
          return new Values.Typed(Names.upper(member.name()), Symbol.of("unspecified"));
        }
      }
    } else if (slot.name().equals("initial_context")) {
      return unspecifiedContexts.computeIfAbsent(
          ArmEntities.instanceType(slot.type().toString()), this::unspecifiedContext);
    }
    return UNREADABLE;
  }

  private Instance unspecifiedContext(InstanceType type) {
    Instance context = new Instance(type);
    repair(context);
    spoilt.remove(context);
    instances.add(context);
    alive.add(context);
    return context;
  }
}
