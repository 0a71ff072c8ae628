package org.armature.engine.internal.value;

/** Ends an evaluation that cannot finish. The message is the reason that the report gives. */
public final class UnfinishedException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public UnfinishedException(String reason) {
    super(reason, null, false, false);
  }
}
