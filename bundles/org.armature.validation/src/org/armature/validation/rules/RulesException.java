package org.armature.validation.rules;

import org.armature.validation.InputException;

/** A mistake in rules that a user wrote, which is no fault of the file under check. */
public final class RulesException extends InputException {
  private static final long serialVersionUID = 1L;

  public RulesException(String file, int line, String cause) {
    super(file, line, cause);
  }
}
