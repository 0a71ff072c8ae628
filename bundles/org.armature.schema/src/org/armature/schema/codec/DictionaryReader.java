package org.armature.schema.codec;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
public class DictionaryReader extends ByteReader {
  private static final Attribute.Kind[] ATTRIBUTE_KINDS = Attribute.Kind.values();
  private static final SimpleType.Kind[] SIMPLE_KINDS = SimpleType.Kind.values();
  private static final AggregateType.Kind[] AGGREGATE_KINDS = AggregateType.Kind.values();

  protected final List<NamedType> types;
  protected final List<Attribute> attributes;

  /** Goes on from where the other stands. */
  public DictionaryReader(ByteReader start) {
    this(start.bytes, start.position, new ArrayList<>(), new ArrayList<>());
  }

  protected DictionaryReader(
      byte[] bytes, int position, List<NamedType> types, List<Attribute> attributes) {
    super(bytes, position);
    this.types = types;
    this.attributes = attributes;
  }

  public Schema dictionary() {
    String schemaName = name();
    String[] modules = new String[number()];
    for (int i = 0; i < modules.length; i++) {
      modules[i] = name();
    }
    for (int i = number(); i > 0; i--) {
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
    for (int i = number(); i > 0; i--) {
      aliases.put(name(), named());
    }
    List<Rule> globalRules = new ArrayList<>();
    rules(globalRules);
    return new Schema(schemaName, types, aliases, globalRules);
  }

  private NamedType heading(String[] modules) {
    int kind = number();
    String name = name();
    String module = modules[number()];
    NamedType type =
        switch (kind) {
          case DictionaryWriter.ENTITY -> new Entity(name, module);
          case DictionaryWriter.DEFINED -> new DefinedType(name, module);
          case DictionaryWriter.ENUMERATION -> new EnumerationType(name, module);
          default -> new SelectType(name, module);
        };
    type.document(lazyText());
    rules(type.rules());
    return type;
  }

  private void rules(List<Rule> rules) {
    for (int i = number(); i > 0; i--) {
      rules.add(new Rule(name(), lazyText(), lazyText()));
    }
  }

  private void content(NamedType type) {
    if (type instanceof Entity entity) {
      entity.setAbstract(flag());
      entity.setVariesByEdition(flag());
      for (int i = number(); i > 0; i--) {
        entity.addSupertype(entity());
      }
      for (int i = number(); i > 0; i--) {
        Attribute attribute =
            new Attribute(entity, name(), ATTRIBUTE_KINDS[number()], type(), flag());
        attribute.document(lazyText());
        entity.attributes().add(attribute);
        attributes.add(attribute);
      }
    } else if (type instanceof DefinedType defined) {
      defined.setBase(type());
    } else if (type instanceof EnumerationType enumeration) {
      if (baseOf(enumeration.members()) instanceof EnumerationType base) {
        enumeration.members().setBasedOn(base.members());
      }
      for (int i = number(); i > 0; i--) {
        enumeration.members().declared().add(Symbol.of(name()));
      }
    } else if (type instanceof SelectType select) {
      if (baseOf(select.members()) instanceof SelectType base) {
        select.members().setBasedOn(base.members());
      }
      for (int i = number(); i > 0; i--) {
        select.members().declared().add(named());
      }
      select.setEntitiesOnly(flag());
    }
  }

  private @Nullable NamedType baseOf(ExtensibleType<?> members) {
    members.setExtensible(flag());
    return optionalNamed();
  }

  private void links(Entity entity) {
    for (Attribute attribute : entity.attributes()) {
      if (flag()) {
        attribute.setRedeclared(attribute());
      }
      if (flag()) {
        attribute.setInverseOf(attribute());
      }
    }
    for (int i = number(); i > 0; i--) {
      String id = name();
      List<Attribute> key = new ArrayList<>();
      for (int j = number(); j > 0; j--) {
        key.add(attribute());
      }
      entity.uniqueRules().add(new Entity.UniqueRule(id, key));
    }
    for (int i = number(); i > 0; i--) {
      String name = name();
      SubtypeConstraint.Term term = flag() ? term() : null;
      entity
          .subtypeConstraints()
          .add(new SubtypeConstraint(name.isEmpty() ? null : name, term, entities()));
    }
  }

  private SubtypeConstraint.Term term() {
    if (!flag()) {
      return new SubtypeConstraint.Subtype(entity());
    }
    SubtypeConstraint.Operator operator = SubtypeConstraint.Operator.values()[number()];
    List<SubtypeConstraint.Term> operands = new ArrayList<>();
    for (int i = number(); i > 0; i--) {
      operands.add(term());
    }
    return new SubtypeConstraint.Combination(operator, operands);
  }

  protected Type type() {
    int tag = number();
    return switch (tag) {
      case DictionaryWriter.SIMPLE -> new SimpleType(SIMPLE_KINDS[number()], number(), flag());
      case DictionaryWriter.AGGREGATE ->
          new AggregateType(AGGREGATE_KINDS[number()], type(), number(), number(), flag(), flag());
      default -> types.get(tag - DictionaryWriter.NAMED);
    };
  }

  protected NamedType named() {
    return types.get(number());
  }

  protected @Nullable NamedType optionalNamed() {
    return flag() ? named() : null;
  }

  protected Entity entity() {
    return (Entity) named();
  }

  protected List<Entity> entities() {
    List<Entity> entities = new ArrayList<>();
    for (int i = number(); i > 0; i--) {
      entities.add(entity());
    }
    return entities;
  }

  protected Attribute attribute() {
    return attributes.get(number());
  }
}
