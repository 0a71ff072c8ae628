package org.armature.text.internal.write;

import java.util.IdentityHashMap;
import java.util.Map;
import org.armature.schema.AggregateType;
import org.armature.schema.InstanceType;
import org.armature.schema.Schema;
import org.armature.schema.SelectType;
import org.armature.schema.Slot;
import org.armature.schema.Type;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Values;
import org.armature.text.ArmLiterals;
import org.armature.text.ValueTyping;
import org.jspecify.annotations.Nullable;

/** Tells whether an instance written with named attributes would be read back exactly as it is. */
final class NamedAttributeCheck {
  private final Schema schema;
  private final Map<InstanceType, Boolean> instanceTypes = new IdentityHashMap<>();

  NamedAttributeCheck(Schema schema) {
    this.schema = schema;
  }

  boolean withNames(Instance instance) {
    InstanceType instanceType = instance.type();
    if (!instanceTypes.computeIfAbsent(instanceType, NamedAttributeCheck::hasNames)) {
      return false;
    }
    for (int i = 0; i < instanceType.size(); i++) {
      Slot slot = instanceType.slot(i);
      if (slot == null || !survives(instance.values()[i], slot.type())) {
        return false;
      }
    }
    return true;
  }

  private static boolean hasNames(InstanceType instanceType) {
    boolean named = instanceType.isRegular();
    for (int i = 0; named && i < instanceType.size(); i++) {
      Slot slot = instanceType.slot(i);
      named = slot != null && slot.equals(instanceType.slot(instanceType.nameOf(slot)));
    }
    return named;
  }

  private boolean survives(@Nullable Object value, @Nullable Type type) {
    if (value == null || type == null) {
      return true;
    } else if (value instanceof Instance target) {
      return ValueTyping.takesReference(type) || target.label() == null && target.name() != null;
    } else if (value instanceof Values.Unresolved unresolved) {
      return ValueTyping.takesReference(type) || ArmLiterals.instanceNumber(unresolved.name()) >= 0;
    } else if (value instanceof Values.Typed typed) {
      return survives(typed.value(), ValueTyping.named(schema, typed.type()));
    } else if (!Values.isAggregate(value)) {
      return ValueTyping.adapt(value, type) == value;
    } else if (type.underlying() instanceof SelectType select
        && !ValueTyping.aggregateMembers(select).isEmpty()) {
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
