package org.armature.part21.internal;

import org.armature.schema.data.Envelope;

/** What a file's edition of Part 21 lets it hold. */
public final class EditionLimits {
  private EditionLimits() {}

  /** Whether the header's implementation level is one of edition 3. */
  public static boolean isThird(Envelope envelope) {
    for (Envelope.HeaderEntry entry : envelope.header()) {
      if (entry.name().equals("FILE_DESCRIPTION") && entry.values().size() > 1) {
        return entry.values().get(1) instanceof String level && level.startsWith("4");
      }
    }
    return false;
  }

  /** Whether {@code #NAME} is a constant of the schema, and not a mistyped instance name. */
  public static boolean allowsConstants(Envelope envelope) {
    return isThird(envelope) || !envelope.anchors().isEmpty() || !envelope.references().isEmpty();
  }
}
