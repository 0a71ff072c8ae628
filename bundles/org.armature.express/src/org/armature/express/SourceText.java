package org.armature.express;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.armature.express.internal.source.Checksums;
import org.armature.io.DecodedText;
import org.armature.validation.Finding;
import org.armature.validation.InputException;
import org.armature.validation.Severity;
import org.jspecify.annotations.Nullable;

/** The text of one schema file, and the places in it. */
public final class SourceText {
  /** The largest published schema has under ten megabytes. */
  public static final long LARGEST = 64L << 20;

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

  /** A problem with the text from start up to end. Only a flaw is a mere warning. */
  public SchemaProblem problem(SchemaProblem.Kind kind, int start, int end, String message) {
    Severity severity = kind == SchemaProblem.Kind.FLAW ? Severity.WARNING : Severity.ERROR;
    int length = line(start) == line(end) ? end - start : 0;
    return new SchemaProblem(
        file,
        new Finding(
            severity,
            kind.id(),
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
}
