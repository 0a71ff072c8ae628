package org.armature.express.internal.source;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.armature.express.SchemaEntry;
import org.armature.express.SchemaProblem;
import org.armature.io.DecodedText;
import org.armature.schema.Names;
import org.armature.schema.codec.Checksums;
import org.armature.validation.Finding;
import org.armature.validation.InputException;
import org.armature.validation.Severity;
import org.jspecify.annotations.Nullable;

/** The text of one schema file, the places in it, and the schemas that a scan finds there. */
public final class SourceText {
  /** The largest published schema has under ten megabytes. */
  public static final long LARGEST = 64L << 20;

  /** How much of the text before a schema is searched for its document number. */
  private static final int HEAD_LENGTH = 4000;

  private final Path file;
  private final String text;
  private final long checksum;
  private volatile int @Nullable [] lineStarts;

  /** For text that need not be what the file holds, as in an editor. */
  public SourceText(Path file, String text) {
    this(file, text, 0);
  }

  private SourceText(Path file, String text, long checksum) {
    this.file = file;
    this.text = text;
    this.checksum = checksum;
  }

  public static SourceText read(Path file) throws InputException {
    byte[] bytes = bytesOf(file);
    return new SourceText(
        file, DecodedText.of(bytes, null).text(), Checksums.of(bytes, bytes.length));
  }

  public static byte[] bytesOf(Path file) throws InputException {
    if (!Files.isRegularFile(file)) {
      throw new InputException(
          file + (Files.exists(file) ? ": is not a schema file" : ": no such file"));
    }
    try {
      if (Files.size(file) <= LARGEST) {
        return Files.readAllBytes(file);
      }
    } catch (IOException e) {
      throw new InputException(file + ": cannot be read");
    }
    throw new InputException(file + ": a schema file may have at most " + (LARGEST >> 20) + " MB");
  }

  /** The same for every way of writing the path. */
  public static String identity(Path file) {
    return file.toAbsolutePath().normalize().toString();
  }

  public Path file() {
    return file;
  }

  public String text() {
    return text;
  }

  /** The checksum of the bytes that were read. */
  public long checksum() {
    return checksum;
  }

  /** Counted from 1. */
  public int line(int offset) {
    int found = Arrays.binarySearch(lineStarts(), offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** Counted from 1. */
  public int column(int offset) {
    return offset - lineStarts()[line(offset) - 1] + 1;
  }

  /** The file's name and the line, for a message about another place. */
  public String place(int offset) {
    return file.getFileName() + ":" + line(offset);
  }

  /** A problem with the text from start up to end. Only a flaw is a mere warning. */
  public SchemaProblem problem(ProblemKind kind, int start, int end, String message) {
    Severity severity = kind == ProblemKind.FLAW ? Severity.WARNING : Severity.ERROR;
    int length = line(start) == line(end) ? end - start : 0;
    return new SchemaProblem(
        file,
        new Finding(
            severity,
            kind.ruleId,
            null,
            null,
            line(start),
            column(start),
            length,
            message,
            List.of()));
  }

  private int[] lineStarts() {
    int[] known = lineStarts;
    if (known == null) {
      known = IntStream.rangeClosed(0, text.length()).filter(this::startsLine).toArray();
      lineStarts = known;
    }
    return known;
  }

  private boolean startsLine(int offset) {
    char before = offset == 0 ? '\n' : text.charAt(offset - 1);
    return before == '\n' || before == '\r' && !text.startsWith("\n", offset);
  }

  /** In their order. */
  public List<SchemaEntry> schemas() {
    List<SchemaEntry> entries = new ArrayList<>();
    ExpressScanner scanner = new ExpressScanner(text);
    ExpressScanner.Kind kind = scanner.next();
    int headStart = 0;
    while (kind != ExpressScanner.Kind.END) {
      boolean begins = scanner.is("SCHEMA");
      kind = scanner.next();
      if (begins && kind == ExpressScanner.Kind.WORD) {
        String head = text.substring(headStart, Math.min(scanner.start(), headStart + HEAD_LENGTH));
        entries.add(scanBody(scanner, head));
        headStart = scanner.end();
      }
    }
    return entries;
  }

  /** The last schema that no other here uses; an empty string if there is none. */
  public String mainSchemaName() {
    List<SchemaEntry> entries = schemas();
    Set<String> used = new HashSet<>();
    entries.forEach(entry -> used.addAll(entry.imports()));
    String main = entries.isEmpty() ? "" : entries.get(entries.size() - 1).name();
    for (SchemaEntry entry : entries) {
      main = used.contains(Names.upper(entry.name())) ? main : entry.name();
    }
    return main;
  }

  private SchemaEntry scanBody(ExpressScanner scanner, String head) {
    String name = scanner.token();
    String identifier =
        scanner.next() == ExpressScanner.Kind.STRING ? scanner.token() : identifierIn(head);
    int entities = 0;
    Set<String> imports = new LinkedHashSet<>();
    while (scanner.next() != ExpressScanner.Kind.END && !scanner.is("END_SCHEMA")) {
      if (scanner.is("ENTITY")) {
        entities++;
      } else if (scanner.is("FROM") && scanner.next() == ExpressScanner.Kind.WORD) {
        imports.add(Names.upper(scanner.token()));
      }
    }
    return new SchemaEntry(
        name, file, identifier, documentIn(head), entities, List.copyOf(imports));
  }

  private static String identifierIn(String head) {
    Matcher identifier = Pattern.compile("\\{ *iso +standard +10303 [^{}]*}").matcher(head);
    return identifier.find() ? identifier.group() : "";
  }

  private static int documentIn(String head) {
    Matcher number = Pattern.compile("WG ?\\d+ ?N ?(\\d{1,6})").matcher(head);
    return number.find() ? Integer.parseInt(number.group(1)) : 0;
  }
}
