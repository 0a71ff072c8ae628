package org.armature.text.internal.parser;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.armature.text.TokenKind;

/** Says in plain words why the parser stopped. */
final class SyntaxErrors {
  private final List<ArmToken> tokens;

  private SyntaxErrors(List<ArmToken> tokens) {
    this.tokens = tokens;
  }

  /**
   * Explains a stop at or shortly before the token at fault: the parser looks ahead past a word.
   *
   * @param tokens those of one statement, and then its end
   */
  static MalformedStatementException explain(String text, List<ArmToken> tokens, int index) {
    SyntaxErrors errors = new SyntaxErrors(tokens);
    int stop = Math.min(index, tokens.size() - 1);
    Deque<ArmToken> open = new ArrayDeque<>();
    for (ArmToken token : tokens.subList(0, stop)) {
      if (token.kind().opens()) {
        open.push(token);
      } else if (token.kind().closes()) {
        open.poll();
      }
    }
    return open.isEmpty() ? errors.inHead(text) : errors.inBrackets(open.element(), stop);
  }

  private MalformedStatementException inHead(String text) {
    ArmToken first = token(0);
    DirectiveKeyword keyword = DirectiveKeyword.at(text, first.start(), first.end());
    if (!first.kind().isName()) {
      return expected("an instance, as in Part bracket { ... }", 0);
    } else if (kind(1) == TokenKind.EQUALS) {
      return kind(2) == TokenKind.WORD
          ? expected("'(' after " + token(2).excerpt(), 3)
          : expected("an entity with its values after '='", 2);
    } else if (first.kind() == TokenKind.HASH_NUMBER) {
      return expected("'=' after " + first.excerpt(), 1);
    } else if (keyword != null) {
      return new MalformedStatementException(
          first, "malformed " + first.excerpt() + "; write it as in " + keyword.example());
    } else if (kind(1) == TokenKind.COLON) {
      return new MalformedStatementException(
          first, "the attribute " + first.excerpt() + " stands outside an instance's braces");
    }
    int next = 1;
    for (; kind(next) == TokenKind.AMPERSAND; next += 2) {
      if (kind(next + 1) != TokenKind.WORD) {
        return expected("an entity after '&'", next + 1);
      }
    }
    return kind(next).isName()
        ? expected("'{' after " + token(next).excerpt(), next + 1)
        : expected("a name and '{' after " + token(next - 1).excerpt(), next);
  }

  private MalformedStatementException inBrackets(ArmToken bracket, int stop) {
    int at = stop;
    while (kind(at) == TokenKind.WORD
            && (at == stop && !startsAttribute(bracket, at - 1)
                || kind(at - 1) == TokenKind.AMPERSAND)
        || kind(at) == TokenKind.AMPERSAND && kind(at - 1) == TokenKind.WORD) {
      at++;
    }
    String closer =
        switch (bracket.kind()) {
          case OPEN_BRACE -> "'}'";
          case OPEN_BRACKET -> "']'";
          default -> "')'";
        };
    if (kind(at) == TokenKind.END) {
      return new MalformedStatementException(
          bracket, "this '" + bracket.getText() + "' is not closed: " + closer + " is missing");
    } else if (kind(at - 1) == TokenKind.AMPERSAND) {
      return expected("an entity after '&'", at);
    } else if (kind(at - 2) == TokenKind.AMPERSAND) {
      return expected("'{' after " + token(at - 1).excerpt(), at);
    } else if (bracket.kind() != TokenKind.OPEN_BRACE) {
      boolean second =
          bracket.kind() == TokenKind.OPEN_PARENTHESIS
              && kind(at - 1) != TokenKind.OPEN_PARENTHESIS;
      return expected(
          second
              ? closer
              : bracket.kind() == TokenKind.OPEN_BRACKET ? "a value or " + closer : "a value",
          at);
    } else if (kind(at - 1) == TokenKind.COLON) {
      return expected("a value for " + token(at - 2).excerpt(), at);
    } else if (kind(at) == TokenKind.COLON && kind(at - 2) == TokenKind.COLON) {
      return new MalformedStatementException(
          token(at - 3),
          "the attribute " + token(at - 3).excerpt() + " has no value after its ':'");
    } else if (startsAttribute(bracket, at - 1)) {
      return kind(at) == TokenKind.OPEN_BRACE
              && kind(at - 2) == TokenKind.WORD
              && kind(at - 3) == TokenKind.COLON
          ? new MalformedStatementException(
              token(at - 1),
              "an inline instance has no name; define "
                  + token(at - 1).excerpt()
                  + " by itself and refer to it")
          : expected("':' after " + token(at - 1).excerpt(), at);
    }
    return expected("an attribute or " + closer, at);
  }

  private boolean startsAttribute(ArmToken bracket, int index) {
    return bracket.kind() == TokenKind.OPEN_BRACE
        && kind(index) == TokenKind.WORD
        && kind(index - 1) != TokenKind.COLON;
  }

  private MalformedStatementException expected(String what, int index) {
    return kind(index) == TokenKind.END
        ? new MalformedStatementException(
            token(Math.min(index, tokens.size() - 1) - 1), "expected " + what)
        : new MalformedStatementException(
            token(index), "expected " + what + ", but found '" + token(index).excerpt() + "'");
  }

  private ArmToken token(int index) {
    return tokens.get(Math.max(0, Math.min(index, tokens.size() - 1)));
  }

  private TokenKind kind(int index) {
    return index < 0 ? TokenKind.END : token(index).kind();
  }
}
