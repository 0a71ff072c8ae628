package org.armature.core;

/** The two levels at which ISO 10303 describes product data. */
public enum Level {
  /** The reference model, in an engineer's terms: parts, versions, views. */
  ARM,
  /** The interpreted model, which STEP files hold. */
  MIM
}
