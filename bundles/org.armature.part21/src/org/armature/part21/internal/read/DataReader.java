package org.armature.part21.internal.read;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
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
  private static final int MOST_EXPECTED = 1 << 24;

  private final Tokens tokens;
  private final ByteWindow source;
  private final ReadFindings faults;
  private final Population population;
  private final InstanceParser parser;
  private final NoteReader notes = new NoteReader();
  private final Statements single = new Statements();
  private final Deque<Statements> spare = new ArrayDeque<>();
  private final int threads;
  private final long fileSize;
  private long aloneUntil;
  private int named;

  /**
   * @param fileSize in bytes, as a hint
   */
  DataReader(Tokens tokens, Population population, int threads, long fileSize) {
    this.fileSize = fileSize;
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
      parser.rest(instance, start.line(), start.column(), single);
      add(single);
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
    long start = source.offset();
    population.expect((int) Math.min(1.1 * named * fileSize / start, MOST_EXPECTED));
    tokens.table.share();
    List<Statements> waiting = List.of();
    while (source.offset() >= aloneUntil) {
      waiting = readRound(waiting);
    }
    waiting.forEach(this::add);
    return source.offset() > start;
  }

  /** Parses the next chunks, and meanwhile adds the statements of the round before. */
  private List<Statements> readRound(List<Statements> earlier) throws IOException {
    int wanted =
        CHUNK_SIZE * Math.min(MOST_CHUNKS, CHUNKS_FOR_A_THREAD * Math.min(threads, MOST_CHUNKS));
    int available = source.load(wanted);
    long end = source.offset() + available;
    List<DataChunk> chunks = DataChunk.split(tokens, parser, available, CHUNK_SIZE);
    List<Statements> parsed = new ArrayList<>();
    while (parsed.size() < chunks.size()) {
      parsed.add(spare.isEmpty() ? new Statements() : spare.pop());
    }
    Parallel.forEach(
        1 + chunks.size(),
        threads,
        task -> {
          if (task == 0) {
            earlier.forEach(this::add);
          } else {
            chunks.get(task - 1).parse(parsed.get(task - 1));
          }
        });
    spare.addAll(earlier);
    int counted = 0;
    for (; counted < chunks.size() && chunks.get(counted).isClean(); counted++) {
      parsed.get(counted).base = source.place(0);
      chunks.get(counted).passOver(source.place(0));
    }
    if (counted == 0 || counted < chunks.size()) {
      aloneUntil = Math.max(end, source.offset() + 1);
    }
    return parsed.subList(0, counted);
  }

  private void add(Statements statements) {
    for (int i = 0; i < statements.size; i++) {
      add(statements, i);
    }
    statements.size = 0;
  }

  private void add(Statements statements, int i) {
    Instance first = statements.instances[i];
    Span base = statements.base;
    boolean duplicate = first.index() >= 0 || tokens.externals.contains(first);
    Instance instance = duplicate ? new Instance(first.number()) : first;
    instance.setPosition(
        base.line() - 1 + statements.lines[i],
        ByteWindow.columnWithin(base, statements.lines[i], statements.columns[i]));
    instance.define(statements.types[i], statements.values[i]);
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
    String note = statements.notes[i];
    if (note != null) {
      notes.apply(note, instance);
    }
  }
}
