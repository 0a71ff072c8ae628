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

  AttributeReader(InstanceType instanceType, @Nullable Type type) {
    this.instanceType = instanceType;
    this.type = type;
  }

  abstract @Nullable Object read(ThreadState cx, Instance instance);

  int size(ThreadState cx, Instance instance) {
    Aggregate aggregate = Aggregate.from(read(cx, instance));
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
    @Nullable Object read(ThreadState cx, Instance instance) {
      if (doubtful) {
        cx.doubt();
      }
      return null;
    }
  }

  static final class Explicit extends AttributeReader {
    private final Slot slot;
    private final Schema schema;

    Explicit(InstanceType instanceType, Slot slot, Schema schema) {
      super(instanceType, slot.type());
      this.slot = slot;
      this.schema = schema;
    }

    @Override
    @Nullable Object read(ThreadState cx, Instance instance) {
      Object raw = instance.get(slot);
      if (raw instanceof Instance) {
        return raw;
      }
      Object value = StoredAggregate.load(raw, type, schema);
      if (value == null && raw != null) {
        cx.doubt();
      }
      return value;
    }

    @Override
    int size(ThreadState cx, Instance instance) {
      int size = StoredAggregate.sizeOf(instance.get(slot));
      return size >= 0 ? size : super.size(cx, instance);
    }
  }

  static final class Inverse extends AttributeReader {
    private final Role role;
    private final AggregateType.@Nullable Kind kind;

    Inverse(InstanceType instanceType, Attribute attribute, Role role) {
      super(instanceType, attribute.type());
      this.role = role;
      kind = attribute.type() instanceof AggregateType aggregate ? aggregate.kind() : null;
    }

    @Override
    @Nullable Object read(ThreadState cx, Instance instance) {
      if (kind != null) {
        return role.users(cx, instance, kind, kind == AggregateType.Kind.BAG);
      }
      ComputedAggregate users = role.users(cx, instance, AggregateType.Kind.SET, false);
      if (users.size() == 1) {
        return users.get(0);
      }
      // The structural checks report an inverse that should have exactly one user.
      cx.doubt();
      return null;
    }

    @Override
    int size(ThreadState cx, Instance instance) {
      return kind == null ? -1 : role.find(cx, instance, null, kind == AggregateType.Kind.BAG);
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
    @Nullable Object read(ThreadState cx, Instance instance) {
      if (!remembered || instance.index() < 0) {
        return derive(cx, instance);
      }
      int place = Memo.place(seed + instance.index());
      Object value = cx.memo.get(cx, place, formula, instance);
      if (value == Memo.MISSING) {
        int doubts = cx.doubts();
        value = derive(cx, instance);
        cx.memo.put(place, formula, instance, value, cx.doubts() > doubts);
      }
      return value;
    }

    private @Nullable Object derive(ThreadState cx, Instance instance) {
      cx.enter(attribute);
      Object value = formula.eval(cx, instance);
      cx.leave();
      return value;
    }
  }
}
