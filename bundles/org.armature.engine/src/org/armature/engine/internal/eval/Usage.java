package org.armature.engine.internal.eval;

import org.armature.engine.internal.value.Aggregate;
import org.armature.engine.internal.value.Computed;
import org.armature.engine.internal.value.Tagged;
import org.armature.engine.internal.value.Types;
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

  static Node usedIn(Compiler compiler, Node target, Node roleName) {
    if (roleName instanceof Fixed fixed && fixed.value instanceof String name) {
      Role role = compiler.role(name);
      return new UsedIn(target, role == null || role.isNeverPlayed() ? null : role);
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

    UsedIn(Node target, @Nullable Role role) {
      this.target = target;
      this.role = role;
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
                  cx, Types.qualifiedName(attribute.owner()) + "." + Names.upper(attribute.name()));
        }
      }
    }
    if (roles.size() == 0 && compiler.census.hasLostInstances()) {
      cx.doubt();
    }
    return roles;
  }
}
