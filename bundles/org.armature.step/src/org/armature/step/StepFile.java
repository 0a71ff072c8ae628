package org.armature.step;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.armature.schema.InstanceType;
import org.armature.schema.Schema;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Population;
import org.armature.schema.data.Referrers;
import org.armature.schema.data.TypeIndex;
import org.armature.step.internal.EntityLayout;
import org.jspecify.annotations.Nullable;

/**
 * A population, read by the names of entities and attributes under whichever schema it has. It is
 * safe to share between threads.
 */
public final class StepFile {
  private final Population population;
  private final Supplier<Referrers> referrers;
  private final TypeIndex byType;

  /** That of each group of the index. */
  private final EntityLayout[] layouts;

  private final StepInstance none =
      new StepInstance(this, new Instance(Instance.UNNUMBERED), EntityLayout.NONE);
  private @Nullable Assembly assembly;

  /**
   * @param fallback explains what the file's own schema lacks: files often hold entities of a
   *     neighbouring protocol, and receivers read them
   */
  public StepFile(Population population, Supplier<Referrers> referrers, Supplier<Schema> fallback) {
    this.population = population;
    this.referrers = referrers;
    byType = population.byType();
    layouts = new EntityLayout[byType.groups().size()];
    for (TypeIndex.Group group : byType.groups()) {
      layouts[group.number()] = new EntityLayout(explained(group.type(), fallback));
    }
  }

  private static InstanceType explained(InstanceType type, Supplier<Schema> fallback) {
    if (type.isKnown() || type.parts().isEmpty()) {
      return type;
    }
    InstanceType other = fallback.get().instanceType(type);
    return other.entities().size() > type.entities().size() ? other : type;
  }

  /** The views, shapes and usages of a file at the level of the MIM. It is built on first use. */
  public synchronized Assembly assembly() {
    if (assembly == null) {
      assembly = new Assembly(this);
    }
    return assembly;
  }

  /** An instance's type, which is one of the fallback's if that explains more of it. */
  public InstanceType typeOf(Instance instance) {
    return instance.index() < 0
        ? instance.type()
        : layouts[byType.groupAt(instance.index())].type();
  }

  public Population population() {
    return population;
  }

  /** The instance that a value refers to. For any other value it is one that does not exist. */
  public StepInstance instance(@Nullable Object value) {
    return value instanceof Instance instance && instance.index() >= 0
        ? new StepInstance(this, instance, layouts[byType.groupAt(instance.index())])
        : none;
  }

  /**
   * The instances of any of these entities or their subtypes, in the order of the file. The list
   * cannot be changed.
   */
  public List<StepInstance> all(String... entities) {
    return matching(layout -> layout.isAny(entities));
  }

  /** The instances that are not {@linkplain StepInstance#isKnown known}, in the file's order. */
  public List<StepInstance> unknown() {
    return matching(layout -> !layout.type().isKnown());
  }

  private List<StepInstance> matching(Predicate<EntityLayout> wanted) {
    List<TypeIndex.Group> groups = new ArrayList<>();
    for (int i = 0; i < layouts.length; i++) {
      if (wanted.test(layouts[i])) {
        groups.add(byType.groups().get(i));
      }
    }
    int[] indexes = byType.indexes(groups);
    return new AbstractList<>() {
      @Override
      public StepInstance get(int position) {
        return at(indexes[position]);
      }

      @Override
      public int size() {
        return indexes.length;
      }
    };
  }

  /** The instance at this place in the population. */
  public StepInstance at(int index) {
    return new StepInstance(this, population.instance(index), layouts[byType.groupAt(index)]);
  }

  public boolean has(String entity) {
    return Arrays.stream(layouts).anyMatch(layout -> layout.is(entity));
  }

  /**
   * Whether a link through one of these entities may have been lost to a fault that has been
   * reported. That something lacks such a link then proves nothing.
   */
  public boolean mayLackLinks(String... entities) {
    return population.isIncomplete() || all(entities).stream().anyMatch(StepInstance::isBroken);
  }

  public Referrers referrers() {
    return referrers.get();
  }
}
