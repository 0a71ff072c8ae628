package org.armature.express.internal.parse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.armature.express.SchemaProblem;
import org.armature.express.internal.source.ExpressScanner;
import org.armature.express.internal.source.ProblemKind;
import org.armature.express.internal.source.SourceText;

/** Cuts a file into schemas and their items, so that an error in one item spoils no other. */
final class FileParser {
  private static final Set<String> ALGORITHMS = Set.of("FUNCTION", "PROCEDURE", "RULE");
  private static final Set<String> ALGORITHM_ENDS =
      Set.of("END_FUNCTION", "END_PROCEDURE", "END_RULE");
  private static final Set<String> ITEMS =
      Set.of(
          "USE",
          "REFERENCE",
          "CONSTANT",
          "TYPE",
          "ENTITY",
          "SUBTYPE_CONSTRAINT",
          "FUNCTION",
          "PROCEDURE",
          "RULE");
  private static final Set<String> BOUNDS = Set.of("SCHEMA", "END_SCHEMA");

  private final SourceText source;
  private final List<Lexeme> tokens;
  private final Descriptions descriptions;
  private final List<SchemaProblem> problems = new ArrayList<>();
  private final Map<Integer, Integer> algorithmEnds = new HashMap<>();
  private int position;

  FileParser(SourceText source) {
    this.source = source;
    ExpressScanner scanner = new ExpressScanner(source.text());
    tokens = Lexeme.scan(scanner);
    descriptions = new Descriptions(source.text(), scanner.remarks(), scanner.isPage());
    Deque<Integer> open = new ArrayDeque<>();
    for (int i = 0; i < tokens.size(); i++) {
      if (tokens.get(i).isAny(ALGORITHMS)) {
        open.push(i);
      } else if (tokens.get(i).isAny(ALGORITHM_ENDS) && !open.isEmpty()) {
        algorithmEnds.put(open.pop(), i);
      } else if (tokens.get(i).isAny(BOUNDS)) {
        open.clear();
      }
    }
  }

  ParsedFile parse() {
    List<ParsedSchema> schemas = new ArrayList<>();
    do {
      if (current().is("SCHEMA") && tokens.get(position + 1).isName()) {
        schemas.add(schema());
      } else if (current().kind == ExpressScanner.Kind.UNCLOSED_REMARK && !schemas.isEmpty()) {
        // Schemas cut from a page often keep the bracket that opened its last prose.
        position++;
      } else {
        boolean nameless = accept("SCHEMA");
        expected(nameless ? "the schema's name" : "SCHEMA");
        while (!atEnd() && !current().is("SCHEMA")) {
          position++;
        }
      }
    } while (!atEnd());
    return new ParsedFile(source, schemas, problems);
  }

  private ParsedSchema schema() {
    int start = tokens.get(position++).from;
    ParsedSchema schema = new ParsedSchema(source, descriptions, tokens.get(position++));
    if (current().kind == ExpressScanner.Kind.STRING) {
      position++;
    }
    if (!accept(";")) {
      expected("';'");
      skipToItem();
    }
    ItemParser items = new ItemParser(schema, problems);
    while (!atEnd() && !current().isAny(BOUNDS)) {
      if (current().isAny(ITEMS)) {
        int first = position;
        skipItem();
        items.parse(tokens.subList(first, position), current());
      } else {
        expected("a declaration");
        int first = position;
        skipToItem();
        schema.markLost(tokens.subList(first, position));
      }
    }
    if (accept("END_SCHEMA")) {
      if (!accept(";")) {
        expected("';'");
      }
    } else if (tokens.get(position - 1).kind != ExpressScanner.Kind.UNCLOSED_REMARK) {
      expected("END_SCHEMA");
    }
    schema.setExtent(schema.name(), start, tokens.get(position - 1).to);
    return schema;
  }

  /** Moves past the item's closing keyword and semicolon or, failing that, to the next item. */
  private void skipItem() {
    Lexeme first = current();
    String closing = first.is("USE") || first.is("REFERENCE") ? ";" : "END_" + first.getText();
    Integer algorithmEnd = algorithmEnds.get(position++);
    if (algorithmEnd != null) {
      position = algorithmEnd + 1;
    } else {
      while (!atEnd() && !startsItem() && !current().is(closing)) {
        position++;
      }
      if (!accept(closing) || closing.equals(";")) {
        return;
      }
    }
    accept(";");
  }

  private void skipToItem() {
    while (!atEnd() && !startsItem()) {
      position++;
    }
  }

  /** A keyword before a colon or comma is a name that the author should not have chosen. */
  private boolean startsItem() {
    return (current().isAny(ITEMS) || current().isAny(BOUNDS))
        && (tokens.get(position + 1).kind == ExpressScanner.Kind.WORD
            || current().is("END_SCHEMA"));
  }

  private boolean accept(String keyword) {
    boolean found = current().is(keyword);
    position += found ? 1 : 0;
    return found;
  }

  private void expected(String what) {
    String message = SyntaxMessages.of(what, current());
    problems.add(source.problem(ProblemKind.SYNTAX, current().from, current().to, message));
  }

  private boolean atEnd() {
    return current().kind == ExpressScanner.Kind.END;
  }

  private Lexeme current() {
    return tokens.get(position);
  }
}
