package org.armature.part21.internal.read;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.ConcurrentHashMap;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Population;
import org.armature.schema.data.Span;
import org.armature.validation.rules.Parallel;
import org.armature.validation.rules.StructuralRule;

/** Puts the instances of the DATA sections into a population, in the order of the file. */
final class DataReader {
  /** Until the parser has been compiled, more threads only slow each other down. */
  private static final int READ_ALONE = 4 << 20;

  private static final int CHUNK_SIZE = 1 << 19;
  private static final int CHUNKS_FOR_A_THREAD = 4;
  private static final int MOST_CHUNKS = 32;

  private final Tokens tokens;
  private final ByteWindow source;
  private final ReadFindings faults;
  private final Population population;
  private final InstanceParser parser;
  private final NoteReader notes = new NoteReader();
  private final int threads;
  private long aloneUntil;
  private int named;

  DataReader(Tokens tokens, Population population, int threads) {
    this.tokens = tokens;
    this.population = population;
    this.threads = threads;
    source = tokens.source;
    faults = tokens.faults;
    parser = new InstanceParser(tokens, population.schema(), new ConcurrentHashMap<>());
    aloneUntil = threads > 1 ? READ_ALONE : Long.MAX_VALUE;
  }

  /** Reads the instance whose {@code #} is next, and perhaps many after it. */
  void read() throws IOException, SyntaxError {
    if (source.offset() >= aloneUntil && readChunks()) {
      return;
    }
    Span start = source.place(0);
    Instance instance = parser.name();
    try {
      add(parser.rest(instance, start.line(), start.column()), Span.FILE_START);
    } catch (SyntaxError broken) {
      InstanceTable.declare(instance, start);
      throw broken;
    }
  }

  /** Whether every name that has been mentioned belongs to an instance in the population. */
  boolean isClosed() {
    return named == tokens.table.size();
  }

  void finish() {
    notes.finish(population);
  }

  /**
   * Reads ahead on all threads. A chunk counts only if it and those before it are free of errors,
   * which also proves that it starts at an instance; the rest is read again by this thread alone.
   *
   * @return whether any chunk counted
   */
  private boolean readChunks() throws IOException {
    int wanted =
        CHUNK_SIZE * Math.min(MOST_CHUNKS, CHUNKS_FOR_A_THREAD * Math.min(threads, MOST_CHUNKS));
    int available = source.load(wanted);
    long start = source.offset();
    List<DataChunk> chunks = DataChunk.split(tokens, parser, available, CHUNK_SIZE);
    Parallel.forEach(chunks.size(), threads, index -> chunks.get(index).parse());
    int counted = 0;
    while (counted < chunks.size() && chunks.get(counted).isClean()) {
      DataChunk chunk = chunks.get(counted++);
      Span base = source.place(0);
      for (InstanceParser.Statement statement : chunk.statements()) {
        add(statement, base);
      }
      chunk.passOver(base);
    }
    if (counted == 0 || counted < chunks.size()) {
      aloneUntil = start + available;
    }
    return counted > 0;
  }

  /**
   * @param base the place in the file from which the statement's own place is counted
   */
  private void add(InstanceParser.Statement statement, Span base) {
    Instance first = statement.instance();
    boolean duplicate = first.index() >= 0 || tokens.externals.contains(first);
    Instance instance = duplicate ? new Instance(first.number()) : first;
    Span place = ByteWindow.within(base, new Span(statement.line(), statement.column(), 2));
    instance.setPosition(place.line(), place.column());
    instance.define(statement.type(), statement.values());
    population.add(instance);
    if (duplicate) {
      faults.error(
          StructuralRule.DUPLICATE_NAME,
          instance,
          null,
          first + " is already defined at line " + first.span().line());
    } else {
      named++;
    }
    if (instance.number() == 0) {
      faults.error(
          StructuralRule.SYNTAX, instance, null, "#0 is no instance name; they start at #1");
    }
    String note = statement.note();
    if (note != null) {
      notes.apply(note, instance);
    }
  }
}
