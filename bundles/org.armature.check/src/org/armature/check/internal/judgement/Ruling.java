package org.armature.check.internal.judgement;

import org.armature.schema.Names;

/** Where a formal failure ends. */
public enum Ruling {
  ERROR,
  WARNING,
  TOLERATED,
  /** It only follows from a failure on another instance, which is judged in its place. */
  CONSEQUENCE;

  @Override
  public String toString() {
    return this == CONSEQUENCE ? "left out" : Names.lower(name());
  }
}
