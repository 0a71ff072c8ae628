package org.armature.part21.internal.read;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.HashSet;
import java.util.Set;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Span;
import org.armature.validation.rules.Findings;
import org.jspecify.annotations.Nullable;

/** The scanners and tables that the parsers of one file share. */
final class Tokens {
  final ByteWindow source;
  final ReadFindings faults;
  final NumberScanner numbers;
  final StringScanner strings;
  final KeywordScanner words;
  final ParameterParser parameters;
  final InstanceTable table;

  /** The instances that the REFERENCE section places in other files. */
  final Set<Instance> externals = new HashSet<>();

  private final @Nullable Charset known;

  /**
   * @param known the file's encoding if that is certain
   */
  Tokens(ByteWindow source, ReadFindings faults, @Nullable Charset known, InstanceTable table) {
    this.known = known;
    this.table = table;
    this.source = source;
    this.faults = faults;
    numbers = new NumberScanner(source, faults);
    strings = new StringScanner(source, faults, known);
    words = new KeywordScanner(source);
    parameters = new ParameterParser(source, faults, numbers, strings, words, table);
  }

  /** Scanners for the window from this position on. They share only the table of instances. */
  Tokens forPart(int from) {
    Tokens part = new Tokens(source.part(from), new ReadFindings(new Findings()), known, table);
    part.parameters.adopt(parameters);
    return part;
  }

  /** Takes a semicolon. Where it is plain that only this is missing, the statement is kept. */
  void endStatement() throws IOException, SyntaxError {
    if (source.peek() != ';') {
      Span end = source.place(0);
      int c = source.peekToken();
      if (c != ';') {
        if (!Recovery.isAtInstance(source)
            && (source.line() == end.line() || !ByteWindow.isLetter(c))) {
          throw source.expected("';'");
        }
        faults.syntaxError(end, "';' is missing here");
        return;
      }
    }
    source.position++;
  }
}
