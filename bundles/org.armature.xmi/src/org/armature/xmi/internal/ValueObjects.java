package org.armature.xmi.internal;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.armature.model.exchange.XmiEntry;
import org.armature.model.exchange.XmiExchangeFactory;
import org.armature.model.exchange.XmiExchangePackage;
import org.armature.model.exchange.XmiValue;
import org.armature.schema.Names;
import org.armature.schema.Symbol;
import org.armature.schema.data.Instance;
import org.armature.schema.data.ValueText;
import org.armature.schema.data.Values;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.jspecify.annotations.Nullable;

/** Values as {@link XmiValue}s, and back. */
final class ValueObjects {
  static final XmiExchangeFactory FACTORY = factory();

  private static final Pattern NAME = Pattern.compile("!?[\\p{L}_][\\p{L}\\p{N}_]*");
  private static final Pattern BITS = Pattern.compile("[0-3][0-9A-Fa-f]*");
  private static final Pattern TOKEN = Pattern.compile("[@#]\\w+|<[^<>]*>");
  private static final Pattern UNSTORABLE =
      Pattern.compile("[^\t\n\r -\uD7FF\uE000-\uFFFD\\x{10000}-\\x{10FFFF}]");
  private static final int MOST_DIGITS = 10_000;

  private final Map<String, Instance> externals = new HashMap<>();
  private final Function<@Nullable EObject, Object> references;

  /**
   * @param references gives the value that stands for a reference to an object
   */
  ValueObjects(Function<@Nullable EObject, Object> references) {
    this.references = references;
  }

  private static XmiExchangeFactory factory() {
    synchronized (EPackage.Registry.INSTANCE) {
      return XmiExchangePackage.eINSTANCE.getExchangeFactory();
    }
  }

  /** Lets values refer to an instance that the REFERENCE section names. */
  void declareExternal(String name) {
    if (name.startsWith("#")) {
      externals.computeIfAbsent(name, key -> new Instance(Long.parseLong(name.substring(1))));
    }
  }

  /** The text with U+FFFD for each character that XML 1.0 has no way to write. */
  static String storable(String text) {
    return UNSTORABLE.matcher(text).replaceAll("\uFFFD");
  }

  /**
   * @param objects gives the object of each instance of the population
   */
  static XmiValue encode(@Nullable Object value, Function<Instance, EObject> objects) {
    if (value instanceof Instance instance && instance.index() < 0) {
      return value("external", String.valueOf(instance.number()));
    } else if (value instanceof Instance instance) {
      XmiValue reference = value("reference", null);
      reference.setTarget(objects.apply(instance));
      return reference;
    } else if (Values.isAggregate(value)) {
      XmiValue list = value("list", null);
      addAll(list.getValues(), Values.elements(value), objects);
      return list;
    } else if (value instanceof Values.Typed typed) {
      XmiValue wrapper = value("typed", typed.type());
      wrapper.getValues().add(encode(typed.value(), objects));
      return wrapper;
    } else if (value instanceof String text) {
      return storable(text).equals(text)
          ? value("string", text)
          : value("units", text.chars().mapToObj("%04x"::formatted).collect(Collectors.joining()));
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
    return value(value == Values.Marker.DERIVED ? "derived" : "unset", null);
  }

  static void addAll(List<XmiValue> list, List<?> values, Function<Instance, EObject> objects) {
    values.forEach(value -> list.add(encode(value, objects)));
  }

  static XmiEntry entry(String name, List<?> values, Function<Instance, EObject> objects) {
    XmiEntry entry = FACTORY.createEntry();
    entry.setName(name);
    addAll(entry.getValues(), values, objects);
    return entry;
  }

  private static XmiValue value(String kind, @Nullable String text) {
    XmiValue value = FACTORY.createValue();
    value.setKind(kind);
    value.setText(text);
    return value;
  }

  /**
   * @throws IllegalArgumentException if the object spells no value
   */
  @Nullable Object decode(@Nullable XmiValue value) {
    if (value == null) {
      return null;
    }
    String kind = Objects.toString(value.getKind(), "");
    String text = Objects.toString(value.getText(), "");
    return switch (kind) {
      case "unset" -> null;
      case "derived" -> Values.Marker.DERIVED;
      case "integer" -> integer(text);
      case "real" -> real(text);
      case "string" -> text;
      case "units" -> ByteBuffer.wrap(HexFormat.of().parseHex(text)).asCharBuffer().toString();
      case "item" -> Symbol.of(name(text));
      case "binary" -> new Values.Binary(matching(BITS, text));
      case "reference" -> references.apply(value.getTarget());
      case "external" ->
          Objects.requireNonNullElse(externals.get("#" + text), new Values.Unresolved("#" + text));
      case "unresolved" -> new Values.Unresolved(text);
      case "verbatim" -> new Values.Verbatim(matching(TOKEN, text));
      case "list" -> Values.aggregate(all(value.getValues()));
      case "typed" -> new Values.Typed(name(text), only(value.getValues()));
      default ->
          throw new IllegalArgumentException("there is no kind of value " + ValueText.of(kind));
    };
  }

  List<@Nullable Object> all(List<XmiValue> values) {
    return values.stream().<@Nullable Object>map(this::decode).toList();
  }

  @Nullable Object only(List<XmiValue> values) {
    if (values.size() != 1) {
      throw new IllegalArgumentException("expected one value, but found " + values.size());
    }
    return decode(values.get(0));
  }

  static String name(@Nullable String text) {
    return Names.upper(matching(NAME, text));
  }

  static String matching(Pattern pattern, @Nullable String given) {
    String text = Objects.toString(given, "");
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
