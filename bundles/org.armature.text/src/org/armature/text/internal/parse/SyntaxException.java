package org.armature.text.internal.parse;

/** The first syntax error of a statement. */
public final class SyntaxException extends Exception {
  private static final long serialVersionUID = 1L;

  private final Token token;
  private final String problem;

  public SyntaxException(Token token, String problem) {
    super(problem, null, false, false);
    this.token = token;
    this.problem = problem;
  }

  public Token token() {
    return token;
  }

  public String problem() {
    return problem;
  }
}
