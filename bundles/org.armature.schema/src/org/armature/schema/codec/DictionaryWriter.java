package org.armature.schema.codec;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.armature.schema.AggregateType;
import org.armature.schema.Attribute;
import org.armature.schema.DefinedType;
import org.armature.schema.Entity;
import org.armature.schema.EnumerationType;
import org.armature.schema.ExtensibleType;
import org.armature.schema.NamedType;
import org.armature.schema.Rule;
import org.armature.schema.Schema;
import org.armature.schema.SelectType;
import org.armature.schema.SimpleType;
import org.armature.schema.SubtypeConstraint;
import org.armature.schema.Type;

/** Writes a dictionary for {@link DictionaryReader}: first what exists, then what refers to it. */
public class DictionaryWriter extends ByteWriter {
  static final int ENTITY = 0;
  static final int DEFINED = 1;
  static final int ENUMERATION = 2;
  static final int SELECT = 3;

  static final int SIMPLE = 0;
  static final int AGGREGATE = 1;

  /** A named type is written as this plus its index. */
  static final int NAMED = 2;

  private final Map<Object, Integer> places = new IdentityHashMap<>();

  public void dictionary(Schema schema, Map<String, NamedType> aliases) {
    enumerate(schema.types());
    enumerate(schema.entities().stream().flatMap(entity -> entity.attributes().stream()).toList());
    text(schema.name());
    List<String> modules = schema.types().stream().map(NamedType::module).distinct().toList();
    list(modules, this::text);
    list(
        schema.types(),
        type -> {
          number(
              type instanceof Entity
                  ? ENTITY
                  : type instanceof DefinedType
                      ? DEFINED
                      : type instanceof EnumerationType ? ENUMERATION : SELECT);
          text(type.name());
          number(modules.indexOf(type.module()));
          text(type.documentation());
          list(type.rules(), this::rule);
        });
    schema.types().forEach(this::content);
    schema.entities().forEach(this::links);
    list(
        aliases.entrySet(),
        alias -> {
          text(alias.getKey());
          reference(alias.getValue());
        });
    list(schema.globalRules(), this::rule);
  }

  private void rule(Rule rule) {
    text(rule.id());
    text(rule.text().get());
    text(rule.meaning().get());
  }

  private void content(NamedType type) {
    if (type instanceof Entity entity) {
      flag(entity.isAbstract());
      flag(entity.variesByEdition());
      list(entity.supertypes(), this::reference);
      list(entity.attributes(), this::declare);
    } else if (type instanceof DefinedType defined) {
      type(defined.base());
    } else if (type instanceof EnumerationType enumeration) {
      members(enumeration.members(), item -> text(item.name()));
    } else {
      members(((SelectType) type).members(), this::reference);
      flag(((SelectType) type).isEntitiesOnly());
    }
  }

  private <M> void members(ExtensibleType<M> members, Consumer<M> writer) {
    flag(members.isExtensible());
    optional(members.basedOn(), this::reference);
    list(members.declared(), writer);
  }

  private void declare(Attribute attribute) {
    text(attribute.name());
    tag(attribute.kind());
    type(attribute.type());
    flag(attribute.isOptional());
    text(attribute.documentation());
  }

  private void links(Entity entity) {
    for (Attribute attribute : entity.attributes()) {
      optional(attribute.redeclared(), this::reference);
      optional(attribute.inverseOf(), this::reference);
    }
    list(
        entity.uniqueRules(),
        rule -> {
          text(rule.id());
          list(rule.attributes(), this::reference);
        });
    list(
        entity.subtypeConstraints(),
        constraint -> {
          text(Objects.requireNonNullElse(constraint.name(), ""));
          optional(constraint.term(), this::term);
          list(constraint.totalOver(), this::reference);
        });
  }

  private void term(SubtypeConstraint.Term term) {
    flag(term instanceof SubtypeConstraint.Combination);
    if (term instanceof SubtypeConstraint.Combination combination) {
      tag(combination.operator());
      list(combination.operands(), this::term);
    } else {
      reference(((SubtypeConstraint.Subtype) term).entity());
    }
  }

  protected void type(Type type) {
    if (type instanceof SimpleType simple) {
      number(SIMPLE);
      tag(simple.kind());
      number(simple.width());
      flag(simple.fixed());
    } else if (type instanceof AggregateType aggregate) {
      number(AGGREGATE);
      tag(aggregate.kind());
      type(aggregate.element());
      number(aggregate.lower());
      number(aggregate.upper());
      flag(aggregate.unique());
      flag(aggregate.sparse());
    } else {
      number(NAMED + place(type));
    }
  }

  /** Lets {@link #reference} stand for each of these by its place in the list. */
  protected void enumerate(List<?> declarations) {
    for (int i = 0; i < declarations.size(); i++) {
      places.put(declarations.get(i), i);
    }
  }

  protected void reference(Object declaration) {
    number(place(declaration));
  }

  private int place(Object declaration) {
    return Objects.requireNonNull(
        places.get(declaration), () -> declaration + " is in neither the schema nor its program");
  }
}
