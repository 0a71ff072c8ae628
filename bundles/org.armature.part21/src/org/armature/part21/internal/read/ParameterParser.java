package org.armature.part21.internal.read;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.armature.io.Limits;
import org.armature.schema.Symbol;
import org.armature.schema.data.Span;
import org.armature.schema.data.ValueText;
import org.armature.schema.data.Values;
import org.armature.validation.InputException;
import org.jspecify.annotations.Nullable;

/** Reads parameters onto a stack, from which the caller takes them as one array. */
final class ParameterParser {
  private static final Object[] EMPTY = {};
  private static final int RECENT_BITS = 11;

  private final ByteWindow source;
  private final ReadFindings faults;
  private final NumberScanner numbers;
  private final StringScanner strings;
  private final KeywordScanner words;
  private final InstanceTable table;
  private final double[] @Nullable [] recentReals = new double[1 << RECENT_BITS][];
  private @Nullable Object[] stack = new Object[64];
  private int top;
  private long[] run = new long[64];
  private boolean inData;
  private boolean constantsAllowed;
  private boolean valueNamesSeen;

  ParameterParser(
      ByteWindow source,
      ReadFindings faults,
      NumberScanner numbers,
      StringScanner strings,
      KeywordScanner words,
      InstanceTable table) {
    this.source = source;
    this.faults = faults;
    this.numbers = numbers;
    this.strings = strings;
    this.words = words;
    this.table = table;
  }

  /** Outside the data, an instance's name stays a token, and a URI is a value. */
  void start(boolean data) {
    inData = data;
    top = 0;
  }

  /** Lets {@code #NAME} and {@code @NAME} stand for a schema's constants, as edition 3 does. */
  void allowConstants(boolean allowed) {
    constantsAllowed = allowed;
  }

  /** Takes on what a parser of another part of the file allows and has seen. */
  void adopt(ParameterParser other) {
    constantsAllowed |= other.constantsAllowed;
    valueNamesSeen |= other.valueNamesSeen;
  }

  /** Whether a name such as {@code @12} has been read. */
  boolean hasSeenValueNames() {
    return valueNamesSeen;
  }

  /** Reads a list in brackets onto the stack, and returns how many values it has. */
  int push() throws IOException, SyntaxError {
    source.expect('(');
    int first = top;
    if (source.peekToken() == ')') {
      source.position++;
    } else {
      pushRest(0);
    }
    return top - first;
  }

  /** Empties the stack. */
  @Nullable Object[] take() {
    return pop(0);
  }

  /** Reads a list in brackets outside the data. */
  List<@Nullable Object> plainList() throws IOException, SyntaxError {
    start(false);
    push();
    return Values.elements(take());
  }

  @Nullable Object value(int depth) throws IOException, SyntaxError {
    int c = source.peekToken();
    switch (c) {
      case '#':
        source.position++;
        return inData && ByteWindow.isDigit(source.bytes[source.position])
            ? table.get(numbers.scanName())
            : name('#');
      case '\'':
        return strings.scan();
      case '(':
        return aggregate(deeper(depth));
      case '$':
        source.position++;
        return null;
      case '*':
        source.position++;
        return Values.Marker.DERIVED;
      case '.':
        return ByteWindow.isDigit(source.peek(1)) ? number() : item();
      default:
        return startsNumber(c) ? number() : rareValue(c, depth);
    }
  }

  private Object number() throws IOException, SyntaxError {
    NumberScanner.Kind kind = numbers.scan();
    return numbers.boxed(kind, numbers.bits());
  }

  private Object item() throws IOException, SyntaxError {
    source.position++;
    if (!ByteWindow.isLetter(source.peekInToken())) {
      throw source.expected("an enumeration item after '.'");
    }
    Symbol item = words.scan().symbol();
    if (source.peek() != '.') {
      throw source.expected("'.' after the enumeration item " + ValueText.of(item.name()));
    }
    source.position++;
    return item;
  }

  private Object rareValue(int c, int depth) throws IOException, SyntaxError {
    if (KeywordScanner.isStart(c)) {
      Span start = source.place(0);
      String type = words.scan().name;
      if (source.peekToken() != '(' || source.match("(IND)") + source.match("(SNAN)") > 0) {
        NonFiniteNumbers.refuse(type, start);
      }
      if (source.peekToken() != '(') {
        throw new SyntaxError(
            new Span(start.line(), start.column(), type.length()),
            "expected a value, but found the word "
                + ValueText.of(type)
                + "; a string needs apostrophes, and an enumeration item points");
      }
      source.position++;
      Object value = value(deeper(depth));
      if (source.peekToken() != ')') {
        throw source.expected("')' after the one value of " + ValueText.of(type));
      }
      source.position++;
      return new Values.Typed(type, value);
    } else if (c == '"') {
      return strings.scanBinary();
    } else if (c == '@') {
      source.position++;
      return name('@');
    } else if (c == '<' && !inData) {
      return new Values.Verbatim("<" + strings.scanUri() + ">");
    }
    throw source.expected(c == ',' || c == ')' ? "a value ($ if it is unset)" : "a value");
  }

  private Object name(char sign) throws IOException, SyntaxError {
    if (constantsAllowed && ByteWindow.isLetter(source.peekInToken())) {
      return new Values.Verbatim(sign + words.scan().name);
    }
    long number = numbers.scanName();
    valueNamesSeen |= sign == '@';
    return sign == '#' && inData
        ? table.get(number)
        : new Values.Verbatim(sign + Long.toString(number));
  }

  /** Keeps numbers unboxed for as long as they are all of one kind. */
  private Object aggregate(int depth) throws IOException, SyntaxError {
    source.position++;
    int first = top;
    int c = source.peekToken();
    if (c == ')') {
      source.position++;
      return EMPTY;
    } else if (startsNumber(c)) {
      NumberScanner.Kind kind = numbers.scan();
      NumberScanner.Kind next = kind;
      int count = 0;
      while (next == kind && kind != NumberScanner.Kind.BIG_INTEGER) {
        if (count == run.length) {
          run = Arrays.copyOf(run, 2 * count);
        }
        run[count++] = numbers.bits();
        if (!hasMore()) {
          return kind == NumberScanner.Kind.REAL ? reals(count) : Arrays.copyOf(run, count);
        }
        next = startsNumber(source.peekToken()) ? numbers.scan() : null;
      }
      for (int i = 0; i < count; i++) {
        push(numbers.boxed(kind, run[i]));
      }
      if (next != null) {
        push(numbers.boxed(next, numbers.bits()));
        if (!hasMore()) {
          return pop(first);
        }
      }
    }
    pushRest(depth);
    return pop(first);
  }

  /** Most points and directions repeat a recent one, whose array they then share. */
  private double[] reals(int count) {
    long hash = count;
    for (int i = 0; i < count; i++) {
      hash = (hash ^ run[i] ^ run[i] >>> 32) * 0x9E3779B97F4A7C15L;
    }
    int place = (int) (hash >>> Long.SIZE - RECENT_BITS);
    double[] reals = recentReals[place];
    boolean same = reals != null && reals.length == count;
    for (int i = 0; reals != null && same && i < count; i++) {
      same = Double.doubleToRawLongBits(reals[i]) == run[i];
    }
    if (reals != null && same) {
      return reals;
    }
    reals = new double[count];
    for (int i = 0; i < count; i++) {
      reals[i] = Double.longBitsToDouble(run[i]);
    }
    recentReals[place] = reals;
    return reals;
  }

  private void pushRest(int depth) throws IOException, SyntaxError {
    Object value;
    do {
      value = value(depth);
      push(value);
    } while (value == null && isUnsetWithoutComma() || hasMore());
  }

  /** Some exporters write {@code $$} for two unset values. */
  private boolean isUnsetWithoutComma() throws IOException {
    boolean found = source.peekInToken() == '$';
    if (found) {
      faults.deviation(Deviation.UNSET_WITHOUT_COMMA, source.place(1));
    }
    return found;
  }

  private boolean hasMore() throws IOException, SyntaxError {
    int c = source.peekToken();
    if (c != ',' && c != ')') {
      throw source.expected("',' or ')'");
    }
    source.position++;
    return c == ',';
  }

  private void push(@Nullable Object value) {
    if (top == stack.length) {
      stack = Arrays.copyOf(stack, 2 * top);
    }
    stack[top++] = value;
  }

  private @Nullable Object[] pop(int first) {
    if (top == first) {
      return EMPTY;
    }
    @Nullable Object[] values = new Object[top - first];
    System.arraycopy(stack, first, values, 0, values.length);
    top = first;
    return values;
  }

  private int deeper(int depth) throws InputException {
    if (depth == Limits.NESTING_DEPTH) {
      throw source.refusal(
          source.line(),
          "the nesting of values passes the limit of " + Limits.NESTING_DEPTH + " levels");
    }
    return depth + 1;
  }

  private static boolean startsNumber(int c) {
    return ByteWindow.isDigit(c) || c == '-' || c == '+';
  }
}
