package org.armature.schema.data;

import java.util.List;
import java.util.StringJoiner;
import org.armature.schema.Names;
import org.armature.schema.Symbol;
import org.jspecify.annotations.Nullable;

/** Spells values for messages: on one line, in {@code .arm} notation, cut short when long. */
public final class ValueText {
  private static final int MOST_ELEMENTS = 6;
  private static final int MOST_CHARACTERS = 80;
  private static final int MOST_LEVELS = 3;

  private ValueText() {}

  public static String of(@Nullable Object value) {
    return of(value, 0);
  }

  private static String of(@Nullable Object value, int level) {
    if (value == null) {
      return "unset";
    } else if (level > MOST_LEVELS) {
      return "...";
    } else if (value instanceof String text) {
      return '"'
          + shorten(text).replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n")
          + '"';
    } else if (value instanceof Values.Typed typed) {
      return Names.lower(typed.type()) + "(" + of(typed.value(), level + 1) + ")";
    } else if (Values.isAggregate(value)) {
      return aggregate(Values.elements(value), level);
    } else if (value == Symbol.TRUE || value == Symbol.FALSE) {
      return String.valueOf(value == Symbol.TRUE);
    } else if (value == Symbol.UNKNOWN) {
      return "unknown";
    } else if (value instanceof Values.Binary binary) {
      return "%" + shorten(binary.digits());
    } else if (value instanceof Values.Unresolved unresolved) {
      return unresolved.name();
    } else if (value instanceof Values.Verbatim verbatim) {
      return shorten(verbatim.token());
    } else if (value instanceof Values.Marker marker) {
      return marker == Values.Marker.DERIVED ? "*" : "?";
    }
    return shorten(value.toString());
  }

  private static String aggregate(List<@Nullable Object> elements, int level) {
    StringJoiner text = new StringJoiner(", ", "[", "]");
    for (int i = 0; i < Math.min(elements.size(), MOST_ELEMENTS); i++) {
      text.add(of(elements.get(i), level + 1));
    }
    if (elements.size() > MOST_ELEMENTS) {
      text.add("... " + (elements.size() - MOST_ELEMENTS) + " more");
    }
    return text.toString();
  }

  private static String shorten(String text) {
    return text.codePointCount(0, text.length()) <= MOST_CHARACTERS
        ? text
        : text.substring(0, text.offsetByCodePoints(0, MOST_CHARACTERS)) + "...";
  }
}
