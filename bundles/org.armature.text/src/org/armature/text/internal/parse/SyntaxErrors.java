package org.armature.text.internal.parse;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Says in plain words why the parser stopped. */
final class SyntaxErrors {
  private final List<Token> tokens;

  private SyntaxErrors(List<Token> tokens) {
    this.tokens = tokens;
  }

  /**
   * Explains a stop at or shortly before the token at fault: the parser looks ahead past a word.
   *
   * @param tokens those of one statement, and then its end
   */
  static SyntaxException explain(String text, List<Token> tokens, int index) {
    SyntaxErrors errors = new SyntaxErrors(tokens);
    int stop = Math.min(index, tokens.size() - 1);
    Deque<Token> open = new ArrayDeque<>();
    for (Token token : tokens.subList(0, stop)) {
      if (token.kind().opens()) {
        open.push(token);
      } else if (token.kind().closes()) {
        open.poll();
      }
    }
    return open.isEmpty() ? errors.inHead(text) : errors.inBrackets(open.element(), stop);
  }

  private SyntaxException inHead(String text) {
    Token first = token(0);
    Keyword keyword = Keyword.at(text, first.start(), first.end());
    if (!first.kind().isName()) {
      return expected("an instance, as in Part bracket { ... }", 0);
    } else if (kind(1) == Kind.EQUALS) {
      return kind(2) == Kind.WORD
          ? expected("'(' after " + token(2).excerpt(), 3)
          : expected("an entity with its values after '='", 2);
    } else if (first.kind() == Kind.HASH_NUMBER) {
      return expected("'=' after " + first.excerpt(), 1);
    } else if (keyword != null) {
      return new SyntaxException(
          first, "malformed " + first.excerpt() + "; write it as in " + keyword.example());
    } else if (kind(1) == Kind.COLON) {
      return new SyntaxException(
          first, "the attribute " + first.excerpt() + " stands outside an instance's braces");
    }
    int next = 1;
    for (; kind(next) == Kind.AMPERSAND; next += 2) {
      if (kind(next + 1) != Kind.WORD) {
        return expected("an entity after '&'", next + 1);
      }
    }
    return kind(next).isName()
        ? expected("'{' after " + token(next).excerpt(), next + 1)
        : expected("a name and '{' after " + token(next - 1).excerpt(), next);
  }

  private SyntaxException inBrackets(Token bracket, int stop) {
    int at = stop;
    while (kind(at) == Kind.WORD
            && (at == stop && !startsAttribute(bracket, at - 1) || kind(at - 1) == Kind.AMPERSAND)
        || kind(at) == Kind.AMPERSAND && kind(at - 1) == Kind.WORD) {
      at++;
    }
    String closer =
        switch (bracket.kind()) {
          case OPEN_BRACE -> "'}'";
          case OPEN_BRACKET -> "']'";
          default -> "')'";
        };
    if (kind(at) == Kind.END) {
      return new SyntaxException(
          bracket, "this '" + bracket.text() + "' is not closed: " + closer + " is missing");
    } else if (kind(at - 1) == Kind.AMPERSAND) {
      return expected("an entity after '&'", at);
    } else if (kind(at - 2) == Kind.AMPERSAND) {
      return expected("'{' after " + token(at - 1).excerpt(), at);
    } else if (bracket.kind() != Kind.OPEN_BRACE) {
      boolean second =
          bracket.kind() == Kind.OPEN_PARENTHESIS && kind(at - 1) != Kind.OPEN_PARENTHESIS;
      return expected(
          second
              ? closer
              : bracket.kind() == Kind.OPEN_BRACKET ? "a value or " + closer : "a value",
          at);
    } else if (kind(at - 1) == Kind.COLON) {
      return expected("a value for " + token(at - 2).excerpt(), at);
    } else if (kind(at) == Kind.COLON && kind(at - 2) == Kind.COLON) {
      return new SyntaxException(
          token(at - 3),
          "the attribute " + token(at - 3).excerpt() + " has no value after its ':'");
    } else if (startsAttribute(bracket, at - 1)) {
      return kind(at) == Kind.OPEN_BRACE && kind(at - 2) == Kind.WORD && kind(at - 3) == Kind.COLON
          ? new SyntaxException(
              token(at - 1),
              "an inline instance has no name; define "
                  + token(at - 1).excerpt()
                  + " by itself and refer to it")
          : expected("':' after " + token(at - 1).excerpt(), at);
    }
    return expected("an attribute or " + closer, at);
  }

  private boolean startsAttribute(Token bracket, int index) {
    return bracket.kind() == Kind.OPEN_BRACE
        && kind(index) == Kind.WORD
        && kind(index - 1) != Kind.COLON;
  }

  private SyntaxException expected(String what, int index) {
    return kind(index) == Kind.END
        ? new SyntaxException(token(Math.min(index, tokens.size() - 1) - 1), "expected " + what)
        : new SyntaxException(
            token(index), "expected " + what + ", but found '" + token(index).excerpt() + "'");
  }

  private Token token(int index) {
    return tokens.get(Math.max(0, Math.min(index, tokens.size() - 1)));
  }

  private Kind kind(int index) {
    return index < 0 ? Kind.END : token(index).kind();
  }
}
