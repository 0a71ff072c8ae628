package org.armature.part21.internal.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.armature.schema.data.Span;
import org.jspecify.annotations.Nullable;

/** A stretch of a DATA section that seems to hold whole instances, to be parsed on any thread. */
final class DataChunk {
  private final Tokens file;
  private final InstanceParser fileParser;
  private final int from;
  private final int to;

  /** Set once the chunk has been parsed without an error. */
  private @Nullable Tokens parsed;

  private DataChunk(Tokens file, InstanceParser fileParser, int from, int to) {
    this.file = file;
    this.fileParser = fileParser;
    this.from = from;
    this.to = to;
  }

  /** Cuts the next bytes of the window before whatever looks like {@code #12=}. */
  static List<DataChunk> split(Tokens file, InstanceParser parser, int available, int size) {
    List<DataChunk> chunks = new ArrayList<>();
    byte[] bytes = file.source.bytes;
    int from = file.source.position;
    int end = from + available;
    for (int at = from + size; at < end; at++) {
      if (looksLikeInstance(bytes, at)) {
        chunks.add(new DataChunk(file, parser, from, at));
        from = at;
        at += size;
      }
    }
    return chunks;
  }

  private static boolean looksLikeInstance(byte[] bytes, int start) {
    if (bytes[start] != '#') {
      return false;
    }
    int at = start + 1;
    while (ByteWindow.isDigit(bytes[at]) || ByteWindow.isSpace(bytes[at])) {
      at++;
    }
    return bytes[at] == '=';
  }

  /** Changes nothing of the file's state, except that it mentions names. */
  void parse(Statements into) {
    into.size = 0;
    Tokens tokens = file.forPart(from);
    InstanceParser parser = fileParser.on(tokens);
    ByteWindow source = tokens.source;
    try {
      while (source.peekToken() == '#' && source.position < to) {
        int line = source.line();
        int column = source.column();
        parser.rest(parser.name(), line, column, into);
      }
      parsed = source.position == to && !tokens.faults.hasErrors() ? tokens : null;
    } catch (SyntaxError | IOException e) {
      // If the fault is real, reading this stretch in its turn reports it.
      parsed = null;
    }
  }

  boolean isClean() {
    return parsed != null;
  }

  /** Leaves the file's state as if it had read this chunk, which starts at the given place. */
  void passOver(Span base) {
    Tokens tokens = Objects.requireNonNull(parsed);
    file.faults.addDeviations(tokens.faults, base);
    file.parameters.adopt(tokens.parameters);
    file.source.jump(to, ByteWindow.within(base, tokens.source.place(0)));
  }
}
