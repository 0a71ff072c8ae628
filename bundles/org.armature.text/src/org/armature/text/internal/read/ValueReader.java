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
import org.armature.text.internal.Typing;
import org.armature.text.internal.language.syntax.Aggregate;
import org.armature.text.internal.language.syntax.Block;
import org.armature.text.internal.language.syntax.Literal;
import org.armature.text.internal.language.syntax.Typed;
import org.armature.text.internal.language.syntax.Value;
import org.armature.text.internal.parse.Kind;
import org.armature.text.internal.parse.Literals;
import org.armature.text.internal.parse.Places;
import org.armature.text.internal.parse.Token;
import org.jspecify.annotations.Nullable;

/** Turns written values into data, by the type that is expected of each. */
final class ValueReader {
  private static final int MOST_SHARED_STRINGS = 4096;

  private final SourceFile source;
  private final Schema schema;
  private final Scope scope;
  private final boolean imported;
  private final BiFunction<Block, Instance, Instance> inline;
  private final Map<String, String> sharedStrings = new HashMap<>();
  private final Map<String, Instance> ownNames = new HashMap<>();

  ValueReader(
      SourceFile source,
      Schema schema,
      Scope scope,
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
    if (value instanceof Literal literal) {
      return Places.token(literal).kind().isName()
          ? name(literal, type, owner, slot)
          : Typing.adapt(constant(literal, owner), type);
    } else if (value instanceof Aggregate aggregate) {
      return aggregate(aggregate, type, owner, slot);
    } else if (value instanceof Typed typed) {
      String name = share(Names.upper(Literals.bare(typed.getType().getText())));
      return new Values.Typed(
          name,
          read(typed.getValue(), type == null ? null : Typing.named(schema, name), owner, slot));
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
        Values.aggregate(readAll(written.getElements(), Typing.element(type), owner, slot));
    if (type != null && type.underlying() instanceof SelectType select) {
      List<NamedType> members = Typing.aggregateMembers(select);
      return members.size() == 1
          ? Typing.typed(members.get(0), aggregate)
          : Typing.adapt(aggregate, type);
    }
    return aggregate;
  }

  private Object name(
      Literal literal, @Nullable Type type, @Nullable Instance owner, @Nullable Slot slot) {
    Token token = Places.token(literal);
    String name = token.name();
    boolean reference = token.kind() == Kind.HASH_NUMBER || Typing.takesReference(type);
    Object meaning = reference && owner != null ? find(name) : null;
    if (meaning == null && token.kind() == Kind.WORD) {
      meaning = Typing.constant(name, type);
      meaning = meaning == null ? Typing.logical(name) : meaning;
    }
    if (meaning != null) {
      return meaning;
    } else if (!reference) {
      return Symbol.of(name);
    } else if (!imported) {
      scope.noteDangling(name, source.span(literal), owner, slot);
    }
    return new Values.Unresolved(name);
  }

  private @Nullable Instance find(String name) {
    Instance own = imported ? ownNames.get(name) : null;
    return own == null ? scope.find(name) : own;
  }

  private @Nullable Object constant(Literal literal, @Nullable Instance owner) {
    String text = literal.getText();
    return switch (Places.token(literal).kind()) {
      case STRING -> share(Literals.unquote(text));
      case ITEM -> Symbol.of(Literals.bare(text.substring(1, text.length() - 1)));
      case BINARY -> new Values.Binary(Literals.bare(text.substring(1)));
      case VERBATIM -> new Values.Verbatim(Literals.unquote(text.substring(1)));
      case DERIVED -> Values.Marker.DERIVED;
      case NUMBER -> number(literal, owner);
      default -> null;
    };
  }

  private Object number(Literal literal, @Nullable Instance owner) {
    Number number = Literals.number(literal.getText());
    return number instanceof Double real && real.isInfinite()
        ? unreadable(
            literal, owner, "the real number " + Places.token(literal).excerpt() + " is too large")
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
    } else if (Places.token(value).kind().isName()) {
      Token token = Places.token(value);
      Object target =
          token.kind() == Kind.WORD ? find(token.name()) : name((Literal) value, null, owner, null);
      if (target != null) {
        references.add(target);
      }
    }
  }
}
