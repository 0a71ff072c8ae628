package org.armature.express.internal.store;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.armature.express.internal.codec.ByteReader;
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
import org.armature.schema.Symbol;
import org.armature.schema.Type;
import org.jspecify.annotations.Nullable;

/** Reads what {@link DictionaryWriter} wrote. It runs in a cold JVM, so it uses plain loops. */
final class DictionaryReader {
  private static final Attribute.Kind[] ATTRIBUTE_KINDS = Attribute.Kind.values();
  private static final SimpleType.Kind[] SIMPLE_KINDS = SimpleType.Kind.values();
  private static final AggregateType.Kind[] AGGREGATE_KINDS = AggregateType.Kind.values();

  private final ByteReader in;
  private final List<NamedType> types = new ArrayList<>();
  private final List<Attribute> attributes = new ArrayList<>();

  DictionaryReader(ByteReader in) {
    this.in = in;
  }

  Schema read() {
    String schemaName = in.name();
    String[] modules = new String[in.number()];
    for (int i = 0; i < modules.length; i++) {
      modules[i] = in.name();
    }
    for (int i = in.number(); i > 0; i--) {
      types.add(heading(modules));
    }
    for (NamedType type : types) {
      content(type);
    }
    for (NamedType type : types) {
      if (type instanceof Entity entity) {
        links(entity);
      }
    }
    Map<String, NamedType> aliases = new HashMap<>();
    for (int i = in.number(); i > 0; i--) {
      aliases.put(in.name(), types.get(in.number()));
    }
    List<Rule> globalRules = new ArrayList<>();
    rules(globalRules);
    return new Schema(schemaName, types, aliases, globalRules);
  }

  private NamedType heading(String[] modules) {
    int kind = in.number();
    String name = in.name();
    String module = modules[in.number()];
    NamedType type =
        switch (kind) {
          case DictionaryWriter.ENTITY -> new Entity(name, module);
          case DictionaryWriter.DEFINED -> new DefinedType(name, module);
          case DictionaryWriter.ENUMERATION -> new EnumerationType(name, module);
          default -> new SelectType(name, module);
        };
    type.document(in.lazyText());
    rules(type.rules());
    return type;
  }

  private void rules(List<Rule> rules) {
    for (int i = in.number(); i > 0; i--) {
      rules.add(new Rule(in.name(), in.lazyText(), in.lazyText()));
    }
  }

  private void content(NamedType type) {
    if (type instanceof Entity entity) {
      entity.setAbstract(in.flag());
      for (int i = in.number(); i > 0; i--) {
        entity.addSupertype(entity());
      }
      for (int i = in.number(); i > 0; i--) {
        Attribute attribute =
            new Attribute(entity, in.name(), ATTRIBUTE_KINDS[in.number()], type(), in.flag());
        attribute.document(in.lazyText());
        entity.attributes().add(attribute);
        attributes.add(attribute);
      }
    } else if (type instanceof DefinedType defined) {
      defined.setBase(type());
    } else if (type instanceof EnumerationType enumeration) {
      if (baseOf(enumeration.members()) instanceof EnumerationType base) {
        enumeration.members().setBasedOn(base.members());
      }
      for (int i = in.number(); i > 0; i--) {
        enumeration.members().declared().add(Symbol.of(in.name()));
      }
    } else if (type instanceof SelectType select) {
      if (baseOf(select.members()) instanceof SelectType base) {
        select.members().setBasedOn(base.members());
      }
      for (int i = in.number(); i > 0; i--) {
        select.members().declared().add(types.get(in.number()));
      }
      select.setEntitiesOnly(in.flag());
    }
  }

  private @Nullable NamedType baseOf(ExtensibleType<?> members) {
    members.setExtensible(in.flag());
    int base = in.number();
    return base == 0 ? null : types.get(base - 1);
  }

  private void links(Entity entity) {
    for (Attribute attribute : entity.attributes()) {
      int redeclared = in.number();
      if (redeclared > 0) {
        attribute.setRedeclared(attributes.get(redeclared - 1));
      }
      int inverted = in.number();
      if (inverted > 0) {
        attribute.setInverseOf(attributes.get(inverted - 1));
      }
    }
    for (int i = in.number(); i > 0; i--) {
      String id = in.name();
      List<Attribute> key = new ArrayList<>();
      for (int j = in.number(); j > 0; j--) {
        key.add(attributes.get(in.number() - 1));
      }
      entity.uniqueRules().add(new Entity.UniqueRule(id, key));
    }
    for (int i = in.number(); i > 0; i--) {
      String name = in.name();
      SubtypeConstraint.Term term = in.flag() ? term() : null;
      List<Entity> totalOver = new ArrayList<>();
      for (int j = in.number(); j > 0; j--) {
        totalOver.add(entity());
      }
      entity
          .subtypeConstraints()
          .add(new SubtypeConstraint(name.isEmpty() ? null : name, term, totalOver));
    }
  }

  private SubtypeConstraint.Term term() {
    if (!in.flag()) {
      return new SubtypeConstraint.Subtype(entity());
    }
    SubtypeConstraint.Operator operator = SubtypeConstraint.Operator.values()[in.number()];
    List<SubtypeConstraint.Term> operands = new ArrayList<>();
    for (int i = in.number(); i > 0; i--) {
      operands.add(term());
    }
    return new SubtypeConstraint.Combination(operator, operands);
  }

  private Type type() {
    int tag = in.number();
    return switch (tag) {
      case DictionaryWriter.SIMPLE ->
          new SimpleType(SIMPLE_KINDS[in.number()], in.number(), in.flag());
      case DictionaryWriter.AGGREGATE ->
          new AggregateType(
              AGGREGATE_KINDS[in.number()], type(), in.number(), in.number(), in.flag(), in.flag());
      default -> types.get(tag - DictionaryWriter.NAMED);
    };
  }

  private Entity entity() {
    return (Entity) types.get(in.number());
  }
}
