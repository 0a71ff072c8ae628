package org.armature.text.internal.write;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import org.armature.schema.InstanceType;
import org.armature.schema.NamedType;
import org.armature.schema.Names;
import org.armature.schema.Schema;
import org.armature.schema.Slot;
import org.armature.schema.Symbol;
import org.armature.schema.Type;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Population;
import org.armature.schema.data.ValueText;
import org.armature.schema.data.Values;
import org.armature.text.internal.Typing;
import org.armature.text.internal.parse.Literals;
import org.armature.text.internal.write.Doc.Style;
import org.jspecify.annotations.Nullable;

/** Spells instances and values, each in the shortest way that reads back the same. */
final class Spelling {
  /** An instance type's entities, and what stands before each of its values. */
  private record Words(String entities, List<String> attributes) {}

  private final Schema schema;
  private final Expressible expressible;
  private final Naming naming;
  private final Map<InstanceType, Words> words = new IdentityHashMap<>();

  Spelling(Population population) {
    schema = population.schema();
    expressible = new Expressible(schema);
    naming = new Naming(population, expressible::withNames);
  }

  /** Null for an instance that stands inline. */
  @Nullable Doc statement(Instance instance) {
    if (naming.isInline(instance)) {
      return null;
    }
    String name = naming.name(instance);
    return expressible.withNames(instance)
        ? block(instance, name)
        : positional(instance, name + " = ");
  }

  private Doc block(Instance instance, @Nullable String name) {
    InstanceType instanceType = instance.type();
    Words known = words.computeIfAbsent(instanceType, Spelling::wordsOf);
    List<Doc> fields = new ArrayList<>(instanceType.size());
    for (int i = 0; i < instanceType.size(); i++) {
      Slot slot = Objects.requireNonNull(instanceType.slot(i));
      Object value = instance.values()[i];
      if (!Objects.deepEquals(value, Typing.leftOut(slot))) {
        fields.add(
            Doc.of(known.attributes().get(i), Style.PREFIX, List.of(value(value, slot.type()))));
      }
    }
    return Doc.of(
        known.entities() + (name == null ? " {" : " " + name + " {"), Style.ATTRIBUTES, fields);
  }

  private static Words wordsOf(InstanceType instanceType) {
    StringJoiner entities = new StringJoiner(" & ");
    instanceType.leaves().forEach(leaf -> entities.add(Literals.word(leaf.name())));
    List<String> attributes = new ArrayList<>();
    for (int i = 0; i < instanceType.size(); i++) {
      attributes.add(instanceType.nameOf(Objects.requireNonNull(instanceType.slot(i))) + ": ");
    }
    return new Words(entities.toString(), attributes);
  }

  private Doc positional(Instance instance, String opening) {
    List<@Nullable Object> values = Values.elements(instance.values());
    List<Doc> parts = new ArrayList<>();
    for (InstanceType.Part part : instance.type().parts()) {
      parts.add(call(part.name(), values.subList(part.first(), part.first() + part.count())));
    }
    return instance.type().isExternal() || parts.size() != 1
        ? Doc.of(opening + "(", Style.ARGUMENTS, parts)
        : Doc.of(opening, Style.PREFIX, parts);
  }

  Doc call(String name, List<@Nullable Object> arguments) {
    return Doc.of(Literals.word(name) + "(", Style.ARGUMENTS, values(arguments, null));
  }

  List<Doc> values(List<@Nullable Object> values, @Nullable Type type) {
    List<Doc> docs = new ArrayList<>(values.size());
    for (Object value : values) {
      docs.add(value(value, type));
    }
    return docs;
  }

  private Doc value(@Nullable Object value, @Nullable Type type) {
    if (value instanceof Instance target) {
      return naming.isInline(target)
          ? block(target, null)
          : Doc.text(
              Objects.requireNonNull(
                  naming.name(target), "a reference to a nameless instance of another population"));
    } else if (value instanceof Values.Typed typed) {
      return typed(typed, type);
    } else if (Values.isAggregate(value)) {
      return Doc.of("[", Style.AGGREGATE, values(Values.elements(value), Typing.element(type)));
    } else if (value instanceof Symbol symbol) {
      String word = word(symbol, symbol, type);
      return Doc.text(word == null ? Literals.item(symbol.name()) : word);
    }
    return Doc.text(constant(value));
  }

  /** A number keeps its type's name, which says what it measures. */
  private Doc typed(Values.Typed typed, @Nullable Type type) {
    String word = typed.value() instanceof Symbol symbol ? word(symbol, typed, type) : null;
    if (word != null) {
      return Doc.text(word);
    } else if (typed.value() instanceof String text && typed.equals(Typing.adapt(text, type))) {
      return Doc.text(Literals.string(text));
    }
    NamedType declared = schema.type(typed.type());
    String name = declared == null ? typed.type() : declared.name();
    Doc inner = value(typed.value(), type == null ? null : Typing.named(schema, typed.type()));
    String spelt = Names.upper(name).equals(typed.type()) ? name : typed.type();
    return Doc.of(Literals.word(spelt) + "(", Style.TYPED, List.of(inner));
  }

  /** The bare word for a symbol, if that would be read as the wanted value. */
  private static @Nullable String word(Symbol symbol, Object wanted, @Nullable Type type) {
    if (!Typing.takesReference(type)) {
      for (String word : List.of(ValueText.of(symbol), symbol.toString())) {
        if (Literals.isWord(word) && wanted.equals(Typing.constant(word, type))) {
          return word;
        }
      }
    }
    return null;
  }

  private static String constant(@Nullable Object value) {
    if (value == null) {
      return "$";
    } else if (value instanceof String text) {
      return Literals.string(text);
    } else if (value instanceof Number) {
      return value.toString().replace('E', 'e');
    } else if (value instanceof Values.Binary binary) {
      return "%" + Literals.digits(binary.digits());
    } else if (value instanceof Values.Verbatim verbatim) {
      return "@" + Literals.string(verbatim.token());
    } else if (value instanceof Values.Unresolved unresolved) {
      return Literals.instanceNumber(unresolved.name()) >= 0
          ? unresolved.name()
          : Literals.word(unresolved.name());
    } else if (value == Values.Marker.DERIVED) {
      return "*";
    }
    throw new IllegalArgumentException("an incomplete population cannot be written");
  }
}
