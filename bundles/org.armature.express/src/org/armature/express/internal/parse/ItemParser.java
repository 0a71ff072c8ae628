package org.armature.express.internal.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.armature.express.SchemaProblem;
import org.armature.express.internal.source.ExpressScanner;
import org.armature.express.internal.source.ProblemKind;
import org.eclipse.emf.ecore.EObject;

/**
 * Parses the items of one schema. After an error it cuts out the least that holds it, and tries
 * again. What is cut from an expression or an algorithm leaves an {@link UnparsedCode} and is only
 * a warning.
 */
final class ItemParser {
  private static final int MOST_REPAIRS = 50;
  private static final Set<String> CLAUSES =
      Set.of("CONSTANT", "DERIVE", "INVERSE", "UNIQUE", "WHERE");

  private final ParsedSchema schema;
  private final List<SchemaProblem> problems;
  private final TreeParser parser;
  private List<Lexeme> tokens = List.of();
  private boolean damaged;

  ItemParser(ParsedSchema schema, List<SchemaProblem> problems) {
    this.schema = schema;
    this.problems = problems;
    parser = new TreeParser(schema);
  }

  /** Adds the item to the schema, or as much of it as can be saved. */
  void parse(List<Lexeme> item, Lexeme following) {
    tokens = new ArrayList<>(item);
    damaged = false;
    int faultless = problems.size();
    for (int repairs = 0; repairs < MOST_REPAIRS; repairs++) {
      try {
        EObject parsed = parser.item(tokens);
        schema.setExtent(parsed, item.get(0).from, item.get(item.size() - 1).to);
        schema.add(parsed, damaged);
        return;
      } catch (TreeParser.Failure failure) {
        if (!repair(failure, following)) {
          break;
        }
      }
    }
    schema.markLost(item);
    if (problems.subList(faultless, problems.size()).stream().noneMatch(SchemaProblem::isError)) {
      report(ProblemKind.SYNTAX, item.get(0), "this declaration has too many syntax errors");
    }
  }

  private boolean repair(TreeParser.Failure failure, Lexeme following) {
    int at = Math.min(failure.index, tokens.size());
    Lexeme found = at == tokens.size() ? following : tokens.get(at);
    String message = SyntaxMessages.of(failure.expected, found);
    if (at + 1 < tokens.size()
        && found.kind == ExpressScanner.Kind.WORD
        && !found.isName()
        && tokens.get(at + 1).isAny(Set.of(":", ","))) {
      message = SyntaxMessages.of("a name", found);
    } else if (at > 1 && tokens.get(at - 2).is(";") && !message.contains("; ")) {
      message += SyntaxMessages.keywordHint(tokens.get(at - 1));
    }
    String kind = tokens.get(0).getText();
    int closing = tokens.size() - 2;
    boolean closed = closing > 0 && tokens.get(closing).is("END_" + kind);
    if (closed && at <= closing && cutFlaw(at, closing, found, message)) {
      return true;
    }
    if (!damaged || at != closing) {
      report(ProblemKind.SYNTAX, found, message);
    }
    damaged = true;
    if (!closed || at > closing) {
      return false;
    }
    return kind.equals("ENTITY") && cutMember(at, closing);
  }

  /** Replaces the expression or body that holds the error, if one does. */
  private boolean cutFlaw(int at, int closing, Lexeme found, String message) {
    Lexeme first = tokens.get(0);
    String reason = "syntax error at " + schema.source().place(found.from) + ": " + message;
    boolean cut;
    if (first.is("FUNCTION") || first.is("PROCEDURE")) {
      cut = tokens.get(1).isName();
      if (cut) {
        replace(2, closing, first.supply(";"), first.flawUpTo(first, reason), first.supply(";"));
        if (first.is("FUNCTION")) {
          replace(2, 2, first.supply(":"), first.supply("GENERIC"));
        }
      }
    } else if (first.is("RULE") && at < lastIndexOf("WHERE", closing)) {
      int body = indexOf(";", 0, closing) + 1;
      cut = at >= body;
      if (cut) {
        replace(
            body, lastIndexOf("WHERE", closing), first.flawUpTo(first, reason), first.supply(";"));
      }
    } else {
      cut = cutExpression(at, closing, reason);
    }
    if (cut) {
      report(ProblemKind.FLAW, found, message + ProblemKind.FLAW_CONSEQUENCE);
    }
    return cut;
  }

  private boolean cutExpression(int at, int closing, String reason) {
    int clause = at - 1;
    while (clause >= 0 && !startsClause(clause)) {
      clause--;
    }
    if (clause < 0) {
      return false;
    }
    int start = Math.max(clause, lastIndexOf(";", at)) + 1;
    if (!tokens.get(clause).is("WHERE")) {
      start = indexOf(":=", start, at) + 1;
    } else if (start == at
        && (tokens.get(at).is(";") || tokens.get(at).kind == ExpressScanner.Kind.WORD)) {
      return false;
    } else if (isLabel(start)) {
      start += 2;
    }
    if (start > at) {
      return false;
    }
    int end = isLabel(at) && at > start ? at : indexOf(";", at, closing);
    Lexeme flaw = tokens.get(start).flawUpTo(tokens.get(end - 1), reason);
    replace(start, tokens.get(end).is(";") ? end + 1 : end, flaw, flaw.supply(";"));
    return true;
  }

  private boolean startsClause(int index) {
    return tokens.get(index).isAny(CLAUSES) && (index == 0 || tokens.get(index - 1).is(";"));
  }

  private boolean isLabel(int index) {
    return tokens.get(index).isName() && tokens.get(index + 1).is(":");
  }

  /** Drops the attribute, or the rest of the head, that holds the error. */
  private boolean cutMember(int at, int closing) {
    int previous = lastIndexOf(";", at);
    int end = indexOf(";", at, closing);
    if (previous < 0) {
      boolean named = tokens.get(1).isName() && end < closing;
      if (named) {
        replace(2, end);
      }
      return named;
    }
    int after = Math.min(end + 1, closing);
    boolean othersFollow = tokens.get(after).isName() || tokens.get(after).is("SELF");
    int start = previous + (startsClause(previous + 1) && othersFollow ? 2 : 1);
    replace(Math.min(start, after), after);
    return start < after;
  }

  /** The first index from start on, or else the limit. */
  private int indexOf(String keyword, int start, int limit) {
    int index = start;
    while (index < limit && !tokens.get(index).is(keyword)) {
      index++;
    }
    return Math.min(index, limit);
  }

  /** The last index before the limit, or else -1. */
  private int lastIndexOf(String keyword, int limit) {
    int index = limit - 1;
    while (index >= 0 && !tokens.get(index).is(keyword)) {
      index--;
    }
    return index;
  }

  private void replace(int from, int to, Lexeme... replacement) {
    tokens.subList(from, to).clear();
    tokens.addAll(from, List.of(replacement));
  }

  private void report(ProblemKind kind, Lexeme token, String message) {
    problems.add(schema.source().problem(kind, token.from, token.to, message));
  }
}
