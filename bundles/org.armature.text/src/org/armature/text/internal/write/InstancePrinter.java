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
import org.armature.text.ArmLiterals;
import org.armature.text.ValueTyping;
import org.armature.text.internal.write.WrappableText.Bracketing;
import org.jspecify.annotations.Nullable;

/** Spells instances and values, each in the shortest way that reads back the same. */
final class InstancePrinter {
  /** An instance type's entities, and what stands before each of its values. */
  private record TypeWords(String entities, List<String> attributes) {}

  private final Schema schema;
  private final NamedAttributeCheck expressible;
  private final NameAssignment naming;
  private final Map<InstanceType, TypeWords> words = new IdentityHashMap<>();

  InstancePrinter(Population population) {
    schema = population.schema();
    expressible = new NamedAttributeCheck(schema);
    naming = new NameAssignment(population, expressible::withNames);
  }

  /** Null for an instance that stands inline. */
  @Nullable WrappableText statement(Instance instance) {
    if (naming.isInline(instance)) {
      return null;
    }
    String name = naming.name(instance);
    return expressible.withNames(instance)
        ? block(instance, name)
        : positional(instance, name + " = ");
  }

  private WrappableText block(Instance instance, @Nullable String name) {
    InstanceType instanceType = instance.type();
    TypeWords known = words.computeIfAbsent(instanceType, InstancePrinter::wordsOf);
    List<WrappableText> fields = new ArrayList<>(instanceType.size());
    for (int i = 0; i < instanceType.size(); i++) {
      Slot slot = Objects.requireNonNull(instanceType.slot(i));
      Object value = instance.values()[i];
      if (!Objects.deepEquals(value, ValueTyping.leftOut(slot))) {
        fields.add(
            WrappableText.of(
                known.attributes().get(i), Bracketing.PREFIX, List.of(value(value, slot.type()))));
      }
    }
    return WrappableText.of(
        known.entities() + (name == null ? " {" : " " + name + " {"),
        Bracketing.ATTRIBUTES,
        fields);
  }

  private static TypeWords wordsOf(InstanceType instanceType) {
    StringJoiner entities = new StringJoiner(" & ");
    instanceType.leaves().forEach(leaf -> entities.add(ArmLiterals.word(leaf.name())));
    List<String> attributes = new ArrayList<>();
    for (int i = 0; i < instanceType.size(); i++) {
      attributes.add(instanceType.nameOf(Objects.requireNonNull(instanceType.slot(i))) + ": ");
    }
    return new TypeWords(entities.toString(), attributes);
  }

  private WrappableText positional(Instance instance, String opening) {
    List<@Nullable Object> values = Values.elements(instance.values());
    List<WrappableText> parts = new ArrayList<>();
    for (InstanceType.Part part : instance.type().parts()) {
      parts.add(call(part.name(), values.subList(part.first(), part.first() + part.count())));
    }
    return instance.type().isExternal() || parts.size() != 1
        ? WrappableText.of(opening + "(", Bracketing.ARGUMENTS, parts)
        : WrappableText.of(opening, Bracketing.PREFIX, parts);
  }

  WrappableText call(String name, List<@Nullable Object> arguments) {
    return WrappableText.of(
        ArmLiterals.word(name) + "(", Bracketing.ARGUMENTS, values(arguments, null));
  }

  List<WrappableText> values(List<@Nullable Object> values, @Nullable Type type) {
    List<WrappableText> docs = new ArrayList<>(values.size());
    for (Object value : values) {
      docs.add(value(value, type));
    }
    return docs;
  }

  private WrappableText value(@Nullable Object value, @Nullable Type type) {
    if (value instanceof Instance target) {
      return naming.isInline(target)
          ? block(target, null)
          : WrappableText.text(
              Objects.requireNonNull(
                  naming.name(target), "a reference to a nameless instance of another population"));
    } else if (value instanceof Values.Typed typed) {
      return typed(typed, type);
    } else if (Values.isAggregate(value)) {
      return WrappableText.of(
          "[", Bracketing.AGGREGATE, values(Values.elements(value), ValueTyping.element(type)));
    } else if (value instanceof Symbol symbol) {
      String word = word(symbol, symbol, type);
      return WrappableText.text(word == null ? ArmLiterals.item(symbol.name()) : word);
    }
    return WrappableText.text(constant(value));
  }

  /** A number keeps its type's name, which says what it measures. */
  private WrappableText typed(Values.Typed typed, @Nullable Type type) {
    String word = typed.value() instanceof Symbol symbol ? word(symbol, typed, type) : null;
    if (word != null) {
      return WrappableText.text(word);
    } else if (typed.value() instanceof String text
        && typed.equals(ValueTyping.adapt(text, type))) {
      return WrappableText.text(ArmLiterals.string(text));
    }
    NamedType declared = schema.type(typed.type());
    String name = declared == null ? typed.type() : declared.name();
    WrappableText inner =
        value(typed.value(), type == null ? null : ValueTyping.named(schema, typed.type()));
    String spelt = Names.upper(name).equals(typed.type()) ? name : typed.type();
    return WrappableText.of(ArmLiterals.word(spelt) + "(", Bracketing.TYPED, List.of(inner));
  }

  /** The bare word for a symbol, if that would be read as the wanted value. */
  private static @Nullable String word(Symbol symbol, Object wanted, @Nullable Type type) {
    if (!ValueTyping.takesReference(type)) {
      for (String word : List.of(ValueText.of(symbol), symbol.toString())) {
        if (ArmLiterals.isWord(word) && wanted.equals(ValueTyping.constant(word, type))) {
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
      return ArmLiterals.string(text);
    } else if (value instanceof Number) {
      return value.toString().replace('E', 'e');
    } else if (value instanceof Values.Binary binary) {
      return "%" + ArmLiterals.digits(binary.digits());
    } else if (value instanceof Values.Verbatim verbatim) {
      return "@" + ArmLiterals.string(verbatim.token());
    } else if (value instanceof Values.Unresolved unresolved) {
      return ArmLiterals.instanceName(unresolved.name());
    } else if (value == Values.Marker.DERIVED) {
      return "*";
    }
    throw new IllegalArgumentException("an incomplete population cannot be written");
  }
}
