package org.armature.engine.internal.eval;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.armature.engine.internal.plan.TextFilter;
import org.armature.engine.internal.value.ComputedAggregate;
import org.armature.engine.internal.value.InstanceTypeMap;
import org.armature.schema.AggregateType;
import org.armature.schema.Entity;
import org.armature.schema.InstanceType;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Population;
import org.armature.validation.rules.LostInstances;

/** A population's instances by type and by entity, and what is known to be missing from it. */
public final class Extents {
  final LostInstances lost;
  private final Population population;
  private final List<TypeGroup> groups = new ArrayList<>();
  private final BitSet present = new BitSet();
  private final Map<Entity, ComputedAggregate> byEntity = new IdentityHashMap<>();
  private final Map<List<?>, TextIndex> textIndexes = new HashMap<>();
  private boolean unknownTypes;

  /** The instances of one type, by their indexes in ascending order. */
  static final class TypeGroup {
    final InstanceType type;
    private int[] indexes = {};
    int size;

    TypeGroup(InstanceType type) {
      this.type = type;
    }
  }

  Extents(Population population, LostInstances lost) {
    this.lost = lost;
    this.population = population;
    List<Instance> instances = population.instances();
    InstanceTypeMap<TypeGroup> byType = new InstanceTypeMap<>(this::open);
    for (int i = 0; i < instances.size(); i++) {
      Instance instance = instances.get(i);
      TypeGroup group = byType.get(instance.type());
      if (group.size == group.indexes.length) {
        group.indexes = Arrays.copyOf(group.indexes, group.size + (group.size >> 1) + 8);
      }
      group.indexes[group.size++] = i;
    }
  }

  private TypeGroup open(InstanceType type) {
    TypeGroup group = new TypeGroup(type);
    groups.add(group);
    unknownTypes |= !type.isKnown();
    for (Entity entity : type.entities()) {
      present.set(entity.index());
    }
    return group;
  }

  /** Whether all that is in the file is understood, so that what is not found is not there. */
  boolean isCertain() {
    return !unknownTypes && !lost.exist();
  }

  public boolean has(Entity entity) {
    return present.get(entity.index());
  }

  int population() {
    return population.instances().size();
  }

  List<TypeGroup> groupsOf(Entity entity) {
    List<TypeGroup> found = new ArrayList<>();
    for (TypeGroup group : groups) {
      if (group.type.is(entity)) {
        found.add(group);
      }
    }
    return found;
  }

  Instance first(TypeGroup group) {
    return population.instances().get(group.indexes[0]);
  }

  /** The instances of an entity that may pass a filter. */
  synchronized ComputedAggregate candidates(Entity entity, TextFilter filter) {
    TextIndex index =
        textIndexes.computeIfAbsent(
            List.of(entity, filter.key()), key -> new TextIndex(extent(entity), filter.access()));
    return index.candidates(filter.texts());
  }

  synchronized ComputedAggregate extent(Entity entity) {
    return byEntity.computeIfAbsent(entity, key -> members(groupsOf(key)));
  }

  /** The set of the instances in some groups, in the order of the file. */
  ComputedAggregate members(List<TypeGroup> chosen) {
    BitSet indexes = new BitSet();
    for (TypeGroup group : chosen) {
      for (int i = 0; i < group.size; i++) {
        indexes.set(group.indexes[i]);
      }
    }
    List<Instance> instances = population.instances();
    Object[] members = new Object[indexes.cardinality()];
    for (int i = 0, index = -1; i < members.length; i++) {
      index = indexes.nextSetBit(index + 1);
      members[i] = instances.get(index);
    }
    return ComputedAggregate.of(AggregateType.Kind.SET, members);
  }
}
