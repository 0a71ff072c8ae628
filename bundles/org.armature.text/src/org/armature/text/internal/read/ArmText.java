package org.armature.text.internal.read;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.armature.io.DecodedText;
import org.armature.schema.data.Envelope;
import org.armature.schema.data.Span;
import org.armature.text.ArmLiterals;
import org.armature.text.LineIndex;
import org.armature.text.TokenKind;
import org.armature.text.internal.parser.ArmScanner;
import org.armature.text.internal.parser.ArmToken;
import org.armature.text.internal.parser.DirectiveKeyword;
import org.armature.text.internal.parser.MalformedStatementException;
import org.armature.text.internal.parser.StatementExtent;
import org.armature.text.internal.parser.StatementParser;
import org.armature.text.internal.parser.StatementSplitter;
import org.armature.text.internal.parser.ValuePlaces;
import org.armature.text.syntax.Directive;
import org.armature.text.syntax.Statement;
import org.armature.text.syntax.Value;
import org.armature.validation.InputException;
import org.armature.validation.Severity;
import org.armature.validation.rules.Findings;
import org.armature.validation.rules.StructuralRule;
import org.jspecify.annotations.Nullable;

/** The text of one file, cut into statements, with its schema and its imports. */
public final class ArmText {
  public static final String DEFAULT_SCHEMA = "arm";

  /** The operand of {@code schema} or {@code import}, and where it is written. */
  public record Operand(String value, Span span) {}

  private final Path path;
  private final String text;
  private final LineIndex lines;
  private final Findings findings;
  private final List<StatementExtent> extents;
  private final List<Operand> imports = new ArrayList<>();
  private @Nullable Operand schema;
  private boolean damaged;

  /** Reports what is wrong with the file as a whole. */
  public ArmText(Path path, DecodedText decoded, Findings findings) throws InputException {
    this.path = path;
    this.findings = findings;
    text = decoded.text();
    lines = new LineIndex(text);
    String unfit = whyNotArm(text);
    extents = unfit == null ? StatementSplitter.split(path, text) : List.of();
    if (unfit != null) {
      syntaxError(Span.FILE_START, null, unfit);
      return;
    }
    decoded.report(findings);
    damaged = decoded.isMalformed();
    for (StatementExtent extent : extents) {
      if (extent.keyword() == DirectiveKeyword.SCHEMA
          || extent.keyword() == DirectiveKeyword.IMPORT) {
        readSetting(extent);
      }
    }
  }

  public static ArmText read(
      InputStream content, Path path, @Nullable Charset encoding, Findings findings)
      throws IOException {
    byte[] bytes = BoundedInput.read(content, path, encoding);
    return new ArmText(path, DecodedText.of(bytes, encoding), findings);
  }

  /** An editor's text. One that passes a limit counts as empty, and validation reports it. */
  public static ArmText of(Path path, String text) {
    try {
      return new ArmText(
          path, new DecodedText(text, StandardCharsets.UTF_8, false, false), new Findings());
    } catch (InputException pastLimit) {
      return of(path, "");
    }
  }

  static @Nullable String whyNotArm(String text) {
    if (text.isBlank()) {
      return "the file is empty";
    } else if (text.indexOf(0) >= 0 || isMostlyControls(text)) {
      return "the file is binary, not .arm text";
    }
    ArmScanner scanner = new ArmScanner(text);
    scanner.next();
    return text.startsWith("ISO-10303-21", scanner.start())
        ? "the file is in Part 21, not .arm; give it the extension .stp"
        : null;
  }

  private static boolean isMostlyControls(String text) {
    int sample = Math.min(text.length(), 1024);
    long controls =
        text.chars()
            .limit(sample)
            .filter(next -> next < ' ' && !Character.isWhitespace(next))
            .count();
    return controls > 2 && controls * 20 > sample;
  }

  /** The splitter has seen that these have their one operand. */
  private void readSetting(StatementExtent extent) {
    ArmScanner scanner = new ArmScanner(text, extent.start(), extent.end());
    scanner.next();
    scanner.next();
    ArmToken token = scanner.token();
    Operand operand = new Operand(content(token), lines.span(token));
    if (extent.keyword() == DirectiveKeyword.IMPORT) {
      imports.add(operand);
    } else if (schema == null) {
      schema = operand;
    } else {
      syntaxError(
          operand.span(), null, "the schema is already named on line " + schema.span().line());
    }
  }

  /** An operand of a directive, as plain text. */
  static String operand(Directive directive, int index) {
    return content(ValuePlaces.token(directive.getOperands().get(index)));
  }

  private static String content(ArmToken token) {
    return token.kind() == TokenKind.STRING ? ArmLiterals.unquote(token.getText()) : token.name();
  }

  /** Reports a syntax error and gives null if the statement has one. */
  public @Nullable Statement parse(StatementExtent extent, StatementParser parser) {
    try {
      return parser.parse(text, extent);
    } catch (MalformedStatementException error) {
      syntaxError(lines.span(error.token()), extent.name(), String.valueOf(error.getMessage()));
      return null;
    }
  }

  void syntaxError(Span span, @Nullable String instance, String message) {
    damaged = true;
    error(span, StructuralRule.SYNTAX, instance, message);
  }

  void error(Span span, StructuralRule rule, @Nullable String instance, String message) {
    findings.at(span, Severity.ERROR, rule, instance, message);
  }

  Span span(Value value) {
    return lines.span(ValuePlaces.token(value).start(), ValuePlaces.end(value));
  }

  public Path path() {
    return path;
  }

  public String text() {
    return text;
  }

  public LineIndex lines() {
    return lines;
  }

  Findings findings() {
    return findings;
  }

  public List<StatementExtent> extents() {
    return extents;
  }

  /** The last statement that starts at or before an offset. */
  public @Nullable StatementExtent extentAt(int offset) {
    int found = Collections.binarySearch(Lists.transform(extents, StatementExtent::start), offset);
    return found == -1 ? null : extents.get(found >= 0 ? found : -found - 2);
  }

  public List<Operand> imports() {
    return imports;
  }

  public Operand schema() {
    return schema == null ? new Operand(DEFAULT_SCHEMA, Span.FILE_START) : schema;
  }

  /**
   * The names by which to choose its schema. A header from Part 21 that names the same schema is
   * more exact, since its object identifier tells the edition.
   */
  public List<String> schemaNames() {
    String declared = schema().value();
    List<String> inHeader = new ArrayList<>();
    for (StatementExtent extent : extents) {
      if (extent.keyword() == DirectiveKeyword.HEADER) {
        ArmScanner scanner = new ArmScanner(text, extent.start(), extent.end());
        scanner.next();
        scanner.next();
        boolean wanted = scanner.token().name().equalsIgnoreCase("FILE_SCHEMA");
        while (wanted && scanner.next() != TokenKind.END) {
          if (scanner.kind() == TokenKind.STRING) {
            inHeader.add(content(scanner.token()));
          }
        }
      }
    }
    for (int i = 0; i < inHeader.size(); i++) {
      if (Envelope.bareName(inHeader.get(i)).equalsIgnoreCase(declared)) {
        inHeader.add(0, inHeader.remove(i));
        return inHeader;
      }
    }
    return declared.isEmpty() ? List.of() : List.of(declared);
  }

  /** Whether some of its text has been found unreadable so far. */
  public boolean isDamaged() {
    return damaged;
  }

  /** Whether the text breaks off, so that any instance may have been in what is missing. */
  boolean isCutOff() {
    return extents.isEmpty() ? damaged : extents.get(extents.size() - 1).cutOff();
  }
}
