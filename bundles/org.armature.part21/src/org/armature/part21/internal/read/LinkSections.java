package org.armature.part21.internal.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.armature.io.Limits;
import org.armature.part21.internal.write.ParameterWriter;
import org.armature.schema.Slot;
import org.armature.schema.data.Envelope;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Population;
import org.armature.schema.data.Span;
import org.armature.schema.data.Values;
import org.armature.validation.rules.StructuralRule;
import org.jspecify.annotations.Nullable;

/** Reads the ANCHOR and REFERENCE sections, and finds the references that lead nowhere. */
final class LinkSections {
  private final Tokens tokens;
  private final ByteWindow source;
  private final ReadFindings faults;
  private final Envelope envelope;
  private final Map<String, Span> declared = new HashMap<>();
  private final Map<String, Span> anchored = new LinkedHashMap<>();

  LinkSections(Tokens tokens, Envelope envelope) {
    this.tokens = tokens;
    this.envelope = envelope;
    source = tokens.source;
    faults = tokens.faults;
  }

  /** Reads an entry such as {@code <top>=#6{tag:'value'};}. */
  void readAnchor() throws IOException, SyntaxError {
    Span place = source.place(1);
    String name = "<" + tokens.strings.scanUri() + ">";
    source.expect('=');
    StringBuilder text = new StringBuilder(name).append('=').append(anchorItem(place));
    while (source.peekToken() == '{') {
      source.position++;
      source.peekToken();
      text.append('{').append(tagName()).append(':');
      source.expect(':');
      text.append(anchorItem(place)).append('}');
      source.expect('}');
    }
    tokens.endStatement();
    declare(name, place);
    envelope.anchors().add(text.toString());
  }

  /** Unlike a keyword, it keeps its letter case. */
  private String tagName() throws IOException, SyntaxError {
    if (!ByteWindow.isLetter(source.peek())) {
      throw source.expected("the name of a tag");
    }
    StringBuilder name = new StringBuilder();
    while (ByteWindow.isWordPart(source.peekInToken())) {
      if (name.length() == Limits.WORD_LENGTH) {
        throw source.tooLong(source.line(), "a name", Limits.WORD_LENGTH);
      }
      name.append((char) source.next());
    }
    return name.toString();
  }

  private String anchorItem(Span place) throws IOException, SyntaxError {
    tokens.parameters.start(false);
    Object item = tokens.parameters.value(0);
    noteNames(item, place);
    return ParameterWriter.spell(item);
  }

  private void noteNames(@Nullable Object item, Span place) {
    if (item instanceof Values.Verbatim name && isNumbered(name)) {
      anchored.putIfAbsent(name.token(), place);
    } else if (item instanceof Object[] elements) {
      for (Object element : elements) {
        noteNames(element, place);
      }
    }
  }

  /** Reads an entry such as {@code #70=<other.stp#top>;}. */
  void readReference() throws IOException, SyntaxError {
    Span place = source.place(1);
    int sign = source.peek();
    if (sign != '#' && sign != '@') {
      throw source.expected("a name such as #12, or ENDSEC");
    }
    source.position++;
    long number = tokens.numbers.scanName();
    String name = (char) sign + Long.toString(number);
    if (sign == '#') {
      faults.enter(number);
      Instance external = tokens.table.get(number);
      if (external.index() >= 0) {
        declared.put(name, external.span());
      } else if (tokens.externals.add(external)) {
        external.setPosition(place.line(), place.column());
      }
    }
    declare(name, place);
    source.expect('=');
    String uri = tokens.strings.scanUri();
    tokens.endStatement();
    envelope.references().add(new Envelope.Reference(name, uri));
    faults.leave();
  }

  private void declare(String name, Span place) {
    Span earlier = declared.putIfAbsent(name, place);
    if (earlier != null) {
      faults.error(
          StructuralRule.DUPLICATE_NAME,
          place,
          name + " is already defined at line " + earlier.line());
    }
  }

  void checkAnchors() {
    for (Map.Entry<String, Span> entry : anchored.entrySet()) {
      String name = entry.getKey();
      if (name.startsWith("#")
          ? !InstanceTable.isDeclared(tokens.table.get(Long.parseLong(name.substring(1))))
          : !declared.containsKey(name)) {
        faults.error(
            StructuralRule.UNRESOLVED_REFERENCE,
            entry.getValue(),
            "the anchor refers to " + name + ", which is not in the file");
      }
    }
  }

  /** Reports each dangling reference once for each instance, and makes it unresolved. */
  void checkInstances(Population population) {
    Set<String> reported = new HashSet<>();
    List<String> dangling = new ArrayList<>();
    for (Instance instance : population.instances()) {
      @Nullable Object[] values = instance.values();
      for (int i = 0; i < values.length; i++) {
        values[i] = resolved(values[i], dangling);
        for (int n = 0; n < dangling.size(); n++) {
          if (reported.add(dangling.get(n))) {
            Slot slot = instance.type().slot(i);
            String holder = slot == null ? instance.toString() : slot.name();
            faults.error(
                StructuralRule.UNRESOLVED_REFERENCE,
                instance,
                slot,
                holder + " refers to " + dangling.get(n) + ", which is not in the file");
          }
        }
        dangling.clear();
      }
      if (!reported.isEmpty()) {
        reported = new HashSet<>();
      }
    }
  }

  private @Nullable Object resolved(@Nullable Object value, List<String> dangling) {
    if (value instanceof Instance target && !InstanceTable.isDeclared(target)) {
      dangling.add(target.toString());
      return new Values.Unresolved(target.toString());
    } else if (value instanceof Object[] elements) {
      for (int i = 0; i < elements.length; i++) {
        elements[i] = resolved(elements[i], dangling);
      }
    } else if (value instanceof Values.Typed typed) {
      Object inner = resolved(typed.value(), dangling);
      return inner == typed.value() ? typed : new Values.Typed(typed.type(), inner);
    } else if (value instanceof Values.Verbatim name
        && isNumbered(name)
        && !declared.containsKey(name.token())) {
      dangling.add(name.token());
    }
    return value;
  }

  private static boolean isNumbered(Values.Verbatim name) {
    return !name.token().startsWith("<") && ByteWindow.isDigit(name.token().charAt(1));
  }
}
