package org.armature.export.internal.ocl;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** The spelling of OCL. */
final class Ocl {
  /** Stands for the receiver in a call of a definition. No name or literal can hold it. */
  static final char RECEIVER = '\u0001';

  static final String OBJECT = OclExport.OBJECT_CLASS;

  private static final Set<String> RESERVED =
      Set.of(
          ("and attr body context def derive else endif endpackage false if implies in init inv"
                  + " invalid let not null oper or package post pre self static then true xor"
                  + " Bag Boolean Collection Integer OclAny OclInvalid OclMessage OclVoid Invalid"
                  + " OrderedSet Real Sequence Set String Tuple UnlimitedNatural")
              .split(" "));
  private static final Pattern PLAIN_NAME = Pattern.compile("[A-Za-z]\\w*");

  private Ocl() {}

  /** Takes the wanted name, with a number after it if it is reserved or taken. */
  static String freeName(String wanted, Set<String> taken) {
    String name = wanted;
    for (int i = 2; RESERVED.contains(name) || !taken.add(name); i++) {
      name = wanted + i;
    }
    return name;
  }

  static String name(String name) {
    boolean plain = PLAIN_NAME.matcher(name).matches() && !RESERVED.contains(name);
    return plain ? name : "_" + string(name);
  }

  /** A literal in printable ASCII, so that it means the same in any encoding. */
  static String string(String text) {
    StringBuilder literal = new StringBuilder("'");
    for (char c : text.toCharArray()) {
      if (c == '\'' || c == '\\') {
        literal.append('\\').append(c);
      } else if (c < ' ' || c > '~') {
        literal.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        literal.append(c);
      }
    }
    return literal.append('\'').toString();
  }

  static String strings(Collection<String> texts) {
    return sequence(texts.stream().map(Ocl::string).toList());
  }

  static String sequence(List<String> members) {
    return "Sequence{" + String.join(", ", members) + "}";
  }

  static String call(String definition, String... arguments) {
    return call(definition, List.of(arguments));
  }

  static String call(String definition, List<String> arguments) {
    return RECEIVER + definition + "(" + String.join(", ", arguments) + ")";
  }

  static String conditional(String condition, String then, String otherwise) {
    return "if " + condition + " then " + then + " else " + otherwise + " endif";
  }

  /** Such as {@code source->select(variable | body)}. */
  static String iterator(String source, String operation, String variable, String body) {
    return source + "->" + operation + "(" + variable + " | " + body + ")";
  }

  static String let(String name, String type, String value, String body) {
    return "let " + name + " : " + type + " = " + value + " in " + body;
  }

  /**
   * The declaration of a tuple's part. OCL reads a null collection as one with a null member, so a
   * collection stands as the only member of another.
   */
  static String part(String name, String type) {
    return name(name) + " : " + (isSequence(type) ? "Sequence(" + type + ")" : type);
  }

  static String part(String name, String type, String value) {
    return part(name, type) + " = " + (isSequence(type) ? "Sequence{" + value + "}" : value);
  }

  static String readPart(String tuple, String name, String type) {
    return tuple + "." + name(name) + (isSequence(type) ? "->first()" : "");
  }

  private static boolean isSequence(String type) {
    return type.startsWith("Sequence(");
  }

  static String infix(String left, String operator, String right) {
    return primary(left) + " " + operator + " " + primary(right);
  }

  /** The expression in parentheses, unless it needs none to be an operand or a receiver. */
  static String primary(String expression) {
    boolean loose = expression.startsWith("-") || find(expression, 0, " ") < expression.length();
    return loose ? "(" + expression + ")" : expression;
  }

  /** Where the first of these characters stands outside literals and brackets, else the length. */
  static int find(String text, int from, String wanted) {
    int depth = 0;
    for (int i = from; i < text.length(); i++) {
      char c = text.charAt(i);
      if (depth == 0 && wanted.indexOf(c) >= 0) {
        return i;
      } else if (c == '\'') {
        i = endOfLiteral(text, i);
      } else if (c == '(' || c == '{') {
        depth++;
      } else if (c == ')' || c == '}') {
        depth--;
      }
    }
    return text.length();
  }

  private static int endOfLiteral(String text, int opening) {
    int i = opening + 1;
    while (text.charAt(i) != '\'') {
      i += text.charAt(i) == '\\' ? 2 : 1;
    }
    return i;
  }

  /** Splits at the spaces outside literals. */
  static List<String> words(String text) {
    List<String> words = new ArrayList<>();
    int start = 0;
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) == '\'') {
        i = endOfLiteral(text, i);
      } else if (text.charAt(i) == ' ') {
        words.add(text.substring(start, i));
        start = i + 1;
      }
    }
    words.add(text.substring(start));
    return words;
  }
}
