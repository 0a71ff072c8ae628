package org.armature.ocl.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.armature.ocl.internal.PlainExpression.Kind;
import org.armature.schema.Schema;
import org.armature.validation.rules.RulesException;
import org.jspecify.annotations.Nullable;

/**
 * Parses our own clauses into {@link PlainExpression}s. They are valid OCL, so it checks no types.
 */
final class PlainParser {
  static final String SELF = "self";

  /** From the loosest to the tightest; a longer sign stands before its own start. */
  private static final List<List<String>> OPERATORS =
      List.of(List.of("or"), List.of("and"), List.of("=", "<>"), List.of("<=", ">=", "<", ">"));

  private static final Set<String> TYPE_TESTS = Set.of("oclIsKindOf", "oclIsTypeOf", "oclAsType");
  private static final Set<String> ITERATORS = Set.of("forAll", "exists", "collect");

  private final Schema schema;
  private final List<String> words;
  private final List<String> variables = new ArrayList<>(List.of(SELF));
  private int position;

  /** A clause's expression, with the parameters of a definition. */
  record Parsed(List<String> parameters, PlainExpression body) {}

  private PlainParser(Schema schema, List<String> words) {
    this.schema = schema;
    this.words = words;
  }

  /** Null if the clause goes beyond the part of OCL that this knows. */
  static @Nullable Parsed parse(OclRule rule) {
    try {
      PlainParser parser = new PlainParser(rule.schema(), OclSplitter.words(rule.clause().body()));
      List<String> parameters = rule.clause().definition() ? parser.heading() : List.of();
      PlainExpression body = parser.expression(0);
      return parser.position == parser.words.size() ? new Parsed(parameters, body) : null;
    } catch (RulesException | NotPlain beyond) {
      return null;
    }
  }

  private List<String> heading() {
    next();
    if (accept("(")) {
      do {
        variables.add(next());
        declaredType();
      } while (accept(","));
      expect(")");
    }
    declaredType();
    expect("=");
    return List.copyOf(variables.subList(1, variables.size()));
  }

  private void declaredType() {
    expect(":");
    typeName();
    if (accept("(")) {
      typeName();
      expect(")");
    }
  }

  private String typeName() {
    String name = next();
    return accept("::") ? typeName() : name;
  }

  private PlainExpression expression(int level) {
    if (level == OPERATORS.size()) {
      return accept("not") ? of(Kind.OPERATOR, "not", expression(level)) : calls(primary());
    }
    PlainExpression left = expression(level + 1);
    for (String operator = operator(level); operator != null; operator = operator(level)) {
      left = of(Kind.OPERATOR, operator, left, expression(level + 1));
    }
    return left;
  }

  private @Nullable String operator(int level) {
    for (String operator : OPERATORS.get(level)) {
      if (!(operator.equals("<") && isAt("<>")) && accept(operator)) {
        return operator;
      }
    }
    return null;
  }

  private PlainExpression primary() {
    String word = next();
    return switch (word) {
      case "null" -> literal(null);
      case "true", "false" -> literal(word.equals("true"));
      case "(" -> closedBy(")");
      case "if" -> of(Kind.IF, word, closedBy("then"), closedBy("else"), closedBy("endif"));
      case "let" -> let();
      case "Set" -> {
        expect("{");
        yield new PlainExpression(Kind.SET, word, null, list("}", new ArrayList<>()));
      }
      default -> word(word);
    };
  }

  private PlainExpression word(String word) {
    if (word.startsWith("'") && word.replace("\\\\", "").indexOf('\\') < 0) {
      return literal(word.substring(1, word.length() - 1).replace("\\\\", "\\"));
    } else if (Character.isDigit(word.charAt(0))
        && word.length() < 10
        && word.chars().allMatch(Character::isDigit)) {
      return literal(Long.valueOf(word));
    }
    return variables.contains(word)
        ? of(Kind.VARIABLE, word)
        : feature(of(Kind.VARIABLE, SELF), word);
  }

  private PlainExpression let() {
    String name = next();
    declaredType();
    expect("=");
    PlainExpression value = closedBy("in");
    return of(Kind.LET, name, value, knowing(name));
  }

  private PlainExpression knowing(String variable) {
    variables.add(variable);
    PlainExpression body = expression(0);
    variables.remove(variables.size() - 1);
    return body;
  }

  private PlainExpression calls(PlainExpression source) {
    if (accept(".")) {
      return calls(feature(source, next()));
    } else if (!accept("->")) {
      return source;
    }
    String name = next();
    expect("(");
    List<PlainExpression> operands = new ArrayList<>(List.of(source));
    if (!ITERATORS.contains(name)) {
      return calls(new PlainExpression(Kind.COLLECTION_CALL, name, null, list(")", operands)));
    }
    String variable = next();
    expect("|");
    operands.add(knowing(variable));
    expect(")");
    return calls(new PlainExpression(Kind.COLLECTION_CALL, name, variable, operands));
  }

  private PlainExpression feature(PlainExpression source, String name) {
    NotPlain.unless(Character.isLetter(name.charAt(0)));
    List<PlainExpression> operands = new ArrayList<>(List.of(source));
    if (TYPE_TESTS.contains(name)) {
      expect("(");
      String type = typeName();
      expect(")");
      return new PlainExpression(
          Kind.TYPE_TEST,
          name,
          type.equals("Real") ? Number.class : OclNames.type(type, List.of(schema)),
          operands);
    }
    boolean call = accept("(");
    return new PlainExpression(Kind.FEATURE, name, call, call ? list(")", operands) : operands);
  }

  private List<PlainExpression> list(String end, List<PlainExpression> into) {
    if (!accept(end)) {
      do {
        into.add(expression(0));
      } while (accept(","));
      expect(end);
    }
    return into;
  }

  private PlainExpression closedBy(String end) {
    PlainExpression inner = expression(0);
    expect(end);
    return inner;
  }

  private static PlainExpression literal(@Nullable Object value) {
    return new PlainExpression(Kind.LITERAL, "", value, List.of());
  }

  private static PlainExpression of(Kind kind, String text, PlainExpression... operands) {
    return new PlainExpression(kind, text, null, List.of(operands));
  }

  private String next() {
    NotPlain.unless(position < words.size());
    return words.get(position++);
  }

  private void expect(String text) {
    NotPlain.unless(accept(text));
  }

  private boolean accept(String text) {
    boolean found = isAt(text);
    position += !found ? 0 : Character.isLetter(text.charAt(0)) ? 1 : text.length();
    return found;
  }

  /** Each sign of an operator such as {@code <>} is a word of its own. */
  private boolean isAt(String text) {
    int count = Character.isLetter(text.charAt(0)) ? 1 : text.length();
    return position + count <= words.size()
        && text.equals(
            count == 1 ? words.get(position) : words.get(position).concat(words.get(position + 1)));
  }
}
