package org.armature.text.internal.parser;

/** The first syntax error of a statement. */
public final class MalformedStatementException extends Exception {
  private static final long serialVersionUID = 1L;

  private final ArmToken token;

  public MalformedStatementException(ArmToken token, String problem) {
    super(problem, null, false, false);
    this.token = token;
  }

  public ArmToken token() {
    return token;
  }
}
