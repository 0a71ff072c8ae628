package org.armature.part21.internal.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.armature.schema.InstanceType;
import org.armature.schema.Schema;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Span;

/** Parses instances, without putting them anywhere. */
final class InstanceParser {
  private final Tokens tokens;
  private final ByteWindow source;
  private final ReadFindings faults;
  private final ParameterParser parameters;
  private final Schema schema;
  private final Map<List<Object>, InstanceType> types;

  /**
   * @param types those met so far, shared between the threads that read the file
   */
  InstanceParser(Tokens tokens, Schema schema, Map<List<Object>, InstanceType> types) {
    this.tokens = tokens;
    this.schema = schema;
    this.types = types;
    source = tokens.source;
    faults = tokens.faults;
    parameters = tokens.parameters;
  }

  /** A parser for another part of the same file. */
  InstanceParser on(Tokens part) {
    return new InstanceParser(part, schema, types);
  }

  /** Reads the name whose {@code #} is next. */
  Instance name() throws IOException, SyntaxError {
    source.position++;
    long number = tokens.numbers.scanName();
    faults.enter(number);
    return tokens.table.get(number);
  }

  /** Reads what follows the name, which stands at this line and column. */
  void rest(Instance instance, int line, int column, Statements into)
      throws IOException, SyntaxError {
    source.expect('=');
    parameters.start(true);
    int c = source.peekToken();
    InstanceType type = c == '(' ? complex(new Span(line, column, 0)) : simple(c);
    tokens.endStatement();
    faults.leave();
    String note = source.peek() == ' ' ? NoteReader.noteAt(source) : null;
    into.add(instance, type, parameters.take(), line, column, note);
  }

  private InstanceType simple(int c) throws IOException, SyntaxError {
    if (!KeywordScanner.isStart(c)) {
      throw source.match("&SCOPE") > 0
          ? new SyntaxError(source.place(6), "&SCOPE was withdrawn from Part 21 and is not read")
          : source.expected("an entity name");
    }
    KeywordScanner.Word word = tokens.words.scan();
    int count = parameters.push();
    InstanceType type = word.type;
    if (type == null || type.size() != count) {
      type = type(List.of(word.name), List.of(count), false);
      word.type = type;
    }
    return type;
  }

  private InstanceType complex(Span start) throws IOException, SyntaxError {
    source.position++;
    List<String> names = new ArrayList<>();
    List<Integer> counts = new ArrayList<>();
    boolean ordered = true;
    for (int c = source.peekToken(); c != ')' || names.isEmpty(); c = source.peekToken()) {
      if (!KeywordScanner.isStart(c)) {
        throw source.expected(names.isEmpty() ? "an entity name" : "an entity name or ')'");
      }
      String name = tokens.words.scan().name;
      ordered &= names.isEmpty() || names.get(names.size() - 1).compareTo(name) <= 0;
      names.add(name);
      counts.add(parameters.push());
    }
    source.position++;
    if (!ordered) {
      faults.deviation(Deviation.PART_ORDER, start);
    }
    return type(names, counts, true);
  }

  private InstanceType type(List<String> names, List<Integer> counts, boolean external) {
    List<Object> key = List.of(names, counts, external);
    InstanceType type = types.get(key);
    if (type == null) {
      int[] unboxed = new int[counts.size()];
      for (int i = 0; i < unboxed.length; i++) {
        unboxed[i] = counts.get(i);
      }
      InstanceType made = schema.instanceType(names, unboxed, external);
      type = Objects.requireNonNullElse(types.putIfAbsent(key, made), made);
    }
    return type;
  }
}
