package org.armature.ocl.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.armature.validation.rules.RulesException;
import org.jspecify.annotations.Nullable;

/**
 * Finds the clauses of an OCL document. Eclipse OCL would do it too, but drops comments and lines.
 */
public final class OclSplitter {
  private static final Set<String> KEYWORDS =
      Set.of("package", "endpackage", "context", "inv", "def");

  /** A comment, a string, a word, a run of blanks, or else one sign. */
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?s)--[^\n]*|/\\*(?:.*?\\*/)?|'(?:[^'\\\\]++|\\\\.)*+'|\\p{javaJavaIdentifierPart}+|\\s+|.");

  /** A word, a string or a sign, with the lines of the comments that stand directly before it. */
  private record Token(String text, int start, int line, List<String> comment) {}

  private final String file;
  private final String text;
  private final List<Token> tokens = new ArrayList<>();
  private final List<OclClause> clauses = new ArrayList<>();
  private String scope = "";
  private @Nullable Token context;
  private int invariants;

  private OclSplitter(String file, String text) {
    this.file = file;
    this.text = text.replace("\r\n", "\n").replace('\r', '\n');
  }

  public static List<OclClause> split(String file, String text) throws RulesException {
    return new OclSplitter(file, text).clauses();
  }

  /** The words, strings and single signs of an expression. */
  static List<String> words(String expression) throws RulesException {
    OclSplitter splitter = new OclSplitter("", expression);
    splitter.scan();
    return splitter.tokens.stream().map(Token::text).toList();
  }

  private List<OclClause> clauses() throws RulesException {
    scan();
    int start = 0;
    for (int end = 1; end <= tokens.size(); end++) {
      if (end == tokens.size()
          || KEYWORDS.contains(tokens.get(end).text) && !tokens.get(end - 1).text.equals(".")) {
        clause(tokens.get(start), tokens.subList(start + 1, end));
        start = end;
      }
    }
    return clauses;
  }

  private void clause(Token keyword, List<Token> rest) throws RulesException {
    Token last = rest.isEmpty() ? keyword : rest.get(rest.size() - 1);
    switch (keyword.text) {
      case "package" -> {
        require(rest.size() == 1, keyword, "package takes one name");
        scope = last.text;
      }
      case "endpackage" -> {
        require(rest.isEmpty(), last, "expected package or context after endpackage");
        scope = "";
      }
      case "context" -> {
        require(
            rest.size() == 1, last, "context takes the name of one entity, followed by inv or def");
        context = last;
      }
      case "inv", "def" -> constraint(keyword, rest);
      default ->
          throw new RulesException(
              file, keyword.line, "expected context, but found " + keyword.text);
    }
  }

  /** Takes {@code inv name: body}, and {@code inv name('message'): body} as newer OCL has it. */
  private void constraint(Token keyword, List<Token> rest) throws RulesException {
    Token entity = context;
    if (entity == null) {
      throw new RulesException(file, keyword.line, keyword.text + " needs a context before it");
    }
    int colon = rest.stream().map(Token::text).toList().indexOf(":");
    boolean withMessage =
        colon == 4
            && rest.get(1).text.equals("(")
            && rest.get(2).text.startsWith("'")
            && rest.get(3).text.equals(")");
    require(
        (colon == 0 || colon == 1 || withMessage) && colon + 1 < rest.size(),
        keyword,
        "expected " + keyword.text + " NAME: EXPRESSION");
    Token first = rest.get(colon + 1);
    Token last = rest.get(rest.size() - 1);
    Map<String, String> tags = new HashMap<>();
    String meaning = readComment(keyword.comment, tags);
    if (withMessage) {
      String quoted = rest.get(2).text;
      tags.put("message", quoted.substring(1, quoted.length() - 1).replace("\\'", "'"));
    }
    boolean definition = keyword.text.equals("def");
    invariants += definition ? 0 : 1;
    String name = definition ? first.text : colon == 0 ? "inv" + invariants : rest.get(0).text;
    String body = text.substring(first.start, last.start + last.text.length());
    clauses.add(
        new OclClause(
            file,
            scope,
            entity.text,
            entity.line,
            definition,
            name,
            body,
            first.line,
            meaning,
            tags));
  }

  private static String readComment(List<String> lines, Map<String, String> tags) {
    StringJoiner meaning = new StringJoiner(" ");
    boolean firstParagraph = true;
    for (String raw : lines) {
      String line = raw.strip();
      while (line.startsWith("*")) {
        line = line.substring(1).strip();
      }
      firstParagraph &= !line.startsWith("@") && (!line.isEmpty() || meaning.length() == 0);
      if (line.startsWith("@")) {
        int space = (line + " ").indexOf(' ');
        tags.put(line.substring(1, space), line.substring(space).strip());
      } else if (firstParagraph && !line.isEmpty()) {
        meaning.add(line);
      }
    }
    return meaning.toString();
  }

  private void require(boolean condition, Token place, String cause) throws RulesException {
    if (!condition) {
      throw new RulesException(file, place.line, cause);
    }
  }

  private void scan() throws RulesException {
    List<String> comment = new ArrayList<>();
    int line = 1;
    for (Matcher found = TOKEN.matcher(text); found.find(); ) {
      String token = found.group();
      if (token.equals("/*") || token.equals("'")) {
        String what = token.equals("'") ? "string" : "comment";
        throw new RulesException(file, line, "this " + what + " is never closed");
      } else if (token.startsWith("--") || token.startsWith("/*")) {
        comment.addAll(
            token.substring(2, token.length() - (token.startsWith("/*") ? 2 : 0)).lines().toList());
      } else if (!token.isBlank()) {
        tokens.add(new Token(token, found.start(), line, comment));
        comment = new ArrayList<>();
      }
      line += token.length() - token.replace("\n", "").length();
    }
  }
}
