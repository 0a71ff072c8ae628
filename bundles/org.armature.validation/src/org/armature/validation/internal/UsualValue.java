package org.armature.validation.internal;

import org.armature.schema.AggregateType;
import org.armature.schema.Entity;
import org.armature.schema.SelectType;
import org.armature.schema.SimpleType;
import org.armature.schema.Slot;
import org.armature.schema.Symbol;
import org.armature.schema.Type;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Values;
import org.jspecify.annotations.Nullable;

/**
 * Recognises at little cost most of the sound values of a slot. {@link ValueCheck} judges the rest.
 */
final class UsualValue {
  private static final int MOST_COMPARED = 8;

  private boolean optional;
  private @Nullable Entity entity;
  private @Nullable SelectType select;
  private @Nullable Class<?> scalar;
  private boolean truth;
  private boolean derived;
  private @Nullable AggregateType aggregate;
  private @Nullable UsualValue member;

  private UsualValue() {}

  static UsualValue of(@Nullable Slot slot) {
    if (slot == null || slot.derived()) {
      UsualValue usual = new UsualValue();
      usual.derived = slot != null;
      return usual;
    }
    // A redeclared value is written as the first declaration has it, which matters unless it is a
    // reference.
    boolean plain =
        slot.declarations().size() == 1
            && (slot.type() == slot.attribute().type() || slot.type() instanceof Entity);
    UsualValue usual = plain ? of(slot.type(), 2) : new UsualValue();
    usual.optional = slot.optional();
    return usual;
  }

  private static UsualValue of(Type declared, int levels) {
    UsualValue usual = new UsualValue();
    Type type = declared.underlying();
    if (type instanceof Entity wanted) {
      usual.entity = wanted;
    } else if (type instanceof SelectType wanted) {
      usual.select = wanted;
    } else if (type instanceof AggregateType wanted && levels > 0) {
      usual.aggregate = wanted;
      usual.member = of(wanted.element(), levels - 1);
    } else if (type instanceof SimpleType simple && simple.width() <= 0) {
      switch (simple.kind()) {
        case STRING -> usual.scalar = String.class;
        case REAL, NUMBER -> usual.scalar = Double.class;
        case INTEGER -> usual.scalar = Long.class;
        case BOOLEAN, LOGICAL -> usual.truth = true;
        default -> usual.scalar = null;
      }
    }
    return usual;
  }

  boolean is(@Nullable Object value) {
    if (value == null) {
      return optional;
    } else if (value instanceof Instance instance) {
      return entity != null
          ? instance.type().is(entity)
          : select != null && select.selects(instance.type());
    } else if (aggregate != null && member != null) {
      return isAggregate(value, aggregate, member);
    }
    return value.getClass() == scalar
        || truth && (value == Symbol.TRUE || value == Symbol.FALSE)
        || derived && value == Values.Marker.DERIVED;
  }

  private static boolean isAggregate(Object value, AggregateType type, UsualValue member) {
    boolean distinct = type.forbidsDuplicates();
    if (value instanceof double[] reals) {
      return member.scalar == Double.class && !distinct && allows(type, reals.length);
    } else if (value instanceof long[] integers) {
      return member.scalar == Long.class && !distinct && allows(type, integers.length);
    }
    if (!(value instanceof Object[] members)
        || !allows(type, members.length)
        || distinct && members.length > MOST_COMPARED) {
      return false;
    }
    for (int i = 0; i < members.length; i++) {
      if (!member.is(members[i]) || distinct && !isNewInstance(members, i)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isNewInstance(Object[] members, int position) {
    for (int i = 0; i < position; i++) {
      if (members[i] == members[position]) {
        return false;
      }
    }
    return members[position] instanceof Instance;
  }

  private static boolean allows(AggregateType type, int size) {
    return size >= type.minSize() && size <= type.maxSize();
  }
}
