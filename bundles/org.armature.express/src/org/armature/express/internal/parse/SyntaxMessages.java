package org.armature.express.internal.parse;

import java.util.List;
import org.armature.express.internal.source.ExpressScanner;
import org.armature.schema.Names;
import org.jspecify.annotations.Nullable;

/** Words a syntax error. */
final class SyntaxMessages {
  private static final int LONGEST_SHOWN = 40;

  private SyntaxMessages() {}

  /** Takes null for what was expected if the text nests too deeply. */
  static String of(@Nullable String expected, Lexeme found) {
    if (expected == null) {
      return "the text is nested too deeply; split it into smaller parts";
    }
    return switch (found.kind) {
      case UNCLOSED_REMARK -> "this remark is never closed; remarks nest, so each (* needs its *)";
      case UNCLOSED_STRING -> "this string is not closed on its line; add the closing quote";
      case END -> "expected " + unquoted(expected) + ", but the file ends";
      default ->
          "expected " + unquoted(expected) + ", but found " + shown(found) + hint(expected, found);
    };
  }

  /** The end of a message that suggests the keyword which a name is close to. */
  static String keywordHint(Lexeme name) {
    List<String> keywords =
        Lexeme.KEYWORDS.keySet().stream().filter(word -> word.length() > 3).sorted().toList();
    return name.isName() ? Names.suggestion(name.getText(), keywords) : "";
  }

  private static String hint(String expected, Lexeme found) {
    if (found.kind == ExpressScanner.Kind.WORD && !found.isName() && expected.contains("name")) {
      return "; a reserved word cannot be a name";
    }
    return keywordHint(found);
  }

  private static String unquoted(String expected) {
    return expected.matches("'\\w+'") ? expected.replace("'", "") : expected;
  }

  private static String shown(Lexeme found) {
    String text = found.getText();
    if (found.kind == ExpressScanner.Kind.STRING) {
      return "a string";
    }
    if (found.kind == ExpressScanner.Kind.SYMBOL && text.charAt(0) > '~') {
      return String.format("the character U+%04X", text.codePointAt(0));
    }
    return "'"
        + (text.length() > LONGEST_SHOWN ? text.substring(0, LONGEST_SHOWN) + "..." : text)
        + "'";
  }
}
