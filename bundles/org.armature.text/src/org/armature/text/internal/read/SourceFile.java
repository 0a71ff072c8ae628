package org.armature.text.internal.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.armature.io.DecodedText;
import org.armature.schema.data.Span;
import org.armature.text.internal.language.syntax.Directive;
import org.armature.text.internal.language.syntax.Statement;
import org.armature.text.internal.language.syntax.Value;
import org.armature.text.internal.parse.Chunk;
import org.armature.text.internal.parse.ChunkParser;
import org.armature.text.internal.parse.Keyword;
import org.armature.text.internal.parse.Kind;
import org.armature.text.internal.parse.Lines;
import org.armature.text.internal.parse.Literals;
import org.armature.text.internal.parse.Places;
import org.armature.text.internal.parse.Scanner;
import org.armature.text.internal.parse.Splitter;
import org.armature.text.internal.parse.SyntaxException;
import org.armature.text.internal.parse.Token;
import org.armature.validation.InputException;
import org.armature.validation.Severity;
import org.armature.validation.rules.Findings;
import org.armature.validation.rules.StructuralRule;
import org.jspecify.annotations.Nullable;

/** The text of one file, cut into statements, with its schema and its imports. */
public final class SourceFile {
  public static final String DEFAULT_SCHEMA = "arm";

  /** The operand of {@code schema} or {@code import}, and where it is written. */
  public record Operand(String value, Span span) {}

  private final Path path;
  private final String text;
  private final Lines lines;
  private final Findings findings;
  private final List<Chunk> chunks;
  private final List<Operand> imports = new ArrayList<>();
  private @Nullable Operand schema;
  private boolean damaged;

  /** Reports what is wrong with the file as a whole. */
  public SourceFile(Path path, DecodedText decoded, Findings findings) throws InputException {
    this.path = path;
    this.findings = findings;
    text = decoded.text();
    lines = new Lines(text);
    String unfit = whyNotArm(text);
    chunks = unfit == null ? Splitter.split(path, text) : List.of();
    if (unfit != null) {
      syntaxError(Span.FILE_START, null, unfit);
      return;
    }
    decoded.report(findings);
    damaged = decoded.isMalformed();
    for (Chunk chunk : chunks) {
      if (chunk.keyword() == Keyword.SCHEMA || chunk.keyword() == Keyword.IMPORT) {
        readSetting(chunk);
      }
    }
  }

  static @Nullable String whyNotArm(String text) {
    if (text.isBlank()) {
      return "the file is empty";
    } else if (text.indexOf(0) >= 0 || isMostlyControls(text)) {
      return "the file is binary, not .arm text";
    }
    Scanner scanner = new Scanner(text);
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
  private void readSetting(Chunk chunk) {
    Scanner scanner = new Scanner(text, chunk.start(), chunk.end());
    scanner.next();
    scanner.next();
    Token token = scanner.token();
    Operand operand = new Operand(content(token), lines.span(token));
    if (chunk.keyword() == Keyword.IMPORT) {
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
    return content(Places.token(directive.getOperands().get(index)));
  }

  private static String content(Token token) {
    return token.kind() == Kind.STRING ? Literals.unquote(token.text()) : token.name();
  }

  /** Reports a syntax error and gives null if the statement has one. */
  public @Nullable Statement parse(Chunk chunk, ChunkParser parser) {
    try {
      return parser.parse(text, chunk);
    } catch (SyntaxException error) {
      syntaxError(lines.span(error.token()), chunk.name(), error.problem());
      return null;
    }
  }

  void syntaxError(Span span, @Nullable String instance, String message) {
    damaged = true;
    findings.at(span, Severity.ERROR, StructuralRule.SYNTAX, instance, message);
  }

  Span span(Value value) {
    return lines.span(Places.token(value).start(), Places.end(value));
  }

  public Path path() {
    return path;
  }

  public String text() {
    return text;
  }

  public Lines lines() {
    return lines;
  }

  Findings findings() {
    return findings;
  }

  public List<Chunk> chunks() {
    return chunks;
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
    for (Chunk chunk : chunks) {
      if (chunk.keyword() == Keyword.HEADER) {
        Scanner scanner = new Scanner(text, chunk.start(), chunk.end());
        scanner.next();
        scanner.next();
        boolean wanted = scanner.token().name().equalsIgnoreCase("FILE_SCHEMA");
        while (wanted && scanner.next() != Kind.END) {
          if (scanner.kind() == Kind.STRING) {
            inHeader.add(content(scanner.token()));
          }
        }
      }
    }
    if (inHeader.stream()
        .anyMatch(name -> name.split("\\{", -1)[0].strip().equalsIgnoreCase(declared))) {
      return inHeader;
    }
    return declared.isEmpty() ? List.of() : List.of(declared);
  }

  /** Whether some of its text has been found unreadable so far. */
  public boolean isDamaged() {
    return damaged;
  }

  /** Whether the text breaks off, so that any instance may have been in what is missing. */
  boolean isCutOff() {
    return chunks.isEmpty() ? damaged : chunks.get(chunks.size() - 1).cutOff();
  }
}
