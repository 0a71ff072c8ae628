package org.armature.text.internal.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.armature.schema.NamedType;
import org.armature.schema.Names;
import org.armature.schema.Schema;
import org.armature.schema.SelectType;
import org.armature.schema.Slot;
import org.armature.schema.Symbol;
import org.armature.schema.Type;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Values;
import org.armature.text.ArmLiterals;
import org.armature.text.TokenKind;
import org.armature.text.ValueTyping;
import org.armature.text.internal.parser.ArmToken;
import org.armature.text.internal.parser.ValuePlaces;
import org.armature.text.syntax.Aggregate;
import org.armature.text.syntax.Block;
import org.armature.text.syntax.Literal;
import org.armature.text.syntax.Reference;
import org.armature.text.syntax.Typed;
import org.armature.text.syntax.Value;
import org.jspecify.annotations.Nullable;

/** Turns written values into data, by the type that is expected of each. */
final class ArmValueReader {
  private static final int MOST_SHARED_STRINGS = 4096;

  private final ArmText source;
  private final Schema schema;
  private final InstanceNames scope;
  private final boolean imported;
  private final BiFunction<Block, Instance, Instance> inline;
  private final Map<String, String> sharedStrings = new HashMap<>();
  private final Map<String, Instance> ownNames = new HashMap<>();

  ArmValueReader(
      ArmText source,
      Schema schema,
      InstanceNames scope,
      boolean imported,
      BiFunction<Block, Instance, Instance> inline) {
    this.source = source;
    this.schema = schema;
    this.scope = scope;
    this.imported = imported;
    this.inline = inline;
  }

  /** Within an imported file, its own instances come before others of the same name. */
  void prefer(String name, Instance instance) {
    ownNames.putIfAbsent(name, instance);
  }

  /**
   * Reads a value.
   *
   * @param type null to take it exactly as it is written
   * @param owner null in a header or a data section's parameters
   */
  @Nullable Object read(
      Value value, @Nullable Type type, @Nullable Instance owner, @Nullable Slot slot) {
    if (value instanceof Reference reference) {
      return name(reference, type, owner, slot);
    } else if (value instanceof Literal literal) {
      return ValueTyping.adapt(constant(literal, owner), type);
    } else if (value instanceof Aggregate aggregate) {
      return aggregate(aggregate, type, owner, slot);
    } else if (value instanceof Typed typed) {
      String name = share(Names.upper(ArmLiterals.bare(typed.getType().getText())));
      return new Values.Typed(
          name,
          read(
              typed.getValue(),
              type == null ? null : ValueTyping.named(schema, name),
              owner,
              slot));
    }
    return owner == null
        ? unreadable(value, null, "an instance cannot stand here")
        : inline.apply((Block) value, owner);
  }

  List<@Nullable Object> readAll(
      List<Value> written, @Nullable Type type, @Nullable Instance owner, @Nullable Slot slot) {
    List<@Nullable Object> all = new ArrayList<>(written.size());
    for (Value value : written) {
      all.add(read(value, type, owner, slot));
    }
    return all;
  }

  private @Nullable Object aggregate(
      Aggregate written, @Nullable Type type, @Nullable Instance owner, @Nullable Slot slot) {
    Object aggregate =
        Values.aggregate(readAll(written.getElements(), ValueTyping.element(type), owner, slot));
    if (type != null && type.underlying() instanceof SelectType select) {
      List<NamedType> members = ValueTyping.aggregateMembers(select);
      return members.size() == 1
          ? ValueTyping.typed(members.get(0), aggregate)
          : ValueTyping.adapt(aggregate, type);
    }
    return aggregate;
  }

  private Object name(
      Reference written, @Nullable Type type, @Nullable Instance owner, @Nullable Slot slot) {
    ArmToken token = ValuePlaces.token(written);
    String name = token.name();
    boolean reference = token.kind() == TokenKind.HASH_NUMBER || ValueTyping.takesReference(type);
    Object meaning = reference && owner != null ? find(name) : null;
    if (meaning == null && token.kind() == TokenKind.WORD) {
      meaning = ValueTyping.constant(name, type);
      meaning = meaning == null ? ValueTyping.logical(name) : meaning;
    }
    if (meaning != null) {
      return meaning;
    } else if (!reference) {
      return Symbol.of(name);
    } else if (!imported) {
      scope.noteDangling(name, source.span(written), owner, slot);
    }
    return new Values.Unresolved(name);
  }

  private @Nullable Instance find(String name) {
    Instance own = imported ? ownNames.get(name) : null;
    return own == null ? scope.find(name) : own;
  }

  private @Nullable Object constant(Literal literal, @Nullable Instance owner) {
    String text = literal.getText();
    return switch (ValuePlaces.token(literal).kind()) {
      case STRING -> share(ArmLiterals.unquote(text));
      case ITEM -> Symbol.of(ArmLiterals.bare(text.substring(1, text.length() - 1)));
      case BINARY -> new Values.Binary(ArmLiterals.bare(text.substring(1)));
      case VERBATIM -> new Values.Verbatim(ArmLiterals.unquote(text.substring(1)));
      case DERIVED -> Values.Marker.DERIVED;
      case NUMBER -> number(literal, owner);
      default -> null;
    };
  }

  private Object number(Literal literal, @Nullable Instance owner) {
    Number number = ArmLiterals.number(literal.getText());
    return number instanceof Double real && real.isInfinite()
        ? unreadable(
            literal,
            owner,
            "the real number " + ValuePlaces.token(literal).excerpt() + " is too large")
        : number;
  }

  private Object unreadable(Value value, @Nullable Instance owner, String why) {
    source.syntaxError(source.span(value), owner == null ? null : owner.name(), why);
    return Values.Marker.UNREADABLE;
  }

  /** Large files repeat a few strings, such as "NONE", very often. */
  private String share(String text) {
    if (sharedStrings.size() == MOST_SHARED_STRINGS) {
      sharedStrings.clear();
    }
    String known = sharedStrings.putIfAbsent(text, text);
    return known == null ? text : known;
  }

  /** Finds the instances in a value of unknown type, where a word may as well be an item. */
  void collectReferences(Value value, Instance owner, List<Object> references) {
    if (value instanceof Aggregate aggregate) {
      aggregate.getElements().forEach(element -> collectReferences(element, owner, references));
    } else if (value instanceof Typed typed) {
      collectReferences(typed.getValue(), owner, references);
    } else if (value instanceof Block block) {
      references.add(inline.apply(block, owner));
    } else if (value instanceof Reference reference) {
      ArmToken token = ValuePlaces.token(value);
      Object target =
          token.kind() == TokenKind.WORD ? find(token.name()) : name(reference, null, owner, null);
      if (target != null) {
        references.add(target);
      }
    }
  }
}
