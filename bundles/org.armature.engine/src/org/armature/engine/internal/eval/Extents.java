package org.armature.engine.internal.eval;

import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.armature.engine.internal.plan.TextFilter;
import org.armature.engine.internal.value.ComputedAggregate;
import org.armature.schema.AggregateType;
import org.armature.schema.Entity;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Population;
import org.armature.schema.data.TypeIndex;
import org.armature.validation.rules.LostInstances;

/** A population's instances by type and by entity, and what is known to be missing from it. */
public final class Extents {
  final LostInstances lost;
  final TypeIndex byType;
  private final Population population;
  private final BitSet present = new BitSet();
  private final Map<Entity, ComputedAggregate> byEntity = new IdentityHashMap<>();
  private final Map<List<?>, TextIndex> textIndexes = new HashMap<>();
  private boolean unknownTypes;

  Extents(Population population, LostInstances lost) {
    this.lost = lost;
    this.population = population;
    byType = population.byType();
    for (TypeIndex.Group group : byType.groups()) {
      unknownTypes |= !group.type().isKnown();
      for (Entity entity : group.type().entities()) {
        present.set(entity.index());
      }
    }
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

  Instance instance(int index) {
    return population.instance(index);
  }

  /** The instances of an entity that may pass a filter. */
  synchronized ComputedAggregate candidates(Entity entity, TextFilter filter) {
    TextIndex index =
        textIndexes.computeIfAbsent(
            List.of(entity, filter.key()),
            key -> new TextIndex(population, entity, filter.access()));
    return index.candidates(filter.texts());
  }

  synchronized ComputedAggregate extent(Entity entity) {
    return byEntity.computeIfAbsent(entity, key -> members(byType.groupsOf(key)));
  }

  /** The set of the instances in some groups, in the order of the file. */
  ComputedAggregate members(List<TypeIndex.Group> chosen) {
    int[] indexes = byType.indexes(chosen);
    Object[] members = new Object[indexes.length];
    for (int i = 0; i < members.length; i++) {
      members[i] = population.instance(indexes[i]);
    }
    return ComputedAggregate.of(AggregateType.Kind.SET, members);
  }
}
