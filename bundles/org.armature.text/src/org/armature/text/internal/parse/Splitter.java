package org.armature.text.internal.parse;

import java.util.ArrayList;
import java.util.List;
import org.armature.io.Limits;
import org.armature.validation.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a text into statements. Parsing them one by one keeps memory bounded, and confines a syntax
 * error to its statement. Limits are enforced here, before the parser recurses.
 */
public final class Splitter {
  private static final int MOST_ENTITIES_IN_HEAD = 500;

  /** How a statement begins. */
  private enum Head {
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
  private final Scanner scanner;
  private final Scanner probe;
  private final Kind[] closers = new Kind[Limits.NESTING_DEPTH + 3];
  private @Nullable Token name;
  private boolean cutOff;

  private Splitter(Object file, String text) {
    this.file = file;
    this.text = text;
    scanner = new Scanner(text);
    probe = new Scanner(text);
  }

  /**
   * Every token but the comments between statements lies in one of the chunks.
   *
   * @param file for the message if a limit is passed
   */
  public static List<Chunk> split(Object file, String text) throws InputException {
    Splitter splitter = new Splitter(file, text);
    List<Chunk> chunks = new ArrayList<>();
    while (splitter.advance() != Kind.END) {
      chunks.add(splitter.chunk());
    }
    return chunks;
  }

  private Chunk chunk() throws InputException {
    int start = scanner.start();
    Head head = headAt(start);
    boolean directive = head == Head.PLAIN_DIRECTIVE || head == Head.BRACKETED_DIRECTIVE;
    Keyword keyword = directive ? scanner.keyword() : null;
    String defined = head == Head.NONE || name == null ? null : name.name();
    cutOff = false;
    int end =
        switch (head) {
          case NONE -> endOfGarbage();
          case PLAIN_DIRECTIVE -> endOfTokensBefore(probe.end());
          default -> endOfBrackets(start, head);
        };
    scanner.moveTo(end);
    return new Chunk(start, end, keyword, defined, cutOff);
  }

  private Kind advance() throws InputException {
    Kind kind = scanner.next();
    int length = scanner.end() - scanner.start();
    if (kind == Kind.NUMBER && length > Limits.WORD_LENGTH) {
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
    return new InputException(file, new Lines(text).line(scanner.start()), cause);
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
      if (advance() == Kind.END) {
        cutOff = !finished;
        return end;
      } else if (scanner.isFirstOnLine() && headAt(scanner.start()) != Head.NONE) {
        return end;
      }
    }
  }

  /** Ends at the matching bracket or, if there is none, before the next instance. */
  private int endOfBrackets(int start, Head head) throws InputException {
    int depth = 0;
    int deepest = Limits.NESTING_DEPTH + 1;
    int likelyEnd = -1;
    while (true) {
      int end = scanner.end();
      Kind previous = scanner.kind();
      Kind kind = advance();
      if (kind == Kind.END) {
        cutOff = likelyEnd < 0;
        return cutOff ? end : likelyEnd;
      } else if (kind.opens()) {
        deepest += head == Head.POSITIONAL && depth == 0 && previous == Kind.EQUALS ? 1 : 0;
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
        Head next = headAt(scanner.start());
        if (next == Head.POSITIONAL || next == Head.NAMED) {
          likelyEnd = likelyEnd < 0 ? end : likelyEnd;
          // In a list without commas, a reference and an inline instance look like a head too.
          boolean certain = next == Head.POSITIONAL || closers[depth - 1] == Kind.CLOSE_BRACE;
          if (certain && indent(scanner.start()) <= indent(start)) {
            return likelyEnd;
          }
        }
      }
    }
  }

  /** A bracket closes the nearest of its kind, and whatever was left open inside that. */
  private int depthAfter(Kind closer, int depth) {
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
  private Head headAt(int offset) {
    name = null;
    Kind first = probe.moveTo(offset).next();
    if (!first.isName()) {
      return Head.NONE;
    }
    Token firstToken = probe.token();
    Keyword keyword = probe.keyword();
    if (probe.next() == Kind.EQUALS) {
      name = firstToken;
      Kind next = probe.next();
      boolean part = next == Kind.WORD && probe.next() == Kind.OPEN_PARENTHESIS;
      return part || next == Kind.OPEN_PARENTHESIS ? Head.POSITIONAL : Head.NONE;
    }
    Head head = first == Kind.WORD ? instanceHead() : Head.NONE;
    if (head != Head.NONE || keyword == null) {
      return head;
    }
    name = null;
    probe.moveTo(firstToken.end());
    return directiveHead(keyword);
  }

  private Head instanceHead() {
    for (int i = 0; probe.kind() == Kind.AMPERSAND && i < MOST_ENTITIES_IN_HEAD; i++) {
      if (probe.next() != Kind.WORD) {
        return Head.NONE;
      }
      probe.next();
    }
    if (probe.kind().isName()) {
      name = probe.token();
      return probe.next() == Kind.OPEN_BRACE ? Head.NAMED : Head.NONE;
    }
    return probe.kind() == Kind.OPEN_BRACE ? Head.NAMELESS : Head.NONE;
  }

  private Head directiveHead(Keyword keyword) {
    Kind operand = probe.next();
    name = keyword == Keyword.REFERENCE && operand == Kind.HASH_NUMBER ? probe.token() : null;
    boolean text = operand == Kind.STRING;
    boolean fits =
        switch (keyword) {
          case SCHEMA -> text || operand == Kind.WORD && !probe.isFirstOnLine();
          case IMPORT, ANCHOR, SIGNATURE -> text;
          case REFERENCE -> (text || name != null) && probe.next() == Kind.STRING;
          case HEADER -> operand == Kind.WORD && probe.next() == Kind.OPEN_PARENTHESIS;
          case DATA -> operand == Kind.OPEN_BRACKET;
        };
    return !fits
        ? Head.NONE
        : probe.kind().opens() ? Head.BRACKETED_DIRECTIVE : Head.PLAIN_DIRECTIVE;
  }
}
