package org.armature.engine.internal.eval;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.armature.engine.internal.plan.FunctionPattern;
import org.armature.engine.internal.value.Budget;
import org.armature.engine.internal.value.InstanceTypeMap;
import org.armature.engine.internal.value.TypeOf;
import org.armature.schema.Entity;
import org.armature.schema.InstanceType;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Referrers;
import org.armature.validation.rules.LostInstances;
import org.jspecify.annotations.Nullable;

/** A {@link FunctionPattern.Hop} in one population. */
final class HopIndex {
  private final Referrers referrers;
  private final TypeOf types;
  private final @Nullable UsageRole role;
  private final List<String> wanted;
  private final boolean mayLackHops;
  private final InstanceTypeMap<Boolean> admitted = new InstanceTypeMap<>(this::admits);

  HopIndex(ProgramCompiler compiler, FunctionPattern.Hop hop) {
    referrers = compiler.referrers();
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

  /** Where an entry of the index leads, or null if the hop does not follow it. */
  @Nullable Instance follow(Budget budget, int entry) {
    Instance source = referrers.source(entry);
    if (role == null || !role.matches(budget, source, entry)) {
      return null;
    } else if (wanted.isEmpty() || admitted.get(source.type())) {
      return source;
    }
    budget.doubtIf(!source.type().isKnown());
    return null;
  }

  /** Whether a missing instance may have been a hop away from this one. */
  boolean mayLackHops(Instance from) {
    return mayLackHops && role != null && role.mayLackUsers(from);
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
    for (int i = 0; i < reached.size(); i++) {
      int first = referrers.start(reached.get(i));
      int end = referrers.end(reached.get(i));
      budget.spend(end - first);
      budget.doubtIf(mayLackHops(reached.get(i)));
      for (int entry = first; entry < end; entry++) {
        Instance next = follow(budget, entry);
        if (next != null && seen.add(next)) {
          reached.add(next);
        }
      }
    }
    return reached;
  }
}
