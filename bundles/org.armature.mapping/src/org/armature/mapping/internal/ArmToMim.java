package org.armature.mapping.internal;

import org.armature.schema.internal.data.Population;

/** Writes ARM data as AP242. */
public final class ArmToMim {
  private ArmToMim() {}

  public static Mapped convert(Population arm) {
    throw new UnsupportedOperationException("conversion to the MIM is not written yet");
  }
}
