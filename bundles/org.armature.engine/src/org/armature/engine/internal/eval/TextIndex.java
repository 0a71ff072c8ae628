package org.armature.engine.internal.eval;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.armature.engine.internal.value.ComputedAggregate;
import org.armature.express.program.Expr;
import org.armature.schema.AggregateType;
import org.armature.schema.Attribute;
import org.armature.schema.Entity;
import org.armature.schema.InstanceType;
import org.armature.schema.InstanceTypeMap;
import org.armature.schema.Slot;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Population;

/**
 * The hashes of one attribute's strings over an extent. Schemas have dozens of rules that each look
 * for one name among the same instances, and need not each visit them all.
 */
final class TextIndex {
  /** For a value that only evaluation can tell. */
  private static final int ANY = 0;

  private final Population population;
  private final int[] indexes;
  private final int[] hashes;

  /** Marks the lowest bits of each hash, so that most searches end at once. */
  private final boolean[] seen = new boolean[1 << 12];

  TextIndex(Population population, Entity entity, Expr.Access access) {
    this.population = population;
    indexes = population.byType().indexes(population.byType().groupsOf(entity));
    hashes = new int[indexes.length];
    InstanceTypeMap<Optional<Slot>> slots = new InstanceTypeMap<>(type -> storedSlot(type, access));
    for (int i = 0; i < hashes.length; i++) {
      Instance instance = population.instance(indexes[i]);
      Slot slot = slots.get(instance.type()).orElse(null);
      hashes[i] = instance.get(slot) instanceof String text ? hash(text) : ANY;
      seen[hashes[i] & seen.length - 1] = true;
    }
  }

  private static Optional<Slot> storedSlot(InstanceType type, Expr.Access access) {
    Attribute attribute = AttributeCompiler.meant(access, type);
    Slot slot = attribute == null ? null : type.slot(attribute);
    return slot == null || slot.derived() ? Optional.empty() : Optional.of(slot);
  }

  /** The instances of the extent that may have one of the strings. */
  ComputedAggregate candidates(List<String> texts) {
    int[] wanted = new int[texts.size()];
    boolean any = seen[ANY];
    for (int k = 0; k < wanted.length; k++) {
      wanted[k] = hash(texts.get(k));
      any |= seen[wanted[k] & seen.length - 1];
    }
    List<Object> found = new ArrayList<>();
    for (int i = 0; any && i < hashes.length; i++) {
      boolean possible = hashes[i] == ANY;
      for (int hash : wanted) {
        possible |= hashes[i] == hash;
      }
      if (possible) {
        found.add(population.instance(indexes[i]));
      }
    }
    return found.isEmpty()
        ? ComputedAggregate.EMPTY_SET
        : ComputedAggregate.of(AggregateType.Kind.SET, found.toArray());
  }

  private static int hash(String text) {
    return text.hashCode() << 1 | 1;
  }
}
