package org.armature.part21.internal.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.armature.schema.Names;
import org.armature.schema.Phrases;
import org.armature.schema.data.Envelope;
import org.armature.schema.data.Span;
import org.armature.schema.data.ValueText;
import org.armature.schema.data.Values;
import org.armature.validation.rules.StructuralRule;
import org.jspecify.annotations.Nullable;

/** Reads the entries of the header and checks them against the header schema of Part 21. */
final class Header {
  private static final List<String> REQUIRED =
      List.of("FILE_DESCRIPTION", "FILE_NAME", "FILE_SCHEMA");

  /** The attributes of each entry: * marks a list of strings, ? what is optional, ~ any value. */
  private static final Map<String, List<String>> ATTRIBUTES =
      Map.of(
          "FILE_DESCRIPTION", List.of("description*", "implementation_level"),
          "FILE_NAME",
              List.of(
                  "name",
                  "time_stamp",
                  "author*",
                  "organization*",
                  "preprocessor_version",
                  "originating_system",
                  "authorization"),
          "FILE_SCHEMA", List.of("schema_identifiers*"),
          "FILE_POPULATION",
              List.of("governing_schema", "determination_method", "governed_sections*?"),
          "SECTION_LANGUAGE", List.of("section?", "default_language"),
          "SECTION_CONTEXT", List.of("section?", "context_identifiers*"),
          "SCHEMA_POPULATION", List.of("external_file_identifications~"));

  private final Tokens tokens;
  private final ReadFindings faults;
  private final Envelope envelope;
  private final Map<String, Span> places = new LinkedHashMap<>();
  private boolean broken;

  Header(Tokens tokens, Envelope envelope) {
    this.tokens = tokens;
    this.envelope = envelope;
    faults = tokens.faults;
  }

  /** Reads the entry whose keyword is next. */
  void readEntry() throws IOException, SyntaxError {
    Span start = tokens.source.place(0);
    String name = tokens.words.scan().name;
    List<@Nullable Object> values = tokens.parameters.plainList();
    tokens.endStatement();
    envelope.header().add(new Envelope.HeaderEntry(name, values));
    Span place = new Span(start.line(), start.column(), name.length());
    List<String> attributes = ATTRIBUTES.get(name);
    Span earlier = places.putIfAbsent(name, place);
    if (earlier != null && REQUIRED.contains(name)) {
      error(place, "the header has " + name + " already, at line " + earlier.line());
    } else if (attributes != null) {
      checkValues(name, attributes, values, place);
    } else if (!name.startsWith("!")) {
      String suggestion = Names.suggestion(name, new TreeSet<>(ATTRIBUTES.keySet()));
      broken |= !suggestion.isEmpty();
      error(
          place,
          name
              + " is no header entry of Part 21"
              + (suggestion.isEmpty() ? "; a user-defined one starts with '!'" : suggestion));
    }
  }

  /** Notes that an entry could not be read, so that none is reported as missing. */
  void markBroken() {
    broken = true;
  }

  /** Checks that the required entries are there, in their order. */
  void finish(Span start) {
    List<String> missing = new ArrayList<>(REQUIRED);
    missing.removeAll(places.keySet());
    if (broken) {
      return;
    } else if (!missing.isEmpty()) {
      error(start, "the header has no " + String.join(", no ", missing));
    } else if (!new ArrayList<>(places.keySet()).subList(0, REQUIRED.size()).equals(REQUIRED)) {
      faults.warning(
          StructuralRule.HEADER,
          start,
          "the header should begin with " + String.join(", ", REQUIRED) + ", in this order");
    }
  }

  Span schemaPlace(Span otherwise) {
    return places.getOrDefault("FILE_SCHEMA", otherwise);
  }

  List<String> schemaNames() {
    List<String> names = envelope.schemaNames();
    names.removeIf(String::isBlank);
    return names;
  }

  private void checkValues(
      String name, List<String> attributes, List<@Nullable Object> values, Span place) {
    if (values.size() != attributes.size()) {
      String names = plain(String.join(", ", attributes));
      String wanted = Phrases.count(attributes.size(), "value") + " (" + names + ")";
      error(place, name + " takes " + wanted + ", but has " + values.size());
      return;
    }
    List<String> blank = new ArrayList<>();
    for (int i = 0; i < values.size(); i++) {
      String attribute = attributes.get(i);
      Object value = values.get(i);
      if (attribute.endsWith("~") || value == null && attribute.endsWith("?")) {
        continue;
      }
      boolean list = attribute.contains("*");
      List<@Nullable Object> texts =
          list ? Values.elements(value) : Collections.<@Nullable Object>singletonList(value);
      boolean fits = list == Values.isAggregate(value);
      boolean filled = !texts.isEmpty();
      for (Object text : texts) {
        fits &= text == null || text instanceof String;
        filled &= text != null;
      }
      if (!fits) {
        String demand = " must be " + (list ? "a list of strings" : "a string");
        error(place, plain(attribute) + " of " + name + demand + ", but is " + ValueText.of(value));
      } else if (name.equals("FILE_SCHEMA") && schemaNames().isEmpty()) {
        error(place, "FILE_SCHEMA names no schema");
      } else if (!filled) {
        blank.add(plain(attribute));
      }
    }
    if (!blank.isEmpty()) {
      faults.warning(
          StructuralRule.HEADER,
          place,
          name
              + " has no string for "
              + String.join(", ", blank)
              + "; write '' where there is nothing to say");
    }
  }

  private static String plain(String attribute) {
    return attribute.replace("*", "").replace("?", "").replace("~", "");
  }

  private void error(Span place, String message) {
    faults.error(StructuralRule.HEADER, place, message);
  }
}
