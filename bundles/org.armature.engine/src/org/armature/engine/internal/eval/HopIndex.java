package org.armature.engine.internal.eval;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.armature.engine.internal.plan.FunctionPattern;
import org.armature.engine.internal.value.Budget;
import org.armature.engine.internal.value.TypeOf;
import org.armature.schema.Entity;
import org.armature.schema.InstanceType;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Referrers;
import org.armature.schema.data.TypeIndex;
import org.armature.validation.rules.LostInstances;
import org.jspecify.annotations.Nullable;

/** A {@link FunctionPattern.Hop} in one population. */
final class HopIndex {
  static final int NOWHERE = -1;

  private final Referrers referrers;
  private final TypeIndex byType;
  private final Extents extents;
  private final TypeOf types;
  private final @Nullable UsageRole role;
  private final List<String> wanted;
  private final boolean mayLackHops;

  /** By group of the type index. Threads may race to fill it, since the fields are final. */
  private final @Nullable Source[] sources;

  /** What the hop makes of a referrer of one type. */
  private record Source(int slot, boolean admitted, boolean known) {}

  HopIndex(ProgramCompiler compiler, FunctionPattern.Hop hop) {
    referrers = compiler.referrers();
    extents = compiler.extents;
    byType = extents.byType;
    sources = new Source[byType.groups().size()];
    types = compiler.types;
    role = compiler.role(hop.role());
    wanted = hop.types();
    LostInstances lost = compiler.extents.lost;
    boolean possible = wanted.isEmpty();
    for (String name : wanted) {
      possible |= !(types.named(name) instanceof Entity entity) || lost.mayInclude(entity);
    }
    mayLackHops = possible && lost.exist();
  }

  /**
   * The place in the population of an entry's source, or {@link #NOWHERE} if the hop does not lead
   * there.
   */
  int follow(Budget budget, int entry) {
    int index = referrers.sourceIndex(entry);
    int group = byType.groupAt(index);
    Source source = sources[group];
    if (source == null) {
      source = learn(group);
    }
    if (source.slot == UsageRole.ABSENT
        || !UsageRole.matches(budget, source.slot, referrers.slot(entry))) {
      return NOWHERE;
    } else if (source.admitted) {
      return index;
    }
    budget.doubtIf(!source.known);
    return NOWHERE;
  }

  private Source learn(int group) {
    InstanceType type = byType.groups().get(group).type();
    Source source =
        new Source(
            role == null ? UsageRole.ABSENT : role.slotIn(type),
            wanted.isEmpty() || admits(type),
            type.isKnown());
    sources[group] = source;
    return source;
  }

  /** Whether a missing instance may have been a hop away from this one. */
  boolean mayLackHops(int from) {
    return mayLackHops && role != null && role.mayLackUsers(extents.instance(from));
  }

  private boolean admits(InstanceType type) {
    boolean any = false;
    for (String name : wanted) {
      any |= types.of(type).has(name);
    }
    return any;
  }

  /** The start, and then every instance that repeated hops lead to, the nearest first. */
  List<Instance> reach(Budget budget, Instance start) {
    List<Instance> reached = new ArrayList<>();
    Set<Instance> seen = new HashSet<>();
    reached.add(start);
    seen.add(start);
    budget.noteLookup();
    for (int i = 0; i < reached.size() && start.index() >= 0; i++) {
      int first = referrers.start(reached.get(i));
      int end = referrers.end(reached.get(i));
      budget.spend(end - first);
      budget.doubtIf(mayLackHops(reached.get(i).index()));
      for (int entry = first; entry < end; entry++) {
        int next = follow(budget, entry);
        if (next != NOWHERE && seen.add(extents.instance(next))) {
          reached.add(extents.instance(next));
        }
      }
    }
    return reached;
  }
}
