package org.armature.part21.internal.read;

import java.io.IOException;
import org.armature.schema.data.Span;
import org.armature.validation.rules.StructuralRule;
import org.jspecify.annotations.Nullable;

/** What stands before and after the exchange structure, or in its place. */
final class Surroundings {
  private static final int LONGEST_PREAMBLE = 1 << 20;
  private static final int LONGEST_GAP = 64;

  /** First bytes, in upper case, and what they tell. */
  private static final String[][] SIGNATURES = {
    {"PK\3\4", "a zip archive"},
    {"PK\5\6", "an empty zip archive"},
    {"\037\213", "a gzip file"},
    {"7Z\274\257", "a 7-Zip archive"},
    {"RAR!", "a RAR archive"},
    {"%PDF", "a PDF document"},
    {"\211PNG", "a PNG image"},
    {"\377\330\377", "a JPEG image"},
    {"\320\317\021\340", "an Office or native CAD file"},
    {"<?XML", "XML"},
    {"<!DOCTYPE HTML", "a web page"},
    {"<HTML", "a web page"},
    {"{\\RTF", "an RTF document"},
  };

  /** The same for text that may also stand before an exchange structure. */
  private static final String[][] TEXT_SIGNATURES = {
    {"VERSION HTTPS://GIT-LFS", "a Git LFS pointer; fetch the file with git lfs pull"},
    {"SOLID ", "an STL mesh"},
    {"SCHEMA ", "a schema or .arm text"},
    {"{", "JSON"},
  };

  private final ByteWindow source;
  private final ReadFindings faults;

  Surroundings(ByteWindow source, ReadFindings faults) {
    this.source = source;
    this.faults = faults;
  }

  /**
   * Moves to the first keyword of the exchange structure.
   *
   * @return null if there is one, or else why the file cannot be read
   */
  @Nullable String findStart() throws IOException {
    if (source.skipSpaces() == ByteWindow.END) {
      return "the file is empty";
    }
    String kind = kind(SIGNATURES);
    if (kind == null) {
      kind = kind(TEXT_SIGNATURES);
      try {
        source.peekToken();
      } catch (SyntaxError unclosed) {
        return "the file begins with a comment that is never closed";
      }
      if (source.isAt(ExchangeReader.OPENING) || isAtStatement("HEADER")) {
        return null;
      }
      Span stray = source.place(0);
      boolean binary = false;
      long end = source.offset() + LONGEST_PREAMBLE;
      for (int c = source.next(); c != ByteWindow.END && source.offset() < end; c = source.next()) {
        binary |= c < ' ' && !ByteWindow.isSpace(c);
        if (c != '-' && isAtStatement(ExchangeReader.OPENING)) {
          faults.warning(StructuralRule.SYNTAX, stray, "the text before ISO-10303-21; is ignored");
          return null;
        }
      }
      kind = kind == null && binary ? "binary data" : kind;
    }
    return "this is not a Part 21 file: "
        + (kind == null ? "it does not begin with ISO-10303-21;" : "it looks like " + kind);
  }

  /** Reads to the end of the file from the first stray byte after the exchange structure. */
  void skipRest(Span stray) throws IOException {
    for (int c = ' '; c != ByteWindow.END; c = source.next()) {
      if (c != '-' && isAtStatement(ExchangeReader.OPENING)) {
        faults.syntaxError(
            source.place(ExchangeReader.OPENING.length()),
            "a second exchange structure begins here and is not read; a file holds only one");
        faults.markLossy();
        return;
      }
    }
    faults.warning(StructuralRule.SYNTAX, stray, "the text after END-ISO-10303-21; is ignored");
  }

  private boolean isAtStatement(String keyword) throws IOException {
    int length = source.match(keyword);
    int ahead = length;
    while (length > 0 && ahead < LONGEST_GAP && ByteWindow.isSpace(source.peek(ahead))) {
      ahead++;
    }
    return length > 0 && source.peek(ahead) == ';';
  }

  private @Nullable String kind(String[][] signatures) throws IOException {
    for (String[] signature : signatures) {
      if (source.match(signature[0]) > 0) {
        return signature[1];
      }
    }
    return null;
  }
}
