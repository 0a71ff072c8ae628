package org.armature.validation;

import java.util.Locale;

/** How much a finding matters. */
public enum Severity {
  /** The data breaks the standard. */
  ERROR,
  /** The data is doubtful, or breaks what the standard says in prose only. */
  WARNING;

  /** The word that reports use. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
