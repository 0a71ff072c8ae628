package org.armature.xmi.internal;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.armature.schema.Names;
import org.armature.schema.Symbol;
import org.armature.schema.data.Instance;
import org.armature.schema.data.ValueText;
import org.armature.schema.data.Values;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** Values as objects of the class {@code exchange:Value}, and back. */
final class ValueObjects {
  private static final Pattern NAME = Pattern.compile("!?[\\p{L}_][\\p{L}\\p{N}_]*");
  private static final Pattern BITS = Pattern.compile("[0-3][0-9A-Fa-f]*");
  private static final Pattern TOKEN = Pattern.compile("[@#]\\w+|<[^<>]*>");
  private static final int MOST_DIGITS = 10_000;

  private final Map<String, Instance> externals = new HashMap<>();

  /** Lets values refer to an instance that the REFERENCE section names. */
  void declareExternal(String name) {
    if (name.startsWith("#")) {
      externals.computeIfAbsent(name, key -> new Instance(Long.parseLong(name.substring(1))));
    }
  }

  /** The text with U+FFFD for each character that XML 1.0 has no way to write. */
  static String storable(String text) {
    if (text.codePoints().allMatch(ValueObjects::isStorable)) {
      return text;
    }
    StringBuilder replaced = new StringBuilder();
    text.codePoints()
        .forEach(point -> replaced.appendCodePoint(isStorable(point) ? point : 0xFFFD));
    return replaced.toString();
  }

  private static boolean isStorable(int point) {
    return point >= ' '
        ? point < 0xD800 || point > 0xDFFF && point != 0xFFFE && point != 0xFFFF
        : point == '\t' || point == '\n' || point == '\r';
  }

  /**
   * @param objects gives the object of each instance of the population
   */
  static EObject encode(@Nullable Object value, Function<Instance, EObject> objects) {
    if (value instanceof Instance instance) {
      return instance.index() < 0
          ? value("external", String.valueOf(instance.number()))
          : ExchangeModel.set(value("reference"), "target", objects.apply(instance));
    } else if (Values.isAggregate(value)) {
      return withValues(value("list"), Values.elements(value), objects);
    } else if (value instanceof Values.Typed typed) {
      return withValues(
          value("typed", typed.type()), Collections.singletonList(typed.value()), objects);
    } else if (value instanceof String text) {
      return storable(text).equals(text)
          ? value("string", text)
          : value(
              "units",
              text.chars()
                  .mapToObj(unit -> HexFormat.of().toHexDigits((char) unit))
                  .collect(Collectors.joining()));
    } else if (value instanceof Number) {
      return value(value instanceof Double ? "real" : "integer", value.toString());
    } else if (value instanceof Symbol symbol) {
      return value("item", symbol.name());
    } else if (value instanceof Values.Binary binary) {
      return value("binary", binary.digits());
    } else if (value instanceof Values.Unresolved unresolved) {
      return value("unresolved", storable(unresolved.name()));
    } else if (value instanceof Values.Verbatim verbatim) {
      return value("verbatim", storable(verbatim.token()));
    }
    return value(value == Values.Marker.DERIVED ? "derived" : "unset");
  }

  static EObject withValues(
      EObject holder, List<@Nullable Object> values, Function<Instance, EObject> objects) {
    for (Object value : values) {
      ExchangeModel.list(holder, "values").addUnique(encode(value, objects));
    }
    return holder;
  }

  private static EObject value(String kind) {
    return ExchangeModel.set(ExchangeModel.create("Value"), "kind", kind);
  }

  private static EObject value(String kind, String text) {
    return ExchangeModel.set(value(kind), "text", text);
  }

  /**
   * @throws IllegalArgumentException if the object spells no value
   */
  @Nullable Object decode(@Nullable Object encoded, Function<@Nullable EObject, Object> instances) {
    if (!(encoded instanceof EObject value)) {
      return null;
    }
    String text = ExchangeModel.text(value, "text");
    return switch (ExchangeModel.text(value, "kind")) {
      case "unset" -> null;
      case "derived" -> Values.Marker.DERIVED;
      case "integer" -> integer(text);
      case "real" -> real(text);
      case "string" -> text;
      case "units" -> ByteBuffer.wrap(HexFormat.of().parseHex(text)).asCharBuffer().toString();
      case "item" -> Symbol.of(name(text));
      case "binary" -> new Values.Binary(matching(BITS, text));
      case "reference" -> instances.apply((EObject) ExchangeModel.get(value, "target"));
      case "external" ->
          externals.containsKey("#" + text)
              ? externals.get("#" + text)
              : new Values.Unresolved("#" + text);
      case "unresolved" -> new Values.Unresolved(text);
      case "verbatim" -> new Values.Verbatim(matching(TOKEN, text));
      case "list" -> Values.aggregate(values(value, instances));
      case "typed" -> new Values.Typed(name(text), only(values(value, instances)));
      default ->
          throw new IllegalArgumentException(
              "there is no kind of value " + ValueText.of(ExchangeModel.text(value, "kind")));
    };
  }

  List<@Nullable Object> values(EObject holder, Function<@Nullable EObject, Object> instances) {
    List<@Nullable Object> values = new ArrayList<>();
    for (EObject value : ExchangeModel.list(holder, "values")) {
      values.add(decode(value, instances));
    }
    return values;
  }

  static @Nullable Object only(List<@Nullable Object> values) {
    if (values.size() != 1) {
      throw new IllegalArgumentException("expected one value, but found " + values.size());
    }
    return values.get(0);
  }

  static String name(String text) {
    return Names.upper(matching(NAME, text));
  }

  static String matching(Pattern pattern, String text) {
    if (!pattern.matcher(text).matches()) {
      throw new IllegalArgumentException(ValueText.of(text) + " is not well formed");
    }
    return text;
  }

  private static Object integer(String text) {
    if (text.length() > MOST_DIGITS) {
      throw new IllegalArgumentException("an integer has more than " + MOST_DIGITS + " digits");
    }
    BigInteger integer = new BigInteger(text);
    return integer.bitLength() < Long.SIZE ? (Object) integer.longValue() : integer;
  }

  private static Double real(String text) {
    double real = Double.parseDouble(text);
    if (!Double.isFinite(real)) {
      throw new IllegalArgumentException(ValueText.of(text) + " is not a finite number");
    }
    return real;
  }
}
