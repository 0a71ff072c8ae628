package org.armature.validation.internal;

import org.armature.schema.Slot;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Population;
import org.armature.schema.data.Values;
import org.armature.validation.rules.Findings;
import org.armature.validation.rules.StructuralRule;
import org.jspecify.annotations.Nullable;

/** Reports each dangling reference among the values of a population. */
public final class ReferenceCheck {
  private ReferenceCheck() {}

  public static void run(Population population, Findings findings) {
    for (Instance instance : population.ownInstances()) {
      for (int i = 0; i < instance.values().length; i++) {
        check(instance, instance.type().slot(i), instance.values()[i], findings);
      }
    }
  }

  private static void check(
      Instance instance, @Nullable Slot slot, @Nullable Object value, Findings findings) {
    if (value instanceof Values.Unresolved unresolved) {
      findings.error(
          StructuralRule.UNRESOLVED_REFERENCE,
          instance,
          slot,
          (slot == null ? "a value" : slot.name())
              + " refers to "
              + unresolved.name()
              + ", which does not exist");
    } else if (value instanceof Values.Typed typed) {
      check(instance, slot, typed.value(), findings);
    } else if (value instanceof Object[] elements) {
      for (Object element : elements) {
        check(instance, slot, element, findings);
      }
    }
  }
}
