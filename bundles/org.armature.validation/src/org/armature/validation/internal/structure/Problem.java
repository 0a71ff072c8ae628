package org.armature.validation.internal.structure;

import org.armature.validation.Severity;
import org.armature.validation.internal.StructuralRule;

/**
 * A structural fault, not yet tied to an instance.
 *
 * @param spoilsValue whether rules must take the value as indeterminate
 */
record Problem(Severity severity, String rule, String message, boolean spoilsValue) {
  /** The value cannot be judged, or the reader has reported it: there is nothing to say. */
  static final Problem INDETERMINATE = new Problem(Severity.ERROR, "", "", true);

  static Problem spoiling(StructuralRule rule, String message) {
    return new Problem(Severity.ERROR, rule.id(), message, true);
  }

  static Problem of(StructuralRule rule, String message) {
    return new Problem(Severity.ERROR, rule.id(), message, false);
  }

  /** Completes a message that starts where the name of the value would stand. */
  Problem within(String prefix) {
    return this == INDETERMINATE
        ? this
        : new Problem(severity, rule, prefix + message, spoilsValue);
  }
}
