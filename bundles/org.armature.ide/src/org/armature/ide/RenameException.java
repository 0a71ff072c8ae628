package org.armature.ide;

/** A rename is refused. The message is for the user. */
public final class RenameException extends Exception {
  private static final long serialVersionUID = 1L;

  public RenameException(String message) {
    super(message);
  }
}
