package org.armature.engine.internal.eval;

import org.armature.engine.internal.value.Aggregate;
import org.armature.engine.internal.value.Computed;
import org.armature.engine.internal.value.Stored;
import org.armature.schema.internal.AggregateType;
import org.armature.schema.internal.Attribute;
import org.armature.schema.internal.Form;
import org.armature.schema.internal.Schema;
import org.armature.schema.internal.Slot;
import org.armature.schema.internal.Type;
import org.armature.schema.internal.data.Instance;
import org.jspecify.annotations.Nullable;

/** Gives one attribute of the instances of one form. */
abstract class Reader {
  final Form form;
  final @Nullable Type type;

  Reader(Form form, @Nullable Type type) {
    this.form = form;
    this.type = type;
  }

  abstract @Nullable Object read(Context cx, Instance instance);

  int size(Context cx, Instance instance) {
    Aggregate aggregate = Aggregate.from(read(cx, instance));
    return aggregate == null ? -1 : aggregate.size();
  }

  /** For an attribute that the form does not have, or may have but cannot give. */
  static final class Absent extends Reader {
    private final boolean doubtful;

    Absent(Form form, boolean doubtful) {
      super(form, null);
      this.doubtful = doubtful;
    }

    @Override
    @Nullable Object read(Context cx, Instance instance) {
      if (doubtful) {
        cx.doubt();
      }
      return null;
    }
  }

  static final class Explicit extends Reader {
    private final Slot slot;
    private final Schema schema;

    Explicit(Form form, Slot slot, Schema schema) {
      super(form, slot.type());
      this.slot = slot;
      this.schema = schema;
    }

    @Override
    @Nullable Object read(Context cx, Instance instance) {
      Object raw = instance.get(slot);
      if (raw instanceof Instance) {
        return raw;
      }
      Object value = Stored.load(raw, type, schema);
      if (value == null && raw != null) {
        cx.doubt();
      }
      return value;
    }

    @Override
    int size(Context cx, Instance instance) {
      int size = Stored.sizeOf(instance.get(slot));
      return size >= 0 ? size : super.size(cx, instance);
    }
  }

  static final class Inverse extends Reader {
    private final Role role;
    private final AggregateType.@Nullable Kind kind;

    Inverse(Form form, Attribute attribute, Role role) {
      super(form, attribute.type());
      this.role = role;
      kind = attribute.type() instanceof AggregateType aggregate ? aggregate.kind() : null;
    }

    @Override
    @Nullable Object read(Context cx, Instance instance) {
      if (kind != null) {
        return role.users(cx, instance, kind, kind == AggregateType.Kind.BAG);
      }
      Computed users = role.users(cx, instance, AggregateType.Kind.SET, false);
      if (users.size() == 1) {
        return users.get(0);
      }
      // The structural checks report an inverse that should have exactly one user.
      cx.doubt();
      return null;
    }

    @Override
    int size(Context cx, Instance instance) {
      return kind == null ? -1 : role.find(cx, instance, null, kind == AggregateType.Kind.BAG);
    }
  }

  static final class Derived extends Reader {
    private final Attribute attribute;
    private final Formula formula;
    private final boolean remembered;
    private final int seed;

    Derived(Form form, Attribute attribute, Formula formula, boolean remembered) {
      super(form, attribute.type());
      this.attribute = attribute;
      this.formula = formula;
      this.remembered = remembered;
      seed = attribute.name().hashCode();
    }

    @Override
    @Nullable Object read(Context cx, Instance instance) {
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

    private @Nullable Object derive(Context cx, Instance instance) {
      cx.enter(attribute);
      Object value = formula.eval(cx, instance);
      cx.leave();
      return value;
    }
  }
}
