package org.armature.part21.internal.read;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import org.armature.io.Encodings;
import org.armature.io.Limits;
import org.armature.schema.Names;
import org.armature.schema.data.Span;
import org.armature.schema.data.Values;
import org.armature.validation.InputException;
import org.armature.validation.rules.StructuralRule;
import org.jspecify.annotations.Nullable;

/** Reads the tokens that stand between delimiters: strings, binaries, URIs and signatures. */
final class StringScanner {
  private static final int CACHE_SIZE = 1 << 12;
  private static final int LONGEST_SHARED = 64;

  private final ByteWindow source;
  private final ReadFindings faults;
  private final @Nullable Charset known;
  private final @Nullable String[] recent = new String[CACHE_SIZE];
  private byte[] raw = new byte[256];
  private int rawLength;
  private boolean guessed;

  /**
   * @param known the file's encoding if that is certain; the source then gives UTF-8
   */
  StringScanner(ByteWindow source, ReadFindings faults, @Nullable Charset known) {
    this.source = source;
    this.faults = faults;
    this.known = known;
  }

  /** Reads the string whose opening apostrophe is next. */
  String scan() throws IOException, SyntaxError {
    byte[] bytes = source.bytes;
    int start = source.position + 1;
    int at = start;
    int hash = 0;
    int c;
    while ((c = bytes[at]) >= ' ' && c != '\'' && c != '\\') {
      hash = 31 * hash + c;
      at++;
    }
    if (c != '\'' || bytes[at + 1] == '\'' || !ByteWindow.endsToken(bytes[at + 1])) {
      return scanAny();
    }
    source.position = at + 1;
    int length = at - start;
    if (length == 0) {
      return "";
    }
    String text = recent[slot(hash)];
    boolean same = text != null && text.length() == length;
    for (int i = 0; text != null && same && i < length; i++) {
      same = text.charAt(i) == bytes[start + i];
    }
    return text != null && same
        ? text
        : shared(new String(bytes, start, length, StandardCharsets.ISO_8859_1));
  }

  private String shared(String text) {
    if (text.length() > LONGEST_SHARED) {
      return text;
    }
    int slot = slot(text.hashCode());
    String earlier = recent[slot];
    if (earlier != null && earlier.equals(text)) {
      return earlier;
    }
    recent[slot] = text;
    return text;
  }

  private static int slot(int hash) {
    return (hash ^ hash >>> 12) & CACHE_SIZE - 1;
  }

  /** Decodes from one apostrophe to the next, since only the escapes tell which ends the string. */
  private String scanAny() throws IOException, SyntaxError {
    Span start = source.place(1);
    Escapes text = new Escapes();
    guessed = false;
    source.next();
    while (true) {
      collectToApostrophe(start);
      boolean wantsCharacter = text.append(decodeRaw(start, text), guessed);
      if (text.length() > Limits.TOKEN_LENGTH) {
        throw source.tooLong(start.line(), "a string", Limits.TOKEN_LENGTH);
      }
      int after = source.peekInToken();
      if (wantsCharacter && text.isPath() && (after == ',' || after == ')')) {
        text.keepPageEscape();
        break;
      } else if (wantsCharacter) {
        text.appendFromPage('\'');
        if (after == '\'' && isDoubledByMistake()) {
          text.note(Deviation.DOUBLED_PAGE_APOSTROPHE);
          source.next();
        }
      } else if (after == '\'') {
        text.appendApostrophe();
        source.next();
      } else {
        break;
      }
    }
    // What else is odd in a string that has run on is not the fault to report.
    int after = source.peekToken();
    if (after == ',' || after == ')' || after == ';') {
      for (Deviation deviation : text.deviations()) {
        faults.deviation(deviation, start);
      }
    }
    return shared(text.toString());
  }

  /** Whether the apostrophe that is next can neither end the string nor start a pair. */
  private boolean isDoubledByMistake() throws IOException {
    int ahead = 1;
    while (ahead < LONGEST_SHARED && ByteWindow.isSpace(source.peek(ahead))) {
      ahead++;
    }
    int c = source.peek(ahead);
    if (c == '\'' && ahead == 1) {
      return source.peek(2) == ',' || source.peek(2) == ')';
    }
    return ByteWindow.isWordPart(c);
  }

  /** Reads the binary whose opening quotation mark is next. */
  Values.Binary scanBinary() throws IOException, SyntaxError {
    Span start = source.place(1);
    source.next();
    rawLength = 0;
    while (HexFormat.isHexDigit(source.peekInToken())) {
      collect(source.next(), start, "binary");
    }
    if (source.peek() != '"') {
      throw source.expected("a hexadecimal digit or '\"'");
    }
    source.next();
    if (rawLength == 0 || raw[0] > (rawLength == 1 ? '0' : '3')) {
      throw new SyntaxError(
          start, "a binary starts with the number of its unused bits, from 0 to 3");
    }
    String digits = new String(raw, 0, rawLength, StandardCharsets.ISO_8859_1);
    if (!digits.equals(Names.upper(digits))) {
      faults.deviation(Deviation.LOWER_CASE_HEX, start);
    }
    return new Values.Binary(Names.upper(digits));
  }

  /** Reads a URI or an anchor's name, and returns it without its angle brackets. */
  String scanUri() throws IOException, SyntaxError {
    source.peekToken();
    Span start = source.place(1);
    source.expect('<');
    rawLength = 0;
    for (int c = source.peekInToken(); c != '>'; c = source.peekInToken()) {
      if (c < ' ' || c == '<') {
        throw new SyntaxError(start, "this '<' has no '>'");
      }
      collect(source.next(), start, "URI");
    }
    source.next();
    return decodeRaw(start, new Escapes());
  }

  /** Reads the content of a signature section, and the keyword that ends it. */
  String scanSignature(Span start) throws IOException, SyntaxError {
    rawLength = 0;
    while (source.match("ENDSEC;") == 0
        && (rawLength > 0 && raw[rawLength - 1] > ' ' || !source.isAt("ENDSEC"))) {
      int c = source.next();
      if (c == ByteWindow.END) {
        throw new SyntaxError(start, "this signature section has no ENDSEC;");
      } else if (c != '\r' || source.peek() != '\n') {
        collect(c == '\r' ? '\n' : c, start, "signature");
      }
    }
    source.accept("ENDSEC");
    return decodeRaw(start, new Escapes()).strip();
  }

  private void collectToApostrophe(Span start) throws IOException, SyntaxError {
    rawLength = 0;
    for (int c = source.next(); c != '\''; c = source.next()) {
      if (c == ByteWindow.END) {
        throw new SyntaxError(start, "this string is never closed");
      } else if (c != '\n' && c != '\r') {
        collect(c, start, "string");
      }
    }
  }

  private void collect(int c, Span start, String what) throws InputException {
    if (rawLength == Limits.TOKEN_LENGTH) {
      throw source.tooLong(start.line(), "a " + what, Limits.TOKEN_LENGTH);
    } else if (rawLength == raw.length) {
      raw = Arrays.copyOf(raw, 2 * rawLength);
    }
    raw[rawLength++] = (byte) c;
  }

  private String decodeRaw(Span start, Escapes text) {
    String decoded = new String(raw, 0, rawLength, StandardCharsets.UTF_8);
    if (decoded.indexOf('\uFFFD') < 0 || isUtf8(decoded)) {
      if (known == null && decoded.length() != rawLength) {
        text.note(Deviation.RAW_UTF_8);
      }
      return decoded;
    } else if (known == null) {
      guessed = true;
      text.note(Deviation.GUESSED_ENCODING);
      return Encodings.western(raw, rawLength);
    }
    faults.error(
        StructuralRule.ENCODING,
        start,
        "this text has bytes that are not " + known + "; give the file's encoding with --encoding");
    faults.markLossy();
    return decoded;
  }

  private boolean isUtf8(String decoded) {
    byte[] again = decoded.getBytes(StandardCharsets.UTF_8);
    return Arrays.equals(again, 0, again.length, raw, 0, rawLength);
  }
}
