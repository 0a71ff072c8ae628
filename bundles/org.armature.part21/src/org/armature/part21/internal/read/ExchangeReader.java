package org.armature.part21.internal.read;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.armature.io.Encodings;
import org.armature.io.ReadRequest;
import org.armature.part21.internal.Decimals;
import org.armature.part21.internal.EditionLimits;
import org.armature.schema.data.Envelope;
import org.armature.schema.data.Population;
import org.armature.schema.data.SchemaChoice;
import org.armature.schema.data.Span;
import org.armature.validation.rules.Findings;
import org.armature.validation.rules.StructuralRule;
import org.jspecify.annotations.Nullable;

/** Reads one exchange structure, statement by statement. */
public final class ExchangeReader {
  static final String OPENING = "ISO-10303-21";
  static final String CLOSING = "END-ISO-10303-21";

  private enum Section {
    NONE,
    HEADER,
    ANCHOR,
    REFERENCE,
    DATA
  }

  private final ReadRequest request;
  private final Findings findings;
  private final Tokens tokens;
  private final ByteWindow source;
  private final ReadFindings faults;
  private final Envelope envelope = new Envelope();
  private final Header header;
  private final LinkSections links;
  private Section section = Section.NONE;
  private @Nullable Span headerStart;
  private @Nullable Population population;
  private @Nullable DataReader instances;
  private boolean closed;

  private ExchangeReader(
      InputStream utf8, @Nullable Charset known, ReadRequest request, Findings findings) {
    this.request = request;
    this.findings = findings;
    source = new ByteWindow(utf8, request.file(), request.settings().cancelled());
    faults = new ReadFindings(findings);
    tokens = new Tokens(source, faults, known, new InstanceTable());
    header = new Header(tokens, envelope);
    links = new LinkSections(tokens, envelope);
  }

  public static Population read(InputStream content, ReadRequest request, Findings findings)
      throws IOException {
    byte[] start = content.readNBytes(Encodings.SAMPLE_SIZE);
    Encodings.Detected detected = Encodings.detect(start);
    int skipped = detected == null ? 0 : detected.markLength();
    Charset known = request.encoding();
    if (detected != null && (skipped > 0 || known == null)) {
      known = detected.charset();
    }
    PushbackInputStream in = new PushbackInputStream(content, Encodings.SAMPLE_SIZE);
    in.unread(start, skipped, start.length - skipped);
    boolean direct = known == null || known.equals(StandardCharsets.UTF_8);
    ExchangeReader reader =
        new ExchangeReader(
            known == null || direct ? in : new Transcoder(in, known), known, request, findings);
    return reader.readAll(request.encoding() == null ? detected : null);
  }

  private Population readAll(Encodings.@Nullable Detected detected) throws IOException {
    Surroundings surroundings = new Surroundings(source, faults);
    String unreadable = surroundings.findStart();
    if (unreadable != null) {
      faults.syntaxError(Span.FILE_START, unreadable);
      return withoutData();
    } else if (detected != null) {
      String found =
          detected.markLength() > 0 ? "begins with a byte-order mark for " : "seems to be in ";
      faults.warning(
          StructuralRule.ENCODING,
          Span.FILE_START,
          "the file " + found + detected.charset() + ", which Part 21 does not allow");
    }
    if (!source.isAt(OPENING)) {
      faults.syntaxError(source.place(0), "ISO-10303-21; is missing before HEADER;");
    }
    boolean whole = readStatements();
    if (whole) {
      readEnd(surroundings);
    }
    if (EditionLimits.isThird(envelope)) {
      faults.forgive(Deviation.RAW_UTF_8);
    }
    Population result = population;
    if (result == null || instances == null) {
      faults.finish();
      return withoutData();
    }
    if (whole) {
      if (!instances.isClosed() || tokens.parameters.hasSeenValueNames()) {
        links.checkInstances(result);
      }
      links.checkAnchors();
    }
    instances.finish();
    faults.finish();
    List<Envelope.DataSection> sections = envelope.dataSections();
    if (sections.size() == 1 && sections.get(0).parameters().isEmpty()) {
      sections.clear();
    }
    if (!whole || faults.isLossy()) {
      result.markIncomplete();
    }
    return result;
  }

  /** The one error says all, so the schema's absence is not reported. */
  private Population withoutData() throws IOException {
    SchemaChoice choice =
        request.schemas().choose(header.schemaNames(), Span.FILE_START, new Findings());
    Population empty = new Population(choice, envelope);
    empty.markIncomplete();
    return empty;
  }

  /** Reads up to the closing keyword. Returns false if the file ends before that. */
  private boolean readStatements() throws IOException {
    while (!closed) {
      int line = source.line();
      int column = source.column();
      source.mark();
      try {
        int c = source.peekToken();
        if (c == ByteWindow.END) {
          Span end = new Span(line, column, 0);
          faults.syntaxError(end, "the file is cut off: it ends before " + CLOSING + ";");
          return false;
        }
        line = source.line();
        column = source.column();
        source.mark();
        if (c == '#' && section == Section.DATA && instances != null) {
          instances.read();
        } else {
          readOther(c);
        }
      } catch (SyntaxError error) {
        if (!recover(error, new Span(line, column, 0))) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean recover(SyntaxError error, Span start) throws IOException {
    SyntaxError cause = new Recovery(source, section == Section.DATA).skip(error, start);
    boolean more = source.peek() != ByteWindow.END;
    faults.syntaxError(cause.place(), more ? cause.text() : "the file is cut off: " + cause.text());
    faults.leave();
    faults.markLossy();
    header.markBroken();
    closed = false;
    return more;
  }

  private void readOther(int c) throws IOException, SyntaxError {
    Span place = source.place(1);
    if (c == ';') {
      source.position++;
      faults.syntaxError(place, "this ';' ends no statement");
    } else if (readKeyword(place)) {
      tokens.endStatement();
    } else if (section == Section.ANCHOR) {
      links.readAnchor();
    } else if (section == Section.REFERENCE) {
      links.readReference();
    } else if (section == Section.DATA) {
      declareNameWithoutSign(place);
      throw source.expected("an instance such as #12=, or ENDSEC");
    } else if (Recovery.isAtInstance(source)) {
      missing(place, section == Section.HEADER ? "ENDSEC; DATA;" : "DATA;");
      section = Section.NONE;
      openData(place, List.of());
    } else if (section == Section.HEADER && KeywordScanner.isStart(c)) {
      if (source.accept("HEADER") || source.accept("SIGNATURE")) {
        throw new SyntaxError(place, "the name of a section cannot name a header entry");
      }
      header.readEntry();
    } else if (headerStart == null && source.match("FILE_") > 0) {
      missing(place, "HEADER;");
      headerStart = place;
      section = Section.HEADER;
    } else {
      throw source.expected(
          section == Section.HEADER
              ? "a header entry or ENDSEC"
              : headerStart == null ? "HEADER" : "DATA or " + CLOSING);
    }
  }

  /** Where only the # is lost, references to the instance are no further fault. */
  private void declareNameWithoutSign(Span place) throws IOException {
    long number = 0;
    for (int i = 0; i < Decimals.MOST_DIGITS && ByteWindow.isDigit(source.peek(i)); i++) {
      number = 10 * number + source.peek(i) - '0';
    }
    if (number > 0) {
      InstanceTable.declare(tokens.table.get(number), place);
    }
  }

  /** Reads a keyword that opens or closes something, if one is next, up to its semicolon. */
  private boolean readKeyword(Span place) throws IOException, SyntaxError {
    if (source.accept("ENDSEC")) {
      if (section == Section.NONE && !faults.isLossy()) {
        faults.syntaxError(place, "this ENDSEC closes no section");
      }
      section = Section.NONE;
    } else if (source.accept("DATA")) {
      openData(place, source.peekToken() == '(' ? tokens.parameters.plainList() : List.of());
    } else if (source.accept("ANCHOR")) {
      open(Section.ANCHOR, place);
    } else if (source.accept("REFERENCE")) {
      open(Section.REFERENCE, place);
    } else if (source.accept(CLOSING)) {
      open(Section.NONE, place);
      if (envelope.dataSections().isEmpty()
          && !EditionLimits.isThird(envelope)
          && !faults.isLossy()) {
        faults.syntaxError(place, "the file has no DATA section");
      }
      closed = true;
    } else if (section == Section.NONE && source.isAt("SIGNATURE")) {
      faults.warning(StructuralRule.SYNTAX, place, "a signature should follow " + CLOSING + ";");
      readSignature();
    } else if (headerStart == null && source.accept("HEADER")) {
      headerStart = place;
      section = Section.HEADER;
    } else {
      return headerStart == null && source.accept(OPENING);
    }
    return true;
  }

  private void openData(Span place, List<@Nullable Object> parameters) throws IOException {
    int first = open(Section.DATA, place).instances().size();
    envelope.dataSections().add(new Envelope.DataSection(parameters, first));
  }

  /** Starts a section that follows the header. The first one settles the schema. */
  private Population open(Section next, Span place) throws IOException {
    if (section != Section.NONE && !faults.isLossy()) {
      missing(place, "ENDSEC;");
    }
    section = next;
    tokens.parameters.allowConstants(
        next == Section.ANCHOR || EditionLimits.allowsConstants(envelope));
    if (population == null) {
      Span start = headerStart == null ? place : headerStart;
      headerStart = start;
      header.finish(start);
      population =
          new Population(
              request.schemas().choose(header.schemaNames(), header.schemaPlace(start), findings),
              envelope);
      instances =
          new DataReader(
              tokens,
              population,
              request.settings().threads(),
              new File(request.file().toString()).length());
    }
    return population;
  }

  private void missing(Span place, String keywords) {
    faults.syntaxError(place, keywords + " is missing before this");
  }

  private void readSignature() throws IOException, SyntaxError {
    Span start = source.place("SIGNATURE".length());
    source.accept("SIGNATURE");
    if (source.skipSpaces() == ';') {
      source.position++;
    }
    envelope.signatures().add(tokens.strings.scanSignature(start));
  }

  private void readEnd(Surroundings surroundings) throws IOException {
    boolean signing = false;
    try {
      while (source.peekToken() != ByteWindow.END) {
        signing = source.isAt("SIGNATURE");
        if (!signing) {
          surroundings.skipRest(source.place(0));
          return;
        }
        readSignature();
        source.expect(';');
        signing = false;
      }
    } catch (SyntaxError error) {
      if (signing) {
        faults.syntaxError(error.place(), error.text());
        faults.markLossy();
      } else {
        surroundings.skipRest(error.place());
      }
    }
  }
}
