package org.armature.engine.internal.eval;

import org.armature.engine.internal.plan.TextFilter;
import org.armature.engine.internal.value.Aggregate;
import org.armature.engine.internal.value.ComputedAggregate;
import org.armature.engine.internal.value.TaggedValue;
import org.armature.schema.AggregateType;
import org.armature.schema.Names;
import org.armature.schema.Slot;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Referrers;
import org.jspecify.annotations.Nullable;

/** USEDIN and ROLESOF. */
final class UsageCompiler {
  private UsageCompiler() {}

  static Node usedIn(ProgramCompiler compiler, Node target, Node roleName, boolean targetExists) {
    if (roleName.constant() instanceof String name) {
      UsageRole role = compiler.role(name);
      UsedIn usedIn = new UsedIn(target, role, targetExists);
      return role == null || compiler.plans && role.isNeverPlayed() ? usedIn.unused() : usedIn;
    }
    return new Node() {
      @Override
      public @Nullable Object eval(ThreadState state, @Nullable Object[] frame) {
        Object value = target.value(state, frame);
        return TaggedValue.plain(roleName.eval(state, frame)) instanceof String name
            ? users(state, compiler.role(name), value)
            : ComputedAggregate.EMPTY_BAG;
      }
    };
  }

  /** Makes a USEDIN find nothing if no instance that could play its role passes a filter. */
  static Node unlessNoUserPasses(Extents extents, Node node, TextFilter filter) {
    if (node instanceof UsedIn usedIn
        && usedIn.role != null
        && usedIn.role.user != null
        && extents.candidates(usedIn.role.user, filter).size() == 0) {
      return usedIn.unused();
    }
    return node;
  }

  /** Whether the node can only give an empty aggregate, in this population. */
  static boolean findsNothing(Node node) {
    return node instanceof UsedIn usedIn && usedIn.role == null;
  }

  private static Object users(ThreadState state, @Nullable UsageRole role, @Nullable Object value) {
    if (role != null && value instanceof Instance instance) {
      return role.users(state, instance, AggregateType.Kind.BAG, false);
    }
    return ComputedAggregate.EMPTY_BAG;
  }

  private static final class UsedIn extends Node {
    private final Node target;
    private final @Nullable UsageRole role;
    private final boolean targetExists;

    UsedIn(Node target, @Nullable UsageRole role, boolean targetExists) {
      this.target = target;
      this.role = role;
      this.targetExists = targetExists;
    }

    Node unused() {
      return targetExists
          ? new ConstantNode(ComputedAggregate.EMPTY_BAG)
          : new UsedIn(target, null, false);
    }

    @Override
    public @Nullable Object eval(ThreadState state, @Nullable Object[] frame) {
      return users(state, role, target.value(state, frame));
    }

    @Override
    int size(ThreadState state, @Nullable Object[] frame, int enough) {
      Object value = target.value(state, frame);
      if (role != null && value instanceof Instance instance) {
        return role.count(state, instance, false);
      }
      return 0;
    }
  }

  static Node rolesOf(ProgramCompiler compiler, Node target) {
    return new Node() {
      @Override
      public Object eval(ThreadState state, @Nullable Object[] frame) {
        return roles(compiler, state, TaggedValue.plain(target.value(state, frame)));
      }
    };
  }

  private static Aggregate roles(
      ProgramCompiler compiler, ThreadState state, @Nullable Object value) {
    ComputedAggregate roles = ComputedAggregate.EMPTY_SET;
    if (value instanceof Instance target) {
      state.doubtIf(compiler.extents.lost.mayUse(target));
      state.noteLookup();
      Referrers referrers = compiler.referrers();
      for (int entry = referrers.start(target); entry < referrers.end(target); entry++) {
        state.spend(1);
        Slot slot = referrers.source(entry).type().slot(referrers.slot(entry));
        if (slot == null) {
          state.doubt();
        } else {
          String owner = compiler.types.qualifiedName(slot.attribute().owner());
          roles = roles.with(state, owner + "." + Names.upper(slot.attribute().name()));
        }
      }
    }
    return roles;
  }
}
