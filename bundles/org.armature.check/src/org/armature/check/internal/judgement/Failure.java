package org.armature.check.internal.judgement;

import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.armature.model.bundled.BundledSchemas;
import org.armature.schema.Names;
import org.armature.schema.Rule;
import org.armature.schema.Slot;
import org.armature.step.StepInstance;
import org.armature.validation.Finding;
import org.armature.validation.rules.StructuralRule;
import org.jspecify.annotations.Nullable;

/**
 * A finding of a formal rule, with what it takes to tell its cause.
 *
 * @param instance does not exist if the finding names none
 */
record Failure(Finding finding, StepInstance instance, Roles roles) {
  private static final Set<String> STRUCTURAL =
      Stream.of(StructuralRule.values()).map(StructuralRule::id).collect(Collectors.toSet());

  boolean isStructural() {
    return STRUCTURAL.contains(finding.rule());
  }

  /** The attribute at fault in lower case, or an empty string. */
  String attribute() {
    return Names.lower(Objects.requireNonNullElse(finding.attribute(), ""));
  }

  @Nullable Slot slot() {
    String attribute = finding.attribute();
    return attribute == null ? null : instance.instance().type().slot(attribute);
  }

  /** The value at fault, as the file has it. */
  @Nullable Object value() {
    Slot slot = slot();
    return slot == null ? null : instance.instance().values()[slot.index()];
  }

  /** The modules share names with the resources, and only the letter case tells them apart. */
  boolean isOfModule() {
    String id = finding.rule();
    if (!Character.isUpperCase(id.charAt(0)) || roles.isIfc()) {
      return false;
    }
    Rule rule = BundledSchemas.arm().rule(id);
    return rule != null && rule.id().equals(id);
  }
}
