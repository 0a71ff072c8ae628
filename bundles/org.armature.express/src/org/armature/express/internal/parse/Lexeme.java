package org.armature.express.internal.parse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.antlr.runtime.CommonToken;
import org.armature.express.internal.language.parser.antlr.internal.InternalExpressParser;
import org.armature.express.internal.source.ExpressScanner;
import org.armature.schema.Names;
import org.jspecify.annotations.Nullable;

/** A token for the generated parser. The text of a keyword is in upper case. */
final class Lexeme extends CommonToken {
  private static final long serialVersionUID = 1L;

  /** A type that no rule of the grammar takes. */
  private static final int STRAY = InternalExpressParser.tokenNames.length;

  static final Map<String, Integer> KEYWORDS = keywords();

  final ExpressScanner.Kind kind;
  final int from;
  final int to;

  /** Set on the {@code ?} that stands for text which does not parse. */
  final @Nullable String flaw;

  private Lexeme(
      ExpressScanner.Kind kind, int type, String text, int from, int to, @Nullable String flaw) {
    super(type, text);
    this.kind = kind;
    this.from = from;
    this.to = to;
    this.flaw = flaw;
  }

  /** All tokens, of which the last is of kind END. */
  static List<Lexeme> scan(ExpressScanner scanner) {
    List<Lexeme> tokens = new ArrayList<>();
    Map<String, Lexeme> seen = new HashMap<>();
    ExpressScanner.Kind kind;
    do {
      kind = scanner.next();
      boolean unclosed = kind == ExpressScanner.Kind.UNCLOSED_REMARK;
      String text = unclosed ? "(*" : scanner.token();
      Lexeme like = seen.get(text);
      if (like == null) {
        like = classify(kind, text);
        seen.put(text, like);
      }
      int from = scanner.start();
      tokens.add(new Lexeme(kind, like.type, like.text, from, from + text.length(), null));
    } while (kind != ExpressScanner.Kind.END);
    for (int i = 2; i < tokens.size() - 1; i++) {
      if (isNameOf1994(tokens, i)) {
        Lexeme word = tokens.get(i);
        word.setType(InternalExpressParser.RULE_ID);
        word.setText(Names.lower(word.text));
      }
    }
    return tokens;
  }

  private static Lexeme classify(ExpressScanner.Kind kind, String text) {
    String upper = Names.upper(text);
    Integer keyword = KEYWORDS.get(upper);
    if (keyword != null && (kind == ExpressScanner.Kind.WORD || upper.equals(text))) {
      return new Lexeme(kind, keyword, upper, 0, 0, null);
    }
    int type =
        switch (kind) {
          case WORD -> InternalExpressParser.RULE_ID;
          case NUMERAL -> InternalExpressParser.RULE_NUMERAL;
          case STRING -> InternalExpressParser.RULE_STRING;
          case BITS -> InternalExpressParser.RULE_BITS;
          default -> STRAY;
        };
    return new Lexeme(kind, type, text, 0, 0, null);
  }

  /** Some keywords came with the 2004 edition, and older schemas may use them as names. */
  private static boolean isNameOf1994(List<Lexeme> tokens, int index) {
    Lexeme next = tokens.get(index + 1);
    return switch (tokens.get(index).text) {
      case "WITH" -> !tokens.get(index - 2).is("BASED_ON");
      case "BASED_ON", "RENAMED", "SUBTYPE_CONSTRAINT" -> !next.isName();
      case "EXTENSIBLE" -> !next.isAny(Set.of("SELECT", "ENUMERATION", "GENERIC_ENTITY"));
      case "TOTAL_OVER" -> !next.is("(");
      default -> false;
    };
  }

  private static Map<String, Integer> keywords() {
    Map<String, Integer> keywords = new HashMap<>();
    String[] names = InternalExpressParser.tokenNames;
    for (int type = 0; type < names.length; type++) {
      if (names[type].startsWith("'")) {
        keywords.put(
            names[type].substring(1, names[type].length() - 1).replace("\\\\", "\\"), type);
      }
    }
    return keywords;
  }

  /** A keyword that the text lacks, placed at this token. */
  Lexeme supply(String keyword) {
    int keywordType = Objects.requireNonNull(KEYWORDS.get(keyword));
    return new Lexeme(ExpressScanner.Kind.SYMBOL, keywordType, keyword, from, to, null);
  }

  /** Stands for the tokens from this one to the last. */
  Lexeme flawUpTo(Lexeme last, String reason) {
    int indeterminate = supply("?").type;
    return new Lexeme(
        ExpressScanner.Kind.SYMBOL, indeterminate, "?", from, Math.max(from, last.to), reason);
  }

  boolean isName() {
    return type == InternalExpressParser.RULE_ID;
  }

  boolean is(String keyword) {
    return text.equals(keyword);
  }

  boolean isAny(Set<String> keywords) {
    return keywords.contains(text);
  }
}
