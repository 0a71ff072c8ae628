package org.armature.part21.internal.read;

import java.io.IOException;
import java.math.BigInteger;
import java.util.regex.Pattern;
import org.armature.io.Limits;
import org.armature.part21.internal.Decimals;
import org.armature.schema.data.Span;
import org.armature.schema.data.ValueText;

/** Reads integers, reals and the numbers of instances. */
final class NumberScanner {
  /** What {@link #scan} has found. */
  enum Kind {
    INTEGER,
    REAL,
    BIG_INTEGER
  }

  private static final Long[] SMALL = new Long[1024];
  private static final Double ZERO = 0.0;
  private static final Double ONE = 1.0;

  static {
    for (int i = 0; i < SMALL.length; i++) {
      SMALL[i] = (long) i;
    }
  }

  /** Compiled only for a file that needs them. */
  private static final class Spellings {
    static final Pattern INTEGER = Pattern.compile("[+-]?\\d++");
    static final Pattern REAL = Pattern.compile("[+-]?\\d++\\.\\d*+(E[+-]?\\d++)?");
    static final Pattern LOOSE_REAL =
        Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([EeDd][+-]?\\d++)?");
  }

  private final ByteWindow source;
  private final ReadFindings faults;
  private long bits;
  private BigInteger big = BigInteger.ZERO;

  NumberScanner(ByteWindow source, ReadFindings faults) {
    this.source = source;
    this.faults = faults;
  }

  /** The integer last read, or the bits of the real. */
  long bits() {
    return bits;
  }

  Object boxed(Kind kind, long value) {
    if (kind == Kind.INTEGER) {
      return value >= 0 && value < SMALL.length ? SMALL[(int) value] : Long.valueOf(value);
    } else if (kind == Kind.BIG_INTEGER) {
      return big;
    }
    double real = Double.longBitsToDouble(value);
    return value == 0 ? ZERO : real == 1 ? ONE : Double.valueOf(real);
  }

  Kind scan() throws IOException, SyntaxError {
    byte[] bytes = source.bytes;
    int at = source.position;
    boolean negative = bytes[at] == '-';
    int start = negative ? ++at : at;
    long digits = 0;
    int c;
    while (ByteWindow.isDigit(c = bytes[at])) {
      digits = 10 * digits + c - '0';
      at++;
    }
    if (at == start || at - start > Decimals.MOST_DIGITS) {
      return scanAny();
    } else if (c != '.') {
      return accept(at, Kind.INTEGER, negative ? -digits : digits);
    }
    int point = ++at;
    int exponent = 0;
    boolean cut = false;
    while (ByteWindow.isDigit(c = bytes[at])) {
      if (digits < 100_000_000_000_000_000L) {
        digits = 10 * digits + c - '0';
        exponent--;
      } else {
        cut |= c != '0';
      }
      at++;
    }
    if (c == 'E') {
      int sign = bytes[++at];
      int first = sign == '-' || sign == '+' ? ++at : at;
      int written = 0;
      while (ByteWindow.isDigit(c = bytes[at])) {
        written = 10 * written + c - '0';
        at++;
      }
      if (at == first || at - first > 4) {
        return scanAny();
      }
      exponent += sign == '-' ? -written : written;
    }
    double real = Decimals.toDouble(digits, exponent);
    if (at - point > 100
        || real > Double.MAX_VALUE
        || cut && real != Decimals.toDouble(digits + 1, exponent)) {
      return scanAny();
    }
    return accept(at, Kind.REAL, Double.doubleToRawLongBits(negative ? -real : real));
  }

  private Kind accept(int end, Kind kind, long value) throws IOException, SyntaxError {
    int c = source.bytes[end];
    if (c != ',' && c != ')' && c != ' ' && !isLastOnLine(end)) {
      return scanAny();
    }
    source.position = end;
    bits = value;
    return kind;
  }

  /** Whether a line ends here, and the next does not carry the token on. */
  private boolean isLastOnLine(int end) {
    byte[] bytes = source.bytes;
    int at = end;
    while (bytes[at] == '\r' || bytes[at] == '\n') {
      at++;
    }
    return bytes[at] == ' ' || bytes[at] == ',' || bytes[at] == ')';
  }

  private Kind scanAny() throws IOException, SyntaxError {
    Span start = source.place(0);
    StringBuilder spelling = new StringBuilder();
    for (int c = source.peek();
        ByteWindow.isWordPart(c) || c == '.' || c == '+' || c == '-' || isAtNonFinite();
        c = source.peekInToken()) {
      if (spelling.length() == Limits.WORD_LENGTH) {
        throw source.tooLong(start.line(), "a number", Limits.WORD_LENGTH);
      }
      spelling.append((char) source.next());
    }
    String text = spelling.toString();
    Span place = new Span(start.line(), start.column(), text.length());
    if (Spellings.INTEGER.matcher(text).matches()) {
      big = new BigInteger(text);
      bits = big.longValue();
      return big.bitLength() < Long.SIZE ? Kind.INTEGER : Kind.BIG_INTEGER;
    } else if (!Spellings.REAL.matcher(text).matches()) {
      if (!Spellings.LOOSE_REAL.matcher(text).matches()) {
        NonFiniteNumbers.refuse(text, place);
        throw new SyntaxError(place, ValueText.of(text) + " is not a number");
      } else if (source.peek() != ByteWindow.END) {
        faults.deviation(Deviation.LOOSE_REAL, place);
      }
    }
    double real = Double.parseDouble(text.replace('D', 'E').replace('d', 'E'));
    if (Double.isInfinite(real)) {
      throw new SyntaxError(place, ValueText.of(text) + " is too large for a real");
    }
    bits = Double.doubleToRawLongBits(real);
    return Kind.REAL;
  }

  /** Whether the rest of a spelling such as {@code 1.#INF} is next. */
  private boolean isAtNonFinite() throws IOException {
    return source.peek() == '#' && ByteWindow.isLetter(source.peek(1));
  }

  /** Reads the digits of a name such as {@code #12}, whose first character has been taken. */
  long scanName() throws IOException, SyntaxError {
    byte[] bytes = source.bytes;
    int start = source.position;
    int at = start;
    long number = 0;
    int c;
    while (ByteWindow.isDigit(c = bytes[at])) {
      number = 10 * number + c - '0';
      at++;
    }
    if (at == start || at - start > Decimals.MOST_DIGITS || !ByteWindow.endsToken(c)) {
      return scanAnyName();
    }
    source.position = at;
    return number;
  }

  private long scanAnyName() throws IOException, SyntaxError {
    if (!ByteWindow.isDigit(source.peekInToken())) {
      throw source.expected("the digits of an instance name");
    }
    long number = 0;
    while (ByteWindow.isDigit(source.peekInToken())) {
      int digit = source.next() - '0';
      if (number > (Long.MAX_VALUE - digit) / 10) {
        throw source.refusal(
            source.line(), "an instance name passes the limit of #" + Long.MAX_VALUE);
      }
      number = 10 * number + digit;
    }
    return number;
  }
}
