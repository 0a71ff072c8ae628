package org.armature.engine.internal.eval;

import org.armature.engine.internal.plan.TextFilter;
import org.armature.engine.internal.value.Aggregate;
import org.armature.engine.internal.value.ComputedAggregate;
import org.armature.engine.internal.value.TaggedValue;
import org.armature.schema.AggregateType;
import org.armature.schema.Attribute;
import org.armature.schema.Names;
import org.armature.schema.Slot;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Referrers;
import org.jspecify.annotations.Nullable;

/** USEDIN and ROLESOF. */
final class UsageCompiler {
  private UsageCompiler() {}

  static Node usedIn(ProgramCompiler compiler, Node target, Node roleName, boolean targetExists) {
    if (roleName instanceof ConstantNode fixed && fixed.value instanceof String name) {
      Role role = compiler.role(name);
      UsedIn usedIn = new UsedIn(target, role, targetExists);
      return role == null || compiler.plans && role.isNeverPlayed() ? usedIn.unused() : usedIn;
    }
    return new Node() {
      @Override
      public @Nullable Object eval(ThreadState cx, @Nullable Object[] frame) {
        Object value = target.eval(cx, frame);
        return TaggedValue.plain(roleName.eval(cx, frame)) instanceof String name
            ? users(cx, compiler.role(name), value)
            : null;
      }
    };
  }

  /** Makes a USEDIN find nothing if no instance that could play its role passes a filter. */
  static Node unlessNoUserPasses(Extents census, Node node, TextFilter filter) {
    if (node instanceof UsedIn usedIn
        && usedIn.role != null
        && usedIn.role.user != null
        && census.candidates(usedIn.role.user, filter).size() == 0) {
      return usedIn.unused();
    }
    return node;
  }

  /** Whether the node can only give an empty aggregate or none, in this population. */
  static boolean findsNothing(Node node) {
    return node instanceof UsedIn usedIn && usedIn.role == null;
  }

  private static @Nullable Object users(
      ThreadState cx, @Nullable Role role, @Nullable Object value) {
    if (role != null && value instanceof Instance instance) {
      return role.users(cx, instance, AggregateType.Kind.BAG, false);
    }
    return value == null ? null : ComputedAggregate.EMPTY_BAG;
  }

  private static final class UsedIn extends Node {
    private final Node target;
    private final @Nullable Role role;
    private final boolean targetExists;

    UsedIn(Node target, @Nullable Role role, boolean targetExists) {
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
    public @Nullable Object eval(ThreadState cx, @Nullable Object[] frame) {
      return users(cx, role, target.eval(cx, frame));
    }

    @Override
    int size(ThreadState cx, @Nullable Object[] frame, int enough) {
      Object value = target.eval(cx, frame);
      if (role != null && value instanceof Instance instance) {
        return role.find(cx, instance, null, false);
      }
      return value == null ? -1 : 0;
    }
  }

  static Aggregate rolesOf(ProgramCompiler compiler, ThreadState cx, Object value) {
    ComputedAggregate roles = ComputedAggregate.EMPTY_SET;
    if (value instanceof Instance target) {
      Referrers referrers = compiler.referrers();
      for (int entry = referrers.start(target); entry < referrers.end(target); entry++) {
        cx.spend(1);
        Slot slot = referrers.source(entry).type().slot(referrers.slot(entry));
        if (slot == null) {
          cx.doubt();
        } else {
          Attribute attribute = slot.attribute();
          roles =
              roles.with(
                  cx,
                  compiler.types.qualifiedName(attribute.owner())
                      + "."
                      + Names.upper(attribute.name()));
        }
      }
    }
    if (roles.size() == 0 && compiler.census.hasLostInstances()) {
      cx.doubt();
    }
    return roles;
  }
}
