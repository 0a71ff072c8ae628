package org.armature.part21.internal.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.armature.schema.internal.Form;
import org.armature.schema.internal.data.Instance;
import org.armature.schema.internal.data.Population;
import org.armature.schema.internal.data.Span;
import org.armature.validation.internal.StructuralRule;

/** Reads the instances of the DATA sections into a population. */
final class InstanceParser {
  private final Tokens tokens;
  private final Source source;
  private final Faults faults;
  private final ParameterParser parameters;
  private final Population population;
  private final Origins origins = new Origins();
  private final Map<List<Object>, Form> forms = new HashMap<>();
  private int named;

  InstanceParser(Tokens tokens, Population population) {
    this.tokens = tokens;
    this.population = population;
    source = tokens.source;
    faults = tokens.faults;
    parameters = tokens.parameters;
  }

  /** Reads the instance whose {@code #} is next. If it is broken, its name stays declared. */
  void read() throws IOException, SyntaxError {
    int line = source.line();
    int column = source.column();
    source.position++;
    long number = tokens.numbers.scanName();
    faults.enter(number);
    Instance first = tokens.table.get(number);
    boolean duplicate = first.index() >= 0 || tokens.externals.contains(first);
    Instance instance = duplicate ? new Instance(number) : first;
    instance.setPosition(line, column);
    source.expect('=');
    parameters.start(true);
    int c = source.peekToken();
    Form form = c == '(' ? complex(instance) : simple(c);
    tokens.endStatement();
    instance.define(form, parameters.take());
    population.add(instance);
    if (duplicate) {
      faults.error(StructuralRule.DUPLICATE_NAME, instance, null, first + " is already defined at line " + first.span().line());
    } else {
      named++;
    }
    if (number == 0) {
      faults.error(StructuralRule.SYNTAX, new Span(line, column, 2), "#0 is no instance name; they start at #1");
    }
    faults.leave();
    if (source.peek() == ' ') {
      origins.readNote(source, instance);
    }
  }

  /** Whether every name that has been mentioned belongs to an instance in the population. */
  boolean isClosed() {
    return named == tokens.table.size();
  }

  void finish() {
    origins.finish(population);
  }

  private Form simple(int c) throws IOException, SyntaxError {
    if (!Words.isStart(c)) {
      throw source.match("&SCOPE") > 0
          ? new SyntaxError(source.place(6), "&SCOPE was withdrawn from Part 21 and is not read")
          : source.expected("an entity name");
    }
    Words.Word word = tokens.words.scan();
    int count = parameters.push();
    Form form = word.form;
    if (form == null || form.size() != count) {
      form = form(List.of(word.name), List.of(count), false);
      word.form = form;
    }
    return form;
  }

  private Form complex(Instance instance) throws IOException, SyntaxError {
    source.position++;
    List<String> names = new ArrayList<>();
    List<Integer> counts = new ArrayList<>();
    boolean ordered = true;
    for (int c = source.peekToken(); c != ')' || names.isEmpty(); c = source.peekToken()) {
      if (!Words.isStart(c)) {
        throw source.expected(names.isEmpty() ? "an entity name" : "an entity name or ')'");
      }
      String name = tokens.words.scan().name;
      ordered &= names.isEmpty() || names.get(names.size() - 1).compareTo(name) <= 0;
      names.add(name);
      counts.add(parameters.push());
    }
    source.position++;
    if (!ordered) {
      faults.lapse(Lapse.PART_ORDER, instance.span());
    }
    return form(names, counts, true);
  }

  private Form form(List<String> names, List<Integer> counts, boolean external) {
    List<Object> key = List.of(names, counts, external);
    Form form = forms.get(key);
    if (form == null) {
      int[] unboxed = new int[counts.size()];
      for (int i = 0; i < unboxed.length; i++) {
        unboxed[i] = counts.get(i);
      }
      form = population.schema().form(names, unboxed, external);
      forms.put(key, form);
    }
    return form;
  }
}
