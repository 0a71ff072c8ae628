package org.armature.part21.internal.read;

import java.util.regex.Pattern;
import org.armature.schema.data.Span;
import org.armature.schema.data.ValueText;

/** What C libraries and other runtimes print for NaN and infinity, which Part 21 cannot hold. */
final class NonFiniteNumbers {
  private static final Pattern NAN =
      Pattern.compile("(?i)[+-]?([QS]?NAN[QS]?|1\\.#(IND|[QS]NAN))[\\d.]*+(E[+-]?\\d++)?");
  private static final Pattern INFINITY =
      Pattern.compile("(?i)[+-]?(INF|INFINITY|1\\.#INF)[\\d.]*+(E[+-]?\\d++)?");

  private NonFiniteNumbers() {}

  /** Throws if a token, which starts at this place, is such a spelling. */
  static void refuse(String token, Span start) throws SyntaxError {
    boolean nan = NAN.matcher(token).matches();
    if (nan || INFINITY.matcher(token).matches()) {
      throw new SyntaxError(
          new Span(start.line(), start.column(), token.length()),
          ValueText.of(token)
              + " stands for "
              + (nan ? "NaN (not a number)" : "infinity")
              + ", which Part 21 cannot hold; a calculation has failed in the sending system");
    }
  }
}
