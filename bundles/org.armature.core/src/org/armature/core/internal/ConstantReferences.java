package org.armature.core.internal;

import java.util.List;
import org.armature.schema.Names;
import org.armature.schema.Slot;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Values;
import org.armature.validation.rules.Findings;
import org.armature.validation.rules.StructuralRule;

/** Finds the names such as {@code @INCH} and {@code #ORIGIN} that are no constant of the schema. */
final class ConstantReferences {
  private final Findings findings;
  private final String schemaName;
  private final List<String> constants;

  ConstantReferences(List<String> constants, String schemaName, Findings findings) {
    this.findings = findings;
    this.schemaName = schemaName;
    this.constants = constants;
  }

  /** The structural checks must have run: they mark every value that holds such a name. */
  void check(List<Instance> irregular) {
    for (Instance instance : irregular) {
      for (int i = 0; instance.hasFaults() && i < instance.values().length; i++) {
        Slot slot = instance.type().slot(i);
        if (slot != null) {
          Values.forEachLeaf(instance.values()[i], value -> check(instance, slot, value));
        }
      }
    }
  }

  private void check(Instance instance, Slot slot, Object value) {
    if (value instanceof Values.Verbatim name && name.token().matches("[#@][A-Za-z_]\\w*")) {
      String wanted = Names.upper(name.token().substring(1));
      if (!constants.contains(wanted)) {
        findings.error(
            StructuralRule.UNRESOLVED_REFERENCE,
            instance,
            slot,
            "%s refers to %s, which is no constant of the schema %s%s"
                .formatted(
                    slot.name(), name.token(), schemaName, Names.suggestion(wanted, constants)));
      }
    }
  }
}
