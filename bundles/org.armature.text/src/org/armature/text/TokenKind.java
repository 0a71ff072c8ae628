package org.armature.text;

import org.armature.text.internal.parser.ArmScanner;
import org.armature.text.parser.antlr.internal.InternalArmParser;

/** The kinds of token. */
public enum TokenKind {
  WORD(InternalArmParser.RULE_ID),
  HASH_NUMBER(InternalArmParser.RULE_HASH_NUMBER),
  STRING(InternalArmParser.RULE_STRING),
  NUMBER(InternalArmParser.RULE_NUMBER),
  ITEM(InternalArmParser.RULE_ITEM),
  BINARY(InternalArmParser.RULE_BINARY),
  VERBATIM(InternalArmParser.RULE_VERBATIM),
  UNSET(InternalArmParser.DollarSign),
  DERIVED(InternalArmParser.Asterisk),
  OPEN_BRACE(InternalArmParser.LeftCurlyBracket),
  CLOSE_BRACE(InternalArmParser.RightCurlyBracket),
  OPEN_BRACKET(InternalArmParser.LeftSquareBracket),
  CLOSE_BRACKET(InternalArmParser.RightSquareBracket),
  OPEN_PARENTHESIS(InternalArmParser.LeftParenthesis),
  CLOSE_PARENTHESIS(InternalArmParser.RightParenthesis),
  COLON(InternalArmParser.Colon),
  COMMA(InternalArmParser.Comma),
  AMPERSAND(InternalArmParser.Ampersand),
  EQUALS(InternalArmParser.EqualsSign),
  SPACE(InternalArmParser.RULE_SPACE),
  LINE_COMMENT(InternalArmParser.RULE_LINE_COMMENT),
  BLOCK_COMMENT(InternalArmParser.RULE_BLOCK_COMMENT),
  MALFORMED(InternalArmParser.RULE_MALFORMED),
  END(InternalArmParser.EOF);

  private final int parserType;

  TokenKind(int parserType) {
    this.parserType = parserType;
  }

  public int parserType() {
    return parserType;
  }

  /** The kind of the token that a text begins with. */
  public static TokenKind of(String text) {
    return new ArmScanner(text).nextOfAnyKind();
  }

  public boolean isComment() {
    return this == LINE_COMMENT || this == BLOCK_COMMENT;
  }

  /** Whether it can name an instance. */
  public boolean isName() {
    return this == WORD || this == HASH_NUMBER;
  }

  public boolean opens() {
    return this == OPEN_BRACE || this == OPEN_BRACKET || this == OPEN_PARENTHESIS;
  }

  public boolean closes() {
    return this == CLOSE_BRACE || this == CLOSE_BRACKET || this == CLOSE_PARENTHESIS;
  }

  /** The bracket that closes this one. */
  public TokenKind closer() {
    return switch (this) {
      case OPEN_BRACE -> CLOSE_BRACE;
      case OPEN_BRACKET -> CLOSE_BRACKET;
      case OPEN_PARENTHESIS -> CLOSE_PARENTHESIS;
      default -> END;
    };
  }
}
