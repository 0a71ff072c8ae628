package org.armature.engine.internal.eval;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.armature.engine.internal.value.ComputedAggregate;
import org.armature.express.program.Expr;
import org.armature.schema.Attribute;
import org.armature.schema.Entity;
import org.armature.schema.InstanceType;
import org.armature.schema.Slot;
import org.armature.schema.data.Population;
import org.armature.schema.data.TypeIndex;
import org.jspecify.annotations.Nullable;

/**
 * The hashes of one attribute's strings over an extent. Schemas have dozens of rules that each look
 * for one name among the same instances, and need not each visit them all.
 */
final class TextIndex {
  /** For a value that only evaluation can tell. */
  private static final char ANY = 0;

  private final Population population;
  private final List<TypeIndex.Group> groups;

  /** In the order of each group's instances. */
  private final char[][] hashes;

  private final BitSet seen = new BitSet();

  TextIndex(Population population, Entity entity, Expr.Access access) {
    this.population = population;
    groups = population.byType().groupsOf(entity);
    hashes = new char[groups.size()][];
    for (int g = 0; g < hashes.length; g++) {
      int[] indexes = groups.get(g).indexes();
      Slot slot = storedSlot(groups.get(g).type(), access);
      char[] own = new char[indexes.length];
      for (int i = 0; i < own.length; i++) {
        own[i] =
            population.instance(indexes[i]).get(slot) instanceof String text ? hash(text) : ANY;
        if (i == 0 || own[i] != own[i - 1]) {
          seen.set(own[i]);
        }
      }
      hashes[g] = own;
    }
  }

  private static @Nullable Slot storedSlot(InstanceType type, Expr.Access access) {
    Attribute attribute = AttributeCompiler.meant(access, type);
    Slot slot = attribute == null ? null : type.slot(attribute);
    return slot == null || slot.derived() ? null : slot;
  }

  /** The instances of the extent that may have one of the strings. */
  ComputedAggregate candidates(List<String> texts) {
    List<Object> found = new ArrayList<>();
    collect(ANY, found);
    for (String text : texts) {
      collect(hash(text), found);
    }
    return found.isEmpty() ? ComputedAggregate.EMPTY_SET : GatherIndex.sortedSet(found);
  }

  private void collect(char wanted, List<Object> found) {
    for (int g = 0; seen.get(wanted) && g < hashes.length; g++) {
      char[] own = hashes[g];
      for (int i = 0; i < own.length; i++) {
        if (own[i] == wanted) {
          found.add(population.instance(groups.get(g).indexes()[i]));
        }
      }
    }
  }

  private static char hash(String text) {
    return (char) (text.hashCode() * 0x9E3779B9 >>> Character.SIZE | 1);
  }
}
