package org.armature.part21.internal.write;

import java.util.regex.Pattern;
import org.armature.io.Limits;
import org.armature.schema.Names;
import org.armature.schema.data.ValueText;
import org.armature.validation.InputException;

/**
 * Text that is written as it stands. Other formats allow more than Part 21 does, and what would not
 * read back is refused.
 */
enum VerbatimText {
  KEYWORD("the name", "!?[A-Z_][A-Z0-9_]*+"),
  ITEM("the enumeration item", "[A-Z_][A-Z0-9_]*+"),
  INTEGER("the integer", "-?\\d++"),
  BINARY("the binary", "0|[0-3][0-9A-F]++"),
  NUMBERED("the name", "[#@]\\d{1,19}+"),
  CONSTANT("the value", "[#@][A-Z_][A-Z0-9_]*+"),
  URI("the URI", "<[^<>\\x00-\\x1F]*+>"),
  SIGNATURE("the signature", "(?is)(?!.*ENDSEC\\s*+;|.*\\sENDSEC\\b|ENDSEC\\b).*+");

  private final String what;
  private final Pattern pattern;

  VerbatimText(String what, String pattern) {
    this.what = what;
    this.pattern = Pattern.compile(pattern);
  }

  boolean fits(String text) {
    return pattern.matcher(text).matches();
  }

  String checked(String text) throws InputException {
    if (!fits(text)) {
      throw new InputException("Part 21 cannot hold " + what + " " + ValueText.of(text));
    }
    return text;
  }

  String upper(String text) throws InputException {
    if (this != BINARY && text.length() > Limits.WORD_LENGTH) {
      throw new InputException(
          what
              + " "
              + ValueText.of(text)
              + " passes the limit of "
              + Limits.WORD_LENGTH
              + " characters");
    }
    return checked(Names.upper(text));
  }
}
