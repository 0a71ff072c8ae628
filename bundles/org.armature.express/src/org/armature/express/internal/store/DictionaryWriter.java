package org.armature.express.internal.store;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.armature.express.internal.codec.ByteWriter;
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
import org.jspecify.annotations.Nullable;

/** Writes a dictionary for {@link DictionaryReader}: first what exists, then what refers to it. */
final class DictionaryWriter {
  static final int ENTITY = 0;
  static final int DEFINED = 1;
  static final int ENUMERATION = 2;
  static final int SELECT = 3;

  static final int SIMPLE = 0;
  static final int AGGREGATE = 1;

  /** A named type is written as this plus its index. */
  static final int NAMED = 2;

  private final ByteWriter out;
  private final Map<NamedType, Integer> types = new HashMap<>();
  private final Map<Attribute, Integer> attributes = new HashMap<>();

  DictionaryWriter(ByteWriter out) {
    this.out = out;
  }

  void write(Schema schema, Map<String, NamedType> aliases) {
    out.text(schema.name());
    List<String> modules = schema.types().stream().map(NamedType::module).distinct().toList();
    out.list(modules, out::text);
    out.list(
        schema.types(),
        type -> {
          types.put(type, types.size());
          out.number(
              type instanceof Entity
                  ? ENTITY
                  : type instanceof DefinedType
                      ? DEFINED
                      : type instanceof EnumerationType ? ENUMERATION : SELECT);
          out.text(type.name());
          out.number(modules.indexOf(type.module()));
          out.text(type.documentation());
          out.list(type.rules(), this::rule);
        });
    schema.types().forEach(this::content);
    schema.entities().forEach(this::links);
    out.list(
        aliases.entrySet(),
        alias -> {
          out.text(alias.getKey());
          named(alias.getValue());
        });
    out.list(schema.globalRules(), this::rule);
  }

  private void rule(Rule rule) {
    out.text(rule.id());
    out.text(rule.text().get());
    out.text(rule.meaning().get());
  }

  private void content(NamedType type) {
    if (type instanceof Entity entity) {
      out.flag(entity.isAbstract());
      out.list(entity.supertypes(), this::named);
      out.list(entity.attributes(), this::declare);
    } else if (type instanceof DefinedType defined) {
      type(defined.base());
    } else if (type instanceof EnumerationType enumeration) {
      members(enumeration.members(), item -> out.text(item.name()));
    } else {
      members(((SelectType) type).members(), this::named);
      out.flag(((SelectType) type).isEntitiesOnly());
    }
  }

  private <M> void members(ExtensibleType<M> members, Consumer<M> writer) {
    out.flag(members.isExtensible());
    out.number(types.getOrDefault(members.basedOn(), -1) + 1);
    out.list(members.declared(), writer);
  }

  private void declare(Attribute attribute) {
    attributes.put(attribute, attributes.size());
    out.text(attribute.name());
    out.number(attribute.kind().ordinal());
    type(attribute.type());
    out.flag(attribute.isOptional());
    out.text(attribute.documentation());
  }

  private void links(Entity entity) {
    for (Attribute attribute : entity.attributes()) {
      attribute(attribute.redeclared());
      attribute(attribute.inverseOf());
    }
    out.list(
        entity.uniqueRules(),
        rule -> {
          out.text(rule.id());
          out.list(rule.attributes(), this::attribute);
        });
    out.list(
        entity.subtypeConstraints(),
        constraint -> {
          out.text(Objects.requireNonNullElse(constraint.name(), ""));
          out.flag(constraint.term() != null);
          if (constraint.term() != null) {
            term(constraint.term());
          }
          out.list(constraint.totalOver(), this::named);
        });
  }

  private void term(SubtypeConstraint.Term term) {
    out.flag(term instanceof SubtypeConstraint.Combination);
    if (term instanceof SubtypeConstraint.Combination combination) {
      out.number(combination.operator().ordinal());
      out.list(combination.operands(), this::term);
    } else {
      named(((SubtypeConstraint.Subtype) term).entity());
    }
  }

  private void type(Type type) {
    if (type instanceof SimpleType simple) {
      out.number(SIMPLE);
      out.number(simple.kind().ordinal());
      out.number(simple.width());
      out.flag(simple.fixed());
    } else if (type instanceof AggregateType aggregate) {
      out.number(AGGREGATE);
      out.number(aggregate.kind().ordinal());
      type(aggregate.element());
      out.number(aggregate.lower());
      out.number(aggregate.upper());
      out.flag(aggregate.unique());
      out.flag(aggregate.sparse());
    } else {
      out.number(NAMED + Objects.requireNonNull(types.get((NamedType) type)));
    }
  }

  private void named(NamedType type) {
    out.number(Objects.requireNonNull(types.get(type)));
  }

  /** Zero stands for none. */
  private void attribute(@Nullable Attribute attribute) {
    out.number(attributes.getOrDefault(attribute, -1) + 1);
  }
}
