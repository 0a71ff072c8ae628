package org.armature.engine.internal.eval;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.armature.engine.internal.value.Budget;
import org.armature.engine.internal.value.ComputedAggregate;
import org.armature.schema.AggregateType;
import org.armature.schema.Attribute;
import org.armature.schema.Entity;
import org.armature.schema.InstanceType;
import org.armature.schema.InstanceTypeMap;
import org.armature.schema.Slot;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Referrers;
import org.jspecify.annotations.Nullable;

/** A way in which one instance uses another: the look-up behind USEDIN and inverse attributes. */
final class UsageRole {
  static final int ABSENT = -1;
  private static final int UNCLEAR = -2;
  private static final int ANY = -3;
  private static final int FEWEST_REMEMBERED = 64;

  final @Nullable Entity user;
  private final Referrers referrers;
  private final Extents extents;
  private final boolean remembers;
  private final @Nullable Attribute attribute;
  private final InstanceTypeMap<Integer> slots = new InstanceTypeMap<>(this::slotInUser);

  /** For targets with many referrers. A race makes equal entries. */
  private final Map<List<Object>, Found> crowded = new ConcurrentHashMap<>();

  private record Found(ComputedAggregate users, boolean doubtful) {}

  /** With neither user nor attribute it is any role. */
  UsageRole(ProgramCompiler compiler, @Nullable Entity user, @Nullable Attribute attribute) {
    referrers = compiler.referrers();
    extents = compiler.extents;
    remembers = compiler.plans;
    this.user = user;
    this.attribute = attribute;
  }

  /** Takes the second argument of USEDIN. Null if the schema has no such role. */
  static @Nullable UsageRole named(ProgramCompiler compiler, String name) {
    int dot = name.lastIndexOf('.');
    if (name.isEmpty()) {
      return new UsageRole(compiler, null, null);
    } else if (dot > 0 && compiler.types.named(name.substring(0, dot)) instanceof Entity entity) {
      Attribute attribute = entity.attribute(name.substring(dot + 1));
      return attribute == null ? null : new UsageRole(compiler, entity, attribute);
    }
    return null;
  }

  boolean isNeverPlayed() {
    return user != null && !extents.has(user) && extents.isCertain();
  }

  /** The slot by which an instance of this type plays the role, or one of the constants. */
  int slotIn(InstanceType type) {
    if (user == null || attribute == null) {
      return ANY;
    } else if (!type.is(user)) {
      return type.isKnown() ? ABSENT : UNCLEAR;
    }
    return slots.get(type);
  }

  private int slotInUser(InstanceType type) {
    Slot slot = type.slot(Objects.requireNonNull(attribute));
    boolean stored = attribute.root().kind() == Attribute.Kind.EXPLICIT;
    return slot != null ? slot.index() : stored ? UNCLEAR : ABSENT;
  }

  /** Whether an entry of the index is a use in this role. */
  static boolean matches(Budget budget, int roleSlot, int referringSlot) {
    budget.doubtIf(roleSlot == UNCLEAR);
    return roleSlot == ANY || roleSlot == referringSlot;
  }

  /**
   * Counts the users of an instance, and lists them if it is given room.
   *
   * @param repeats whether an aggregate that holds the target twice makes two uses
   */
  private int find(
      Budget budget, Instance target, @Nullable Object @Nullable [] room, boolean repeats) {
    int start = referrers.start(target);
    int end = referrers.end(target);
    budget.spend(end - start >> 1);
    budget.noteLookup();
    int count = 0;
    Instance previous = null;
    for (int entry = start; entry < end; entry++) {
      Instance source = referrers.source(entry);
      boolean again = source == previous && referrers.slot(entry) == referrers.slot(entry - 1);
      previous = source;
      if ((repeats || !again) && matches(budget, slotIn(source.type()), referrers.slot(entry))) {
        if (room != null) {
          room[count] = source;
        }
        count++;
      }
    }
    budget.doubtIf(mayLackUsers(target));
    return count;
  }

  /** Whether an instance that is missing may have used the target in this role. */
  boolean mayLackUsers(Instance target) {
    return user == null || attribute == null
        ? extents.lost.mayUse(target)
        : extents.lost.mayUse(target, user, attribute);
  }

  int count(Budget budget, Instance target, boolean repeats) {
    return isCrowded(target)
        ? users(budget, target, AggregateType.Kind.BAG, repeats).size()
        : find(budget, target, null, repeats);
  }

  ComputedAggregate users(
      Budget budget, Instance target, AggregateType.Kind kind, boolean repeats) {
    if (!isCrowded(target)) {
      return list(budget, target, kind, repeats);
    }
    List<Object> search = List.of(target, kind, repeats);
    Found found = crowded.get(search);
    if (found == null) {
      // It takes no steps of the budget, since another thread may have done the work.
      Budget own = Budget.unlimited();
      found =
          new Found(
              ComputedAggregate.copy(own, list(own, target, kind, repeats)), own.doubts() > 0);
      crowded.put(search, found);
    }
    budget.doubtIf(found.doubtful);
    return found.users;
  }

  private boolean isCrowded(Instance target) {
    return remembers && referrers.end(target) - referrers.start(target) >= FEWEST_REMEMBERED;
  }

  private ComputedAggregate list(
      Budget budget, Instance target, AggregateType.Kind kind, boolean repeats) {
    Object[] room = new Object[referrers.end(target) - referrers.start(target)];
    return ComputedAggregate.of(kind, room, find(budget, target, room, repeats), 1);
  }
}
