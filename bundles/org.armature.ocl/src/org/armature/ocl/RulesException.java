package org.armature.ocl;

import org.armature.validation.InputException;

/** A mistake in OCL that a user wrote. */
public final class RulesException extends InputException {
  private static final long serialVersionUID = 1L;

  public RulesException(String file, int line, String cause) {
    super(file, line, cause);
  }
}
