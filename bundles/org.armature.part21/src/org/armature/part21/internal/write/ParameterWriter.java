package org.armature.part21.internal.write;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.function.ToLongFunction;
import org.armature.part21.internal.Decimals;
import org.armature.schema.Symbol;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Values;
import org.armature.validation.InputException;
import org.jspecify.annotations.Nullable;

/** Spells values in Part 21 notation, in ASCII. */
public final class ParameterWriter {
  private static final int MOST_PLAIN_DIGITS = 16;
  private static final int MOST_LEADING_ZEROS = 3;

  private final OutputBuffer out;
  private final ToLongFunction<Object> numbers;
  private final Map<String, byte[]> items = new HashMap<>();
  private final Map<String, byte[]> types = new HashMap<>();
  private boolean inData;
  private @Nullable String constant;

  /**
   * @param numbers gives the number to write for an instance or an unresolved reference
   */
  ParameterWriter(OutputBuffer out, ToLongFunction<Object> numbers) {
    this.out = out;
    this.numbers = numbers;
  }

  /** The notation of a value that holds no reference. */
  public static String spell(@Nullable Object value) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    OutputBuffer out = new OutputBuffer(bytes, 64);
    ToLongFunction<Object> none =
        reference -> {
          throw new IllegalArgumentException("a reference: " + reference);
        };
    new ParameterWriter(out, none).value(value);
    out.drain();
    return bytes.toString(StandardCharsets.UTF_8);
  }

  /** Says whether the values that follow are an instance's, among which a URI cannot stand. */
  void setInData(boolean inData) {
    this.inData = inData;
  }

  void list(@Nullable Object[] values, int first, int count) throws IOException {
    out.put('(');
    for (int i = 0; i < count; i++) {
      separate(i);
      value(values[first + i]);
    }
    out.put(')');
  }

  void value(@Nullable Object value) throws IOException {
    if (value instanceof Instance || value instanceof Values.Unresolved) {
      out.put('#');
      out.putInteger(numbers.applyAsLong(value));
    } else if (value instanceof String text) {
      string(text);
    } else if (value instanceof Object[] elements) {
      list(elements, 0, elements.length);
    } else if (value instanceof double[] reals) {
      out.put('(');
      for (int i = 0; i < reals.length; i++) {
        separate(i);
        real(reals[i]);
      }
      out.put(')');
    } else if (value instanceof Symbol symbol) {
      out.put('.');
      out.put(word(items, symbol.name(), VerbatimText.ITEM));
      out.put('.');
    } else if (value instanceof Double real) {
      real(real);
    } else if (value instanceof Long integer) {
      out.putInteger(integer);
    } else if (value == null || value == Values.Marker.DERIVED) {
      out.put(value == Values.Marker.DERIVED ? '*' : '$');
    } else {
      rareValue(value);
    }
  }

  private void rareValue(Object value) throws IOException {
    if (value instanceof long[] integers) {
      out.put('(');
      for (int i = 0; i < integers.length; i++) {
        separate(i);
        out.putInteger(integers[i]);
      }
      out.put(')');
    } else if (value instanceof Values.Typed typed) {
      out.put(word(types, typed.type(), VerbatimText.KEYWORD));
      out.put('(');
      value(typed.value());
      out.put(')');
    } else if (value instanceof Values.Binary binary) {
      out.put('"' + VerbatimText.BINARY.upper(binary.digits()) + '"');
    } else if (value instanceof Values.Verbatim verbatim) {
      verbatim(verbatim.token());
    } else if (value == Values.Marker.UNREADABLE) {
      throw new InputException("a value that could not be read cannot be written");
    } else if (value instanceof BigInteger) {
      out.put(VerbatimText.INTEGER.upper(value.toString()));
    } else {
      throw new IllegalArgumentException("not a value: " + value.getClass());
    }
  }

  private void verbatim(String token) throws IOException {
    if (VerbatimText.NUMBERED.fits(token) || !inData && VerbatimText.URI.fits(token)) {
      out.put(token);
    } else if (!inData) {
      throw new InputException("the value " + token + " can stand only in an instance");
    } else {
      out.put(VerbatimText.CONSTANT.upper(token));
      constant = token;
    }
  }

  /** A schema's constant, such as {@code #INCH}, if one has been written. */
  @Nullable String constant() {
    return constant;
  }

  private static byte[] word(Map<String, byte[]> known, String name, VerbatimText kind)
      throws InputException {
    byte[] bytes = known.get(name);
    if (bytes == null) {
      bytes = kind.upper(name).getBytes(StandardCharsets.US_ASCII);
      known.put(name, bytes);
    }
    return bytes;
  }

  private void separate(int index) throws IOException {
    if (index > 0) {
      out.put(',');
    }
  }

  private void real(double value) throws IOException {
    if (!Double.isFinite(value)) {
      throw new InputException("Part 21 cannot hold the real " + value);
    } else if (Double.doubleToRawLongBits(value) < 0) {
      out.put('-');
    }
    double size = Math.abs(value);
    if (size < 1e15 && size == (long) size) {
      out.putInteger((long) size);
      out.put('.');
      return;
    }
    Decimals.Decimal decimal = Decimals.shortest(size);
    int count = OutputBuffer.digitCount(decimal.digits());
    int point = count + decimal.exponent();
    if (point > 0 && point <= count && point <= MOST_PLAIN_DIGITS) {
      out.putDigits(decimal.digits(), count, point);
    } else if (point <= 0 && -point <= MOST_LEADING_ZEROS) {
      out.put('0');
      out.put('.');
      out.putDigits(0, -point, -1);
      out.putDigits(decimal.digits(), count, -1);
    } else {
      int exponent = Math.abs(point - 1);
      out.putDigits(decimal.digits(), count, 1);
      out.put('E');
      out.put(point > 0 ? '+' : '-');
      out.putDigits(exponent, Math.max(2, OutputBuffer.digitCount(exponent)), -1);
    }
  }

  private void string(String text) throws IOException {
    out.put('\'');
    int at = 0;
    while (at < text.length()) {
      char c = text.charAt(at);
      if (c >= 0x80) {
        at = run(text, at);
        continue;
      } else if (c < ' ' || c == 0x7f || c == '\'' && looksLikeEnd(text, at)) {
        out.put("\\X\\");
        out.putHex(c, 2);
      } else {
        if (c == '\'' || c == '\\') {
          out.put(c);
        }
        out.put(c);
      }
      at++;
    }
    out.put('\'');
  }

  /** Open CASCADE ends a string at any apostrophe before a comma or bracket, even a doubled one. */
  private static boolean looksLikeEnd(String text, int apostrophe) {
    int at = apostrophe + 1;
    while (at < text.length() && (text.charAt(at) == ' ' || text.charAt(at) == '"')) {
      at++;
    }
    return text.startsWith(",", at) || text.startsWith(")", at);
  }

  /** Writes characters beyond ASCII for as long as they are of one width, and returns their end. */
  private int run(String text, int start) throws IOException {
    int width = Character.charCount(text.codePointAt(start));
    out.put(width == 1 ? "\\X2\\" : "\\X4\\");
    int at = start;
    while (at < text.length()
        && text.charAt(at) >= 0x80
        && Character.charCount(text.codePointAt(at)) == width) {
      out.putHex(text.codePointAt(at), 4 * width);
      at += width;
    }
    out.put("\\X0\\");
    return at;
  }
}
