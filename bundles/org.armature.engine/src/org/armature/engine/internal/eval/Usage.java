package org.armature.engine.internal.eval;

import org.armature.engine.internal.plan.TextFilter;
import org.armature.engine.internal.value.Aggregate;
import org.armature.engine.internal.value.Computed;
import org.armature.engine.internal.value.Tagged;
import org.armature.schema.internal.AggregateType;
import org.armature.schema.internal.Attribute;
import org.armature.schema.internal.Names;
import org.armature.schema.internal.Slot;
import org.armature.schema.internal.data.Instance;
import org.armature.schema.internal.data.Referrers;
import org.jspecify.annotations.Nullable;

/** USEDIN and ROLESOF. */
final class Usage {
  private Usage() {}

  static Node usedIn(Compiler compiler, Node target, Node roleName, boolean targetExists) {
    if (roleName instanceof Fixed fixed && fixed.value instanceof String name) {
      Role role = compiler.role(name);
      UsedIn usedIn = new UsedIn(target, role, targetExists);
      return role == null || compiler.plans && role.isNeverPlayed() ? usedIn.unused() : usedIn;
    }
    return new Node() {
      @Override
      public @Nullable Object eval(Context cx, @Nullable Object[] frame) {
        Object value = target.eval(cx, frame);
        return Tagged.plain(roleName.eval(cx, frame)) instanceof String name
            ? users(cx, compiler.role(name), value)
            : null;
      }
    };
  }

  /** Makes a USEDIN find nothing if no instance that could play its role passes a filter. */
  static Node unlessNoUserPasses(Census census, Node node, TextFilter filter) {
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

  private static @Nullable Object users(Context cx, @Nullable Role role, @Nullable Object value) {
    if (role != null && value instanceof Instance instance) {
      return role.users(cx, instance, AggregateType.Kind.BAG, false);
    }
    return value == null ? null : Computed.EMPTY_BAG;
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
      return targetExists ? new Fixed(Computed.EMPTY_BAG) : new UsedIn(target, null, false);
    }

    @Override
    public @Nullable Object eval(Context cx, @Nullable Object[] frame) {
      return users(cx, role, target.eval(cx, frame));
    }

    @Override
    int size(Context cx, @Nullable Object[] frame, int enough) {
      Object value = target.eval(cx, frame);
      if (role != null && value instanceof Instance instance) {
        return role.find(cx, instance, null, false);
      }
      return value == null ? -1 : 0;
    }
  }

  static Aggregate rolesOf(Compiler compiler, Context cx, Object value) {
    Computed roles = Computed.EMPTY_SET;
    if (value instanceof Instance target) {
      Referrers referrers = compiler.referrers();
      for (int entry = referrers.start(target); entry < referrers.end(target); entry++) {
        cx.spend(1);
        Slot slot = referrers.source(entry).form().slot(referrers.slot(entry));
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
