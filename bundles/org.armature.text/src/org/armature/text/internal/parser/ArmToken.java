package org.armature.text.internal.parser;

import org.antlr.runtime.CommonToken;
import org.armature.text.ArmLiterals;
import org.armature.text.TokenKind;

/** A token and its place in the whole text. */
public final class ArmToken extends CommonToken {
  private static final long serialVersionUID = 1L;

  private final String source;
  private final TokenKind kind;
  private int reach;

  ArmToken(String source, TokenKind kind, int start, int end) {
    super(parserType(source, kind, start, end));
    this.source = source;
    this.kind = kind;
    this.start = start;
    stop = end - 1;
    reach = end;
    channel = kind == TokenKind.SPACE || kind.isComment() ? HIDDEN_CHANNEL : DEFAULT_CHANNEL;
  }

  private static int parserType(String source, TokenKind kind, int start, int end) {
    DirectiveKeyword keyword =
        kind == TokenKind.WORD ? DirectiveKeyword.at(source, start, end) : null;
    return keyword == null ? kind.parserType() : keyword.parserType();
  }

  public TokenKind kind() {
    return kind;
  }

  public int start() {
    return start;
  }

  public int end() {
    return stop + 1;
  }

  /** The end of the aggregate or typed value that this token begins, or else its own. */
  int reach() {
    return reach;
  }

  void setReach(int reach) {
    this.reach = reach;
  }

  @Override
  public String getText() {
    return source.substring(start, end());
  }

  /** A word without its quotes, or an instance number without leading zeros. */
  public String name() {
    return ArmLiterals.name(getText());
  }

  /** The token for a message: short, and with nothing that a terminal would obey. */
  public String excerpt() {
    return ArmLiterals.excerpt(source, start, end());
  }
}
