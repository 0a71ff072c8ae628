package org.armature.validation;

import java.io.IOException;

/** The job cannot be done: a file is unreadable, or passes a limit. The message is for the user. */
public class InputException extends IOException {
  private static final long serialVersionUID = 1L;

  public InputException(String message) {
    super(message);
  }

  /** For a cause at a known line of a file. */
  public InputException(Object file, int line, String cause) {
    super(file + ":" + line + ": " + cause);
  }
}
