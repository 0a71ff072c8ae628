package org.armature.text.internal.write;

import java.util.IdentityHashMap;
import java.util.Map;
import org.armature.schema.internal.AggregateType;
import org.armature.schema.internal.Form;
import org.armature.schema.internal.Schema;
import org.armature.schema.internal.SelectType;
import org.armature.schema.internal.Slot;
import org.armature.schema.internal.Type;
import org.armature.schema.internal.data.Instance;
import org.armature.schema.internal.data.Values;
import org.armature.text.internal.Typing;
import org.armature.text.internal.parse.Literals;
import org.jspecify.annotations.Nullable;

/** Tells whether an instance written with named attributes would be read back exactly as it is. */
final class Expressible {
  private final Schema schema;
  private final Map<Form, Boolean> forms = new IdentityHashMap<>();

  Expressible(Schema schema) {
    this.schema = schema;
  }

  boolean withNames(Instance instance) {
    Form form = instance.form();
    if (!forms.computeIfAbsent(form, Expressible::hasNames)) {
      return false;
    }
    for (int i = 0; i < form.size(); i++) {
      Slot slot = form.slot(i);
      if (slot == null || !survives(instance.values()[i], slot.type())) {
        return false;
      }
    }
    return true;
  }

  private static boolean hasNames(Form form) {
    boolean named = form.isRegular();
    for (int i = 0; named && i < form.size(); i++) {
      Slot slot = form.slot(i);
      named = slot != null && slot.equals(form.slot(form.nameOf(slot)));
    }
    return named;
  }

  private boolean survives(@Nullable Object value, @Nullable Type type) {
    if (value == null || type == null) {
      return true;
    } else if (value instanceof Instance target) {
      return Typing.takesReference(type) || target.label() == null && target.name() != null;
    } else if (value instanceof Values.Unresolved unresolved) {
      return Typing.takesReference(type) || Literals.instanceNumber(unresolved.name()) >= 0;
    } else if (value instanceof Values.Typed typed) {
      return survives(typed.value(), Typing.named(schema, typed.type()));
    } else if (!Values.isAggregate(value)) {
      return Typing.adapt(value, type) == value;
    } else if (type.underlying() instanceof SelectType select
        && !Typing.aggregateMembers(select).isEmpty()) {
      return false;
    }
    Type element =
        type.underlying() instanceof AggregateType aggregate ? aggregate.element() : type;
    for (Object each : Values.elements(value)) {
      if (!survives(each, element)) {
        return false;
      }
    }
    return true;
  }
}
