package org.armature.text.internal.parser;

import java.util.ArrayList;
import java.util.List;
import org.armature.io.Limits;
import org.armature.text.LineIndex;
import org.armature.text.TokenKind;
import org.armature.validation.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a text into statements. Parsing them one by one keeps memory bounded, and confines a syntax
 * error to its statement. Limits are enforced here, before the parser recurses.
 */
public final class StatementSplitter {
  private static final int MOST_ENTITIES_IN_HEAD = 500;

  /** How a statement begins. */
  private enum StatementHead {
    NONE,
    /** {@code import "stock.arm"}, which has no brackets. */
    PLAIN_DIRECTIVE,
    BRACKETED_DIRECTIVE,
    /** An instance without a name, which looks like an inline one. */
    NAMELESS,
    NAMED,
    POSITIONAL
  }

  private final Object file;
  private final String text;
  private final ArmScanner scanner;
  private final ArmScanner probe;
  private final TokenKind[] closers = new TokenKind[Limits.NESTING_DEPTH + 3];
  private @Nullable ArmToken name;
  private boolean cutOff;

  private StatementSplitter(Object file, String text) {
    this.file = file;
    this.text = text;
    scanner = new ArmScanner(text);
    probe = new ArmScanner(text);
  }

  /**
   * Every token but the comments between statements lies in one of the extents.
   *
   * @param file for the message if a limit is passed
   */
  public static List<StatementExtent> split(Object file, String text) throws InputException {
    StatementSplitter splitter = new StatementSplitter(file, text);
    List<StatementExtent> extents = new ArrayList<>();
    while (splitter.advance() != TokenKind.END) {
      extents.add(splitter.extent());
    }
    return extents;
  }

  private StatementExtent extent() throws InputException {
    int start = scanner.start();
    StatementHead head = headAt(start);
    boolean directive =
        head == StatementHead.PLAIN_DIRECTIVE || head == StatementHead.BRACKETED_DIRECTIVE;
    DirectiveKeyword keyword = directive ? scanner.keyword() : null;
    String defined = head == StatementHead.NONE || name == null ? null : name.name();
    int nameEnd = name == null ? start : name.end();
    cutOff = false;
    int end =
        switch (head) {
          case NONE -> endOfGarbage();
          case PLAIN_DIRECTIVE -> endOfTokensBefore(probe.end());
          default -> endOfBrackets(start, head);
        };
    scanner.moveTo(end);
    return new StatementExtent(start, end, keyword, defined, nameEnd, cutOff);
  }

  private TokenKind advance() throws InputException {
    TokenKind kind = scanner.next();
    int length = scanner.end() - scanner.start();
    if (kind == TokenKind.NUMBER && length > Limits.WORD_LENGTH) {
      throw refusal("a number is longer than the limit of " + Limits.WORD_LENGTH + " characters");
    } else if (length > Limits.TOKEN_LENGTH + 2) {
      throw refusal(
          "a string, name or comment is longer than the limit of "
              + Limits.TOKEN_LENGTH
              + " characters");
    }
    return kind;
  }

  private InputException refusal(String cause) {
    return new InputException(file, new LineIndex(text).line(scanner.start()), cause);
  }

  private int endOfTokensBefore(int end) throws InputException {
    while (scanner.end() < end) {
      advance();
    }
    return end;
  }

  private int endOfGarbage() throws InputException {
    while (true) {
      int end = scanner.end();
      boolean finished = scanner.kind().closes();
      if (advance() == TokenKind.END) {
        cutOff = !finished;
        return end;
      } else if (scanner.isFirstOnLine() && headAt(scanner.start()) != StatementHead.NONE) {
        return end;
      }
    }
  }

  /** Ends at the matching bracket or, if there is none, before the next instance. */
  private int endOfBrackets(int start, StatementHead head) throws InputException {
    int depth = 0;
    int deepest = Limits.NESTING_DEPTH + 1;
    int likelyEnd = -1;
    while (true) {
      int end = scanner.end();
      TokenKind previous = scanner.kind();
      TokenKind kind = advance();
      if (kind == TokenKind.END) {
        cutOff = likelyEnd < 0;
        return cutOff ? end : likelyEnd;
      } else if (kind.opens()) {
        deepest +=
            head == StatementHead.POSITIONAL && depth == 0 && previous == TokenKind.EQUALS ? 1 : 0;
        if (depth == deepest && likelyEnd >= 0) {
          return likelyEnd;
        } else if (depth == deepest) {
          throw refusal(
              "values are nested deeper than the limit of " + Limits.NESTING_DEPTH + " levels");
        }
        closers[depth++] = kind.closer();
      } else if (kind.closes()) {
        depth = depthAfter(kind, depth);
        if (depth == 0) {
          return scanner.end();
        }
      } else if (depth > 0 && scanner.isFirstOnLine() && kind.isName()) {
        StatementHead next = headAt(scanner.start());
        if (next == StatementHead.POSITIONAL || next == StatementHead.NAMED) {
          likelyEnd = likelyEnd < 0 ? end : likelyEnd;
          // In a list without commas, a reference and an inline instance look like a head too.
          boolean certain =
              next == StatementHead.POSITIONAL || closers[depth - 1] == TokenKind.CLOSE_BRACE;
          if (certain && indent(scanner.start()) <= indent(start)) {
            return likelyEnd;
          }
        }
      }
    }
  }

  /** A bracket closes the nearest of its kind, and whatever was left open inside that. */
  private int depthAfter(TokenKind closer, int depth) {
    for (int level = depth - 1; level >= 0; level--) {
      if (closers[level] == closer) {
        return level;
      }
    }
    return depth;
  }

  private int indent(int offset) {
    int from = offset;
    while (from > 0 && (text.charAt(from - 1) == ' ' || text.charAt(from - 1) == '\t')) {
      from--;
    }
    return offset - from;
  }

  /** Leaves the probe on the head's last token, and sets the name that the head gives. */
  private StatementHead headAt(int offset) {
    name = null;
    TokenKind first = probe.moveTo(offset).next();
    if (!first.isName()) {
      return StatementHead.NONE;
    }
    ArmToken firstToken = probe.token();
    DirectiveKeyword keyword = probe.keyword();
    if (probe.next() == TokenKind.EQUALS) {
      name = firstToken;
      TokenKind next = probe.next();
      boolean part = next == TokenKind.WORD && probe.next() == TokenKind.OPEN_PARENTHESIS;
      return part || next == TokenKind.OPEN_PARENTHESIS
          ? StatementHead.POSITIONAL
          : StatementHead.NONE;
    }
    StatementHead head = first == TokenKind.WORD ? instanceHead() : StatementHead.NONE;
    if (head != StatementHead.NONE || keyword == null) {
      return head;
    }
    name = null;
    probe.moveTo(firstToken.end());
    return directiveHead(keyword);
  }

  private StatementHead instanceHead() {
    for (int i = 0; probe.kind() == TokenKind.AMPERSAND && i < MOST_ENTITIES_IN_HEAD; i++) {
      if (probe.next() != TokenKind.WORD) {
        return StatementHead.NONE;
      }
      probe.next();
    }
    if (probe.kind().isName()) {
      name = probe.token();
      return probe.next() == TokenKind.OPEN_BRACE ? StatementHead.NAMED : StatementHead.NONE;
    }
    return probe.kind() == TokenKind.OPEN_BRACE ? StatementHead.NAMELESS : StatementHead.NONE;
  }

  private StatementHead directiveHead(DirectiveKeyword keyword) {
    TokenKind operand = probe.next();
    name =
        keyword == DirectiveKeyword.REFERENCE && operand == TokenKind.HASH_NUMBER
            ? probe.token()
            : null;
    boolean text = operand == TokenKind.STRING;
    boolean fits =
        switch (keyword) {
          case SCHEMA -> text || operand == TokenKind.WORD && !probe.isFirstOnLine();
          case IMPORT, ANCHOR, SIGNATURE -> text;
          case REFERENCE -> (text || name != null) && probe.next() == TokenKind.STRING;
          case HEADER -> operand == TokenKind.WORD && probe.next() == TokenKind.OPEN_PARENTHESIS;
          case DATA -> operand == TokenKind.OPEN_BRACKET;
        };
    return !fits
        ? StatementHead.NONE
        : probe.kind().opens() ? StatementHead.BRACKETED_DIRECTIVE : StatementHead.PLAIN_DIRECTIVE;
  }
}
