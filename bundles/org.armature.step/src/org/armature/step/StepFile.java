package org.armature.step;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.armature.schema.InstanceType;
import org.armature.schema.Schema;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Population;
import org.armature.schema.data.Referrers;
import org.armature.step.internal.EntityLayout;
import org.jspecify.annotations.Nullable;

/**
 * A population, read by the names of entities and attributes under whichever schema it has. It is
 * safe to share between threads.
 */
public final class StepFile {
  private final Population population;
  private final Supplier<Referrers> referrers;
  private final EntityLayout[] layouts;
  private final Map<EntityLayout, List<Instance>> byLayout = new IdentityHashMap<>();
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
    layouts = new EntityLayout[population.instances().size()];
    Map<InstanceType, EntityLayout> byType = new IdentityHashMap<>();
    for (Instance instance : population.instances()) {
      EntityLayout layout = byType.get(instance.type());
      if (layout == null) {
        layout = new EntityLayout(explained(instance.type(), fallback));
        byType.put(instance.type(), layout);
        byLayout.put(layout, new ArrayList<>());
      }
      layouts[instance.index()] = layout;
      Objects.requireNonNull(byLayout.get(layout)).add(instance);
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
    return instance.index() < 0 ? instance.type() : layouts[instance.index()].type();
  }

  public Population population() {
    return population;
  }

  /** The instance that a value refers to. For any other value it is one that does not exist. */
  public StepInstance instance(@Nullable Object value) {
    return value instanceof Instance instance && instance.index() >= 0
        ? new StepInstance(this, instance, layouts[instance.index()])
        : none;
  }

  /** The instances of any of these entities or their subtypes, in the order of the file. */
  public List<StepInstance> all(String... entities) {
    return matching(layout -> Arrays.stream(entities).anyMatch(layout::is));
  }

  /** The instances that are not {@linkplain StepInstance#isKnown known}, in the file's order. */
  public List<StepInstance> unknown() {
    return matching(layout -> !layout.type().isKnown());
  }

  private List<StepInstance> matching(Predicate<EntityLayout> wanted) {
    List<StepInstance> found = new ArrayList<>();
    byLayout.forEach(
        (layout, instances) -> {
          if (wanted.test(layout)) {
            instances.forEach(instance -> found.add(new StepInstance(this, instance, layout)));
          }
        });
    Collections.sort(found);
    return found;
  }

  public boolean has(String entity) {
    return byLayout.keySet().stream().anyMatch(layout -> layout.is(entity));
  }

  /**
   * Whether a link through one of these entities may have been lost to a fault that has been
   * reported. That something lacks such a link then proves nothing.
   */
  public boolean mayLackLinks(String... entities) {
    return population.isIncomplete() || all(entities).stream().anyMatch(StepInstance::isBroken);
  }

  Referrers referrers() {
    return referrers.get();
  }
}
