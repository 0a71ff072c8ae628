package org.armature.mapping.internal;

import org.armature.schema.internal.Schema;
import org.armature.schema.internal.data.Population;

/** Reads STEP data as the modules' ARM. */
public final class MimToArm {
  private MimToArm() {}

  /** Whether the schema has the MIM's product entities. */
  public static boolean applies(Schema schema) {
    return schema.entity("product_definition_formation") != null;
  }

  public static Population view(Population mim) {
    throw new UnsupportedOperationException("the ARM view is not written yet");
  }

  public static Mapped convert(Population mim) {
    throw new UnsupportedOperationException("conversion to the ARM is not written yet");
  }
}
