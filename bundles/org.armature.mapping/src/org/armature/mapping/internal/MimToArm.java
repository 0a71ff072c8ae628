package org.armature.mapping.internal;

import org.armature.schema.internal.Schema;
import org.armature.schema.internal.data.Population;

/** Reads STEP data as the modules' ARM. */
public final class MimToArm {
  private MimToArm() {}

  /** Whether the schema has the MIM's product entities. */
  public static boolean applies(Schema schema) {
    return schema.entity("product") != null && schema.entity("product_definition_formation") != null && schema.entity("product_definition") != null;
  }

  /**
   * The ARM instances that a population stands for, each with the name and place of its source. A
   * value is of its attribute's type, or unreadable. Time and memory are linear in the input.
   */
  public static Population view(Population mim) {
    return ArmView.of(mim, Ledger.NONE);
  }

  public static Mapped convert(Population mim) {
    throw new UnsupportedOperationException("conversion to the ARM is not written yet");
  }
}
