package org.armature.engine.internal.eval;

import org.armature.engine.internal.value.Aggregate;
import org.armature.engine.internal.value.ComputedAggregate;
import org.armature.engine.internal.value.StoredAggregate;
import org.armature.schema.AggregateType;
import org.armature.schema.Attribute;
import org.armature.schema.InstanceType;
import org.armature.schema.Schema;
import org.armature.schema.Slot;
import org.armature.schema.Type;
import org.armature.schema.data.Instance;
import org.jspecify.annotations.Nullable;

/** Gives one attribute of the instances of one type. */
abstract class AttributeReader {
  final InstanceType instanceType;
  final @Nullable Type type;

  /** Where the value is stored, or -1. A reference there is the attribute's value as it stands. */
  final int position;

  AttributeReader(InstanceType instanceType, @Nullable Type type) {
    this(instanceType, type, -1);
  }

  AttributeReader(InstanceType instanceType, @Nullable Type type, int position) {
    this.position = position;
    this.instanceType = instanceType;
    this.type = type;
  }

  abstract @Nullable Object read(ThreadState state, Instance instance);

  int size(ThreadState state, Instance instance) {
    Aggregate aggregate = Aggregate.from(read(state, instance));
    return aggregate == null ? -1 : aggregate.size();
  }

  /** For an attribute that the instance type does not have, or may have but cannot give. */
  static final class Absent extends AttributeReader {
    private final boolean doubtful;

    Absent(InstanceType instanceType, boolean doubtful) {
      super(instanceType, null);
      this.doubtful = doubtful;
    }

    @Override
    @Nullable Object read(ThreadState state, Instance instance) {
      state.doubtIf(doubtful);
      return null;
    }
  }

  static final class Explicit extends AttributeReader {
    private final Schema schema;
    private final @Nullable AggregateType aggregate;

    Explicit(InstanceType instanceType, Slot slot, Schema schema) {
      super(instanceType, slot.type(), slot.index());
      aggregate = slot.type().underlying() instanceof AggregateType declared ? declared : null;
      this.schema = schema;
    }

    @Override
    @Nullable Object read(ThreadState state, Instance instance) {
      Object raw = instance.get(position);
      int size = aggregate == null ? -1 : StoredAggregate.sizeOf(raw);
      if (raw != null && size >= 0) {
        return new StoredAggregate(raw, size, aggregate, schema);
      }
      Object value = StoredAggregate.load(raw, type, schema);
      state.doubtIf(value == null && raw != null);
      return value;
    }

    @Override
    int size(ThreadState state, Instance instance) {
      int size = StoredAggregate.sizeOf(instance.get(position));
      return size >= 0 ? size : super.size(state, instance);
    }
  }

  static final class Inverse extends AttributeReader {
    private final UsageRole role;
    private final AggregateType.@Nullable Kind kind;

    Inverse(InstanceType instanceType, Attribute attribute, UsageRole role) {
      super(instanceType, attribute.type());
      this.role = role;
      kind = attribute.type() instanceof AggregateType aggregate ? aggregate.kind() : null;
    }

    @Override
    @Nullable Object read(ThreadState state, Instance instance) {
      if (kind != null) {
        return role.users(state, instance, kind, kind == AggregateType.Kind.BAG);
      }
      ComputedAggregate users = role.users(state, instance, AggregateType.Kind.SET, false);
      if (users.size() == 1) {
        return users.get(0);
      }
      // The structural checks report an inverse that should have exactly one user.
      state.doubt();
      return null;
    }

    @Override
    int size(ThreadState state, Instance instance) {
      return kind == null ? -1 : role.count(state, instance, kind == AggregateType.Kind.BAG);
    }
  }

  static final class Derived extends AttributeReader {
    private final Attribute attribute;
    private final Formula formula;
    private final boolean remembered;
    private final int seed;

    Derived(InstanceType instanceType, Attribute attribute, Formula formula, boolean remembered) {
      super(instanceType, attribute.type());
      this.attribute = attribute;
      this.formula = formula;
      this.remembered = remembered;
      seed = attribute.name().hashCode();
    }

    @Override
    @Nullable Object read(ThreadState state, Instance instance) {
      if (!remembered || instance.index() < 0) {
        return derive(state, instance);
      }
      int place = Memo.place(seed + instance.index());
      Object value = state.memo.get(state, place, formula, instance);
      if (value == Memo.MISSING) {
        int doubts = state.doubts();
        value = derive(state, instance);
        state.memo.put(place, formula, instance, value, state.doubts() > doubts);
      }
      return value;
    }

    private @Nullable Object derive(ThreadState state, Instance instance) {
      state.enter(attribute);
      Object value = formula.eval(state, instance);
      state.leave();
      return value;
    }
  }
}
