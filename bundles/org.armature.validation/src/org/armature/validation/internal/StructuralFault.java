package org.armature.validation.internal;

import org.armature.validation.Severity;
import org.armature.validation.rules.StructuralRule;

/**
 * A structural fault, not yet tied to an instance.
 *
 * @param spoilsValue whether rules must take the value as indeterminate
 */
record StructuralFault(Severity severity, String rule, String message, boolean spoilsValue) {
  /** The value cannot be judged, or the reader has reported it: there is nothing to say. */
  static final StructuralFault INDETERMINATE = new StructuralFault(Severity.ERROR, "", "", true);

  static StructuralFault spoiling(StructuralRule rule, String message) {
    return new StructuralFault(Severity.ERROR, rule.id(), message, true);
  }

  static StructuralFault of(StructuralRule rule, String message) {
    return new StructuralFault(Severity.ERROR, rule.id(), message, false);
  }

  /** Completes a message that starts where the name of the value would stand. */
  StructuralFault within(String prefix) {
    return this == INDETERMINATE
        ? this
        : new StructuralFault(severity, rule, prefix + message, spoilsValue);
  }
}
